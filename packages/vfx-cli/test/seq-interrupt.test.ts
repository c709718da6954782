// A real renumbering of 30,000 frames, stopped by real signals in the middle of its work.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bin, vfx } from "./run-vfx.js";

const COUNT = 30_000;
const RENUMBER = ["seq", "move", "a.#####.exr", ".", "--offset", "1"];
const nameOf = (frame) => `a.${String(frame).padStart(5, "0")}.exr`;

// Windows has no signals that one process can send to another.
describe.skipIf(process.platform === "win32")("a renumbering of 30,000 frames", () => {
  let cwd = "";
  beforeAll(() => {
    cwd = mkdtempSync(join(tmpdir(), "vfx-"));
    for (let frame = 1; frame <= COUNT; frame++)
      writeFileSync(join(cwd, nameOf(frame)), `${frame}`);
  });
  afterAll(() => rmSync(cwd, { recursive: true }));

  /** How many frames there are at each distance from their first number, and the other files. */
  function census() {
    const [shifts, others] = [{}, []];
    const frames = new Set();
    for (const name of readdirSync(cwd)) {
      if (name.startsWith("a.")) {
        const frame = Number(readFileSync(join(cwd, name), "utf8"));
        const shift = Number(name.slice(2, -4)) - frame;
        shifts[shift] = (shifts[shift] ?? 0) + 1;
        frames.add(frame);
      } else others.push(name);
    }
    expect(frames.size).toBe(COUNT);
    return { shifts, others };
  }

  /**
   * Sends the signal once the first frame has its new name. The command runs in short turns and is
   * stopped between them, so that it does not get to its end unseen on a busy machine.
   */
  async function signalMidway(signal) {
    const child = spawn(process.execPath, [bin, ...RENUMBER], { cwd });
    let stderr = "";
    child.stderr.on("data", (text) => {
      stderr += text;
    });
    const closed = once(child, "close");
    const clock = new Int32Array(new SharedArrayBuffer(4));
    for (let turn = 0; turn < 100_000 && !existsSync(join(cwd, nameOf(COUNT + 1))); turn++) {
      child.kill("SIGCONT");
      Atomics.wait(clock, 0, 0, 3);
      child.kill("SIGSTOP");
    }
    child.kill(signal);
    child.kill("SIGCONT");
    const [status] = await closed;
    return { status, stderr };
  }

  test.each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ])("is undone on %s", async (signal, status) => {
    expect(await signalMidway(signal)).toEqual({
      status,
      stderr: expect.stringContaining("undone"),
    });
    expect(census()).toEqual({ shifts: { 0: COUNT }, others: [] });
  });

  test.each([
    ["--undo", 0],
    ["--finish", 1],
  ])("keeps every frame when it is killed, and recovers with %s", async (flag, shift) => {
    await signalMidway("SIGKILL");
    const killed = census();
    expect(Object.keys(killed.shifts)).toEqual(["0", "1"]);

    // To run it again would shift some frames twice.
    expect(vfx(RENUMBER, { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("vfx seq recover ."),
    });
    const shown = vfx(["seq", "recover", "--json"], { cwd });
    expect([shown.status, JSON.parse(shown.stdout).done]).toEqual([1, killed.shifts[1]]);

    expect(vfx(["seq", "recover", flag], { cwd }).status).toBe(0);
    expect(census()).toEqual({ shifts: { [shift]: COUNT }, others: [] });
  });
});
