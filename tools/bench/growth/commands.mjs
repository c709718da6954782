// Whole runs of the command, whose memory must not follow the size of the output.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Runs `vfx`, and reads nothing of its output for the first `stall` milliseconds. */
async function run(args, stall = 0) {
  const start = performance.now();
  const child = spawn(process.execPath, [
    "--import",
    REPORT_PEAK,
    beside("../../../packages/vfx-cli/bin/vfx.js"),
    ...args,
  ]);
  const closed = once(child, "close");
  let [lines, stderr] = [0, ""];
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  await sleep(stall);
  for await (const chunk of child.stdout) lines += chunk.latin1Slice().split("\n").length - 1;
  const [status] = await closed;
  if (status !== 0) throw new Error(stderr);
  const seconds = (performance.now() - start) / 1000;
  return `${lines} lines, ${seconds.toFixed(1)} s, peak ${Math.round(Number(stderr) / 1000)} MB`;
}

export async function streamingTasks() {
  const preview = (count) => [
    "job",
    "preview",
    beside("../../../examples/render.yaml"),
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

/** 200 files a folder, with gaps, two paddings, spaces and accents. */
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
