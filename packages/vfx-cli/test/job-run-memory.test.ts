import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { jobFolder, startRun, step } from "./running-vfx.js";

const GIGABYTE = 2 ** 30;
const REPORT_PEAK = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

/** Declares a secret, so that every line is searched, and then prints a gigabyte of this text. */
const flood = (text) => ({
  command: process.execPath,
  args: [
    "-e",
    `fs.writeSync(1, "openjd_redacted_env: K=hunter2\\n"); const block = Buffer.alloc(2 ** 20, ${JSON.stringify(text)}); for (let count = 0; count < 1024; count++) fs.writeFileSync(1, block)`,
  ],
});

test.each([
  ["in lines", `${"x".repeat(1023)}\n`, []],
  ["with no line break, as JSON", "x", ["--json"]],
])("a gigabyte %s, into a slow reader, takes under 200 MB", async (_, text, flags) => {
  const cwd = jobFolder([step("S", flood(text))]);
  const { child, ended } = startRun(cwd, flags, ["--import", REPORT_PEAK]);
  let [received, nextPause] = [0, 0];
  for await (const chunk of child.stdout) {
    received += chunk.length;
    if (received < nextPause) continue;
    // Long enough for hundreds of megabytes to pile up, if the task were not held back.
    await sleep(2000);
    nextPause += GIGABYTE * 0.6;
  }
  const { status, stderr: peakKilobytes } = await ended;
  expect(status).toBe(0);
  expect(received).toBeGreaterThan(GIGABYTE);
  expect(Number(peakKilobytes) * 1024).toSatisfy((bytes) => bytes > 2e7 && bytes < 200e6);
});
