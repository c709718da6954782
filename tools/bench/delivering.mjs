// @ts-check
// `node tools/bench/delivering.mjs [content] [copy] [renumber]`: whole commands, from start to exit,
// beside the programs that they replace. It needs 5 GB in the temporary folder.
import { deepStrictEqual, strictEqual } from "node:assert";
import { execFileSync, spawnSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isAskedFor } from "./measure.mjs";
import { detail, duration, fasterThan, within } from "./speed/report.mjs";

const VFX = fileURLToPath(new URL("../../packages/vfx-cli/bin/vfx.js", import.meta.url));
const ROUNDS = 5;
const root = mkdtempSync(join(tmpdir(), "bench-"));
const hasOiiotool = !spawnSync("oiiotool", ["--version"]).error;

/** @param {string} program @param {string[]} args */
function timed(program, args, status = 0) {
  const start = performance.now();
  const result = spawnSync(program, args, { cwd: root, encoding: "utf8", maxBuffer: 1e8 });
  const nanoseconds = (performance.now() - start) * 1e6;
  strictEqual(result.status, status, result.stderr);
  return { nanoseconds, stdout: result.stdout };
}

/** @param {string} command */
const vfx = (command, status = 0) => timed(process.execPath, [VFX, ...command.split(" ")], status);

/** @param {number[]} times */
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1] ?? Number.NaN;

/**
 * Runs the two in turn, and gives the median time of each.
 * @param {() => number} ours
 * @param {() => number} theirs
 * @returns {[number, number]}
 */
function race(ours, theirs) {
  const rounds = Array.from({ length: ROUNDS }, () => ({ ours: ours(), theirs: theirs() }));
  return [median(rounds.map((round) => round.ours)), median(rounds.map((round) => round.theirs))];
}

/** 200 frames of 2K, with grain as a plate has. Without oiiotool they have only the size. */
function makeRender() {
  const frame = join(root, "frame.exr");
  const picture = "--pattern noise:mean=0.18:stddev=0.01 2048x1080 3 -d half --compression zip -o";
  if (hasOiiotool) execFileSync("oiiotool", [...picture.split(" "), frame]);
  else writeFileSync(frame, Buffer.alloc(8e6, 1));
  mkdirSync(join(root, "render"));
  const paths = Array.from({ length: 200 }, (_, index) => `render/beauty.${1001 + index}.exr`);
  for (const path of paths) copyFileSync(frame, join(root, path));
  execFileSync("sync");
  return paths;
}

/** @param {string[]} paths */
function copy(paths) {
  /** @param {() => {nanoseconds: number}} run */
  const intoEmptyFolder = (run) => () => {
    mkdirSync(join(root, "out"));
    const { nanoseconds } = run();
    strictEqual(readdirSync(join(root, "out")).length, paths.length);
    rmSync(join(root, "out"), { recursive: true });
    return nanoseconds;
  };
  const [ours, theirs] = race(
    intoEmptyFolder(() => vfx("seq copy render/beauty.####.exr out/")),
    intoEmptyFolder(() => timed("cp", [...paths, "out/"])),
  );
  detail(`vfx ${duration(ours)}`, `cp ${duration(theirs)}`);
  within("Copy 200 frames of 2K", "cp", ours / theirs, 1.5);
}

/** @param {string[]} paths */
function content(paths) {
  if (!hasOiiotool) return console.log("Look inside 200 frames of 2K: oiiotool is not installed");
  const theirs = timed("oiiotool", ["--stats", ...paths]).nanoseconds;
  const command = "seq missing render --content --to openjd";
  const ours = median(Array.from({ length: ROUNDS }, () => vfx(command).nanoseconds));
  truncateSync(join(root, "render/beauty.1050.exr"), 1e6);
  strictEqual(vfx(command, 1).stdout, "1050\n");
  detail(`vfx ${duration(ours)}`, `oiiotool ${duration(theirs)}`);
  fasterThan("Look inside 200 frames of 2K", "oiiotool --stats", theirs / ours, 20);
}

/** By 1, each frame takes the name of its neighbour. By 30,000, each takes a new name. */
function renumber() {
  const COUNT = 30_000;
  let first = 100_001;
  /** @param {number} index */
  const pathAt = (index) => join(root, `long/a.${first + index}.exr`);
  mkdirSync(join(root, "long"));
  for (let index = 0; index < COUNT; index++) writeFileSync(pathAt(index), String(index));
  execFileSync("sync");
  for (const offset of [1, COUNT]) {
    const bareLoop = () => `const { renameSync } = require("node:fs");
      for (let frame = ${first + COUNT - 1}; frame >= ${first}; frame--)
        renameSync("long/a." + frame + ".exr", "long/a." + (frame + ${offset}) + ".exr");`;
    /** @param {() => {nanoseconds: number}} run */
    const checked = (run) => () => {
      const { nanoseconds } = run();
      first += offset;
      const ends = [0, COUNT - 1].map((index) => Number(readFileSync(pathAt(index), "utf8")));
      deepStrictEqual(ends, [0, COUNT - 1]);
      return nanoseconds;
    };
    const [ours, theirs] = race(
      checked(() => vfx(`seq move long/a.######.exr long/ --offset ${offset}`)),
      checked(() => timed(process.execPath, ["--eval", bareLoop()])),
    );
    detail(`vfx ${duration(ours)}`, `bare loop ${duration(theirs)}`);
    const work = `Renumber 30,000 frames by ${offset.toLocaleString("en")}`;
    within(work, "a bare loop of renames in Node", ours / theirs, 2);
  }
}

try {
  if (isAskedFor("renumber")) renumber();
  const paths = isAskedFor("copy") || isAskedFor("content") ? makeRender() : [];
  if (isAskedFor("copy")) copy(paths);
  if (isAskedFor("content")) content(paths);
} finally {
  rmSync(root, { recursive: true });
}
