// @ts-check
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createJob } from "@org/openjd-template";
import { nanoseconds } from "../measure.mjs";
import { inPython, peerProgram } from "../peers/peers.mjs";
import { detail, duration, fasterThan, times } from "./report.mjs";

/** @param {string} path */
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

export function tasks() {
  const template = readFileSync(beside("comp.yaml"), "utf8");
  timeTasks("Resolve 100,000 tasks", template, 50);
  const plain = template
    .replace("extensions: [EXPR]\n", "")
    .replace(
      /{{ Param.OutputDir .* }}/,
      "{{Param.OutputDir}}/{{Param.Shot}}.{{Task.Param.Frame}}.exr",
    );
  timeTasks("Resolve 100,000 tasks without EXPR", plain);
}

/** @param {string} work @param {string} template @param {number} [target] */
function timeTasks(work, template, target) {
  const parameters = { Script: "/jobs/s120.nk", OutputDir: "/jobs/out", Frames: "1-100000" };
  const resolve = () =>
    Array.from(createJob(template, { parameters }).steps[0]?.tasks ?? [], ({ command, args }) => [
      command,
      ...args,
    ]);
  const ours = nanoseconds(resolve, 5);
  const theirs = inPython("resolve_tasks", { template, parameters });
  if (theirs) deepStrictEqual(resolve(), theirs.result);
  detail(`${duration(ours)}, from the template's text`);
  const ratio = (theirs?.nanoseconds ?? Number.NaN) / ours;
  if (target) fasterThan(work, "openjd-model", ratio, target);
  else console.log(`${work}: ${times(ratio)} as fast as openjd-model`);
}

export function startup() {
  const template = beside("../../../examples/render.yaml");
  const openjd = peerProgram("cli/bin/openjd");
  const commands = [
    [process.execPath, beside("../../../packages/vfx-cli/bin/vfx.js"), "job", "check", template],
    [process.execPath, "-e", "0"],
    ...(openjd ? [[openjd, "check", template]] : []),
  ];
  // Extra certificates slow every start of Node alike, which would flatter the ratio.
  const { NODE_EXTRA_CA_CERTS, ...env } = process.env;
  const best = commands.map(() => Infinity);
  for (let round = 0; round < 25; round++) {
    for (const [index, [program = "", ...args]] of commands.entries()) {
      const start = performance.now();
      // This throws unless the template is accepted.
      execFileSync(program, args, { env });
      best[index] = Math.min(best[index] ?? Infinity, (performance.now() - start) * 1e6);
    }
  }
  const [ours = 0, node = 0, python = Number.NaN] = best;
  detail(`${duration(ours)}, of which Node's own start is ${duration(node)}`);
  console.log(`vfx job check: ${times(ours / node)} the time of node -e 0`);
  fasterThan("vfx job check", "openjd check", python / ours, 3);
}
