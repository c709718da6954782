import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createJob } from "@org/openjd-template";
import { nanoseconds } from "../measure.mjs";
import { inPython, peerProgram } from "../peers/peers.mjs";
import { detail, duration, fasterThan, within } from "./report.mjs";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

export function tasks() {
  const template = readFileSync(beside("comp.yaml"), "utf8");
  timeTasks("Resolve 100,000 tasks", template);
  const plain = template
    .replace("extensions: [EXPR]\n", "")
    .replace(
      /{{ Param.OutputDir .* }}/,
      "{{Param.OutputDir}}/{{Param.Shot}}.{{Task.Param.Frame}}.exr",
    );
  timeTasks("Resolve 100,000 tasks without EXPR", plain);
}

function timeTasks(work, template) {
  const parameters = { Script: "/jobs/s120.nk", OutputDir: "/jobs/out", Frames: "1-100000" };
  const resolve = () =>
    Array.from(createJob(template, { parameters }).steps[0].tasks, ({ command, args }) => [
      command,
      ...args,
    ]);
  const ours = nanoseconds(resolve, 5);
  const theirs = inPython("resolve_tasks", { template, parameters });
  if (theirs) deepStrictEqual(resolve(), theirs.result);
  detail(`${duration(ours)}, from the template's text`);
  fasterThan(work, "openjd-model", theirs?.nanoseconds / ours, 50);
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
    for (const [index, [program, ...args]] of commands.entries()) {
      const start = performance.now();
      // This throws unless the template is accepted.
      execFileSync(program, args, { env });
      best[index] = Math.min(best[index], (performance.now() - start) * 1e6);
    }
  }
  const [ours, node, python] = best;
  detail(`${duration(ours)}, of which Node's own start is ${duration(node)}`);
  within("vfx job check", "node -e 0", ours / node, 2);
  fasterThan("vfx job check", "openjd check", python / ours, 3);
}
