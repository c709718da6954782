// @ts-check
// Whole runs of the command, whose memory must not follow the size of the output.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeRun, runVfx } from "./run.mjs";

/**
 * @param {string[]} args
 * @param {number} [stall]
 */
const run = async (args, stall) => describeRun(await runVfx(args, stall));

export async function streamingTasks() {
  /** @param {number} count */
  const preview = (count) => [
    "job",
    "preview",
    fileURLToPath(new URL("../../../examples/render.yaml", import.meta.url)),
    "-p",
    `Frames=1-${count}`,
    "--json",
  ];
  for (const count of [300_000, 3_000_000])
    console.log(`job preview: ${await run(preview(count))}`);
  console.log(
    `job preview, into a pipe that stalls for 5 s: ${await run(preview(3_000_000), 5000)}`,
  );
}

/**
 * 200 files a folder, with gaps, two paddings, spaces and accents.
 * @param {string} root
 * @param {number} files
 */
function plantTree(root, files) {
  for (let folder = 0; folder < files / 200; folder++) {
    const path = join(root, `séq ${folder % 20}`, `shot ${folder}`);
    mkdirSync(path, { recursive: true });
    for (let n = 0; n < 200; n++) {
      const frame = `${n + Math.floor(n / 37)}`.padStart(n % 2 ? 4 : 6, "0");
      writeFileSync(join(path, `${n % 3 ? "beauté" : "key light"}.${frame}.exr`), "");
    }
  }
}

export async function walkingTrees() {
  for (const files of [20_000, 200_000]) {
    const root = mkdtempSync(join(tmpdir(), "tree-"));
    try {
      plantTree(root, files);
      console.log(`seq ls -r on ${files} files: ${await run(["seq", "ls", "-r", root])}`);
    } finally {
      rmSync(root, { recursive: true });
    }
  }
}
