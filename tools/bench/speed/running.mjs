// @ts-check
// What a runner adds to each task: 500 tasks that do next to nothing, from start to exit.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { peerProgram } from "../peers/peers.mjs";
import { detail, duration, within } from "./report.mjs";

const TASKS = 500;
const ROUNDS = 5;
const VFX = fileURLToPath(new URL("../../../packages/vfx-cli/bin/vfx.js", import.meta.url));

const TEMPLATE = `
specificationVersion: jobtemplate-2023-09
name: Trivial
steps:
  - name: Echo
    parameterSpace: { taskParameterDefinitions: [{ name: N, type: INT, range: 1-${TASKS} }] }
    script: { actions: { onRun: { command: echo, args: [task, "{{Task.Param.N}}"] } } }
`;

/** @param {string} start The code that starts one task as `child`. */
const loop = (start) => `
import { spawn } from "node:child_process";
import { once } from "node:events";
for (let n = 1; n <= ${TASKS}; n++) {
  ${start}
  await once(child, "close");
}`;

const FILES = {
  "job.yaml": TEMPLATE,
  "reading.mjs": loop(`const child = spawn("echo", ["task", String(n)]);
    child.stdout.on("data", (chunk) => process.stdout.write(chunk));`),
  "blind.mjs": loop(`const child = spawn("echo", ["task", String(n)], { stdio: "inherit" });`),
};

export function running() {
  const cwd = mkdtempSync(join(tmpdir(), "bench-"));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  // Extra certificates slow every start of Node alike, which would flatter the ratio.
  const { NODE_EXTRA_CA_CERTS, ...env } = process.env;

  /** @type {(program: string, ...args: string[]) => number} */
  const time = (program, ...args) => {
    const start = performance.now();
    const output = execFileSync(program, args, { cwd, env, encoding: "utf8", maxBuffer: 1e8 });
    const nanoseconds = (performance.now() - start) * 1e6;
    const count = output.match(/\btask \d+$/gm)?.length;
    if (count !== TASKS) throw new Error(`${args.join(" ")} ran ${count} tasks, not ${TASKS}.`);
    return nanoseconds;
  };

  try {
    let [ours, reading, blind] = [Infinity, Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      ours = Math.min(ours, time(process.execPath, VFX, "job", "run", "job.yaml"));
      reading = Math.min(reading, time(process.execPath, "reading.mjs"));
      blind = Math.min(blind, time(process.execPath, "blind.mjs"));
    }
    const openjd = peerProgram("cli/bin/openjd");
    const python = openjd ? Math.min(...[1, 2].map(() => time(openjd, "run", "job.yaml"))) : NaN;

    detail("vfx job run", duration(ours));
    detail("spawn, with its pipes", duration(reading));
    detail("spawn, with no pipes", duration(blind));
    if (openjd) detail("openjd run", duration(python));
    const work = `${TASKS} trivial tasks`;
    within(work, "a loop of spawn that passes the output on", ours / reading, 1.25);
    within(work, "a loop of spawn that never sees the output", ours / blind, 1.25);
    within(work, "openjd run", ours / python, 0.5);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
