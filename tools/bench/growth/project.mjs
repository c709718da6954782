// @ts-check
// `vfx ramses status` and `check` on a project, and on one of ten times its size.
import { strictEqual } from "node:assert";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { nextPublishPath, nextVersionPath, workingFilePath } from "@org/ramses-naming/project";
import { describeRun, runVfx } from "./run.mjs";

const STEPS = ["Layout", "Anim", "VFX", "Light", "Comp"];
const STATES = ["WIP", "FIRST", "CBB", "CHK", "OK"];
const SAVES = 16;
const RUNS = 3;

/** The 100 files of a shot: in each step a working file, 16 versions and 3 publishes. */
function filesOfShot() {
  return STEPS.flatMap((step) => {
    const file = workingFilePath({
      project: "BIG",
      type: "S",
      item: "SHOT-ID",
      step,
      extension: "ma",
    });
    const paths = [file];
    for (let save = 0; save < SAVES; save++) {
      const state = STATES[save % STATES.length];
      paths.push(nextVersionPath(file, paths, { state }));
      if (state === "OK") paths.push(`${nextPublishPath(file, paths)}/${file.split("/").at(-1)}`);
    }
    return paths;
  });
}

/**
 * The quickest of a few runs, with the highest peak of memory among them.
 * @param {string[]} args
 */
async function measure(args) {
  const runs = [];
  for (let count = 0; count < RUNS; count++) runs.push(await runVfx(args));
  const quickest = runs.reduce((best, run) => (run.seconds < best.seconds ? run : best));
  return { ...quickest, megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)) };
}

export async function projectStatus() {
  const root = mkdtempSync(join(tmpdir(), "project-"));
  const shot = filesOfShot();
  let shots = 0;
  let earlier;
  try {
    for (const files of [10_000, 100_000]) {
      for (; shots * shot.length < files; shots++) {
        for (const each of shot) {
          const path = join(root, each.replaceAll("SHOT-ID", `S${shots}`));
          mkdirSync(dirname(path), { recursive: true });
          writeFileSync(path, "");
        }
      }
      const status = await measure(["ramses", "status", root]);
      strictEqual(status.lines, shots + 2, "a row for each shot, a heading and a legend");
      const growth = earlier
        ? `, ${(status.seconds / earlier.seconds).toFixed(1)} times as long`
        : "";
      console.log(`ramses status on ${files} files: ${describeRun(status)}${growth}`);
      console.log(
        `ramses check on ${files} files: ${describeRun(await measure(["ramses", "check", root]))}`,
      );
      earlier = status;
    }
  } finally {
    rmSync(root, { recursive: true });
  }
}
