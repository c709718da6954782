// @ts-check
// `node tools/bench/walking.mjs [local] [network] [memory]`: `vfx seq ls -r` and `missing -r` as whole
// processes, beside `find`. `network` needs strace, which makes each file system call wait.
import { strictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import { linkSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isAskedFor } from "./measure.mjs";
import { detail, duration, times, within } from "./speed/report.mjs";

const VFX = fileURLToPath(new URL("../../packages/vfx-cli/bin/vfx.js", import.meta.url));
const WITH_SIZES = ["-printf", "%s %p\n"];
const FILE_CALLS = "statx,newfstatat,openat,getdents64,readlink";
const WAITING = `strace -f --seccomp-bpf -o /dev/null -e trace=${FILE_CALLS} -e inject=${FILE_CALLS}:delay_enter=2ms`;

/** The least that a walk can do in Node: it groups nothing and prints nothing. */
const BARE_WALK = `
  const { readdirSync, statSync } = require("node:fs");
  (function walk(folder) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory()) walk(folder + "/" + entry.name);
      else if (process.argv[2]) statSync(folder + "/" + entry.name);
    }
  })(process.argv[1]);`;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

const root = mkdtempSync(join(tmpdir(), "bench-"));

/**
 * Shots of two renders each, in twenty sequences of shots.
 * @param {number} shots @param {number} filesInShot
 */
function makeTree(shots, filesInShot) {
  const tree = mkdtempSync(join(root, "tree-"));
  for (let shot = 0; shot < shots; shot++) {
    const folder = `${tree}/reel${shot % 20}/scene${shot % 200}/shot${shot}`;
    mkdirSync(folder, { recursive: true });
    /** @param {number} file */
    const pathOf = (file) =>
      `${folder}/${file % 2 ? "hero" : "sky"}_v003.${1001 + (file >> 1)}.exr`;
    writeFileSync(pathOf(0), "x");
    // Links are quick to make, and take no room.
    for (let file = 1; file < filesInShot; file++) linkSync(pathOf(0), pathOf(file));
  }
  return tree;
}

/** @param {string[]} command @param {Record<string, string>} [env] */
function run([program = "", ...args], env) {
  const start = performance.now();
  const result = spawnSync(program, args, {
    encoding: "utf8",
    maxBuffer: 1e8,
    env: { ...process.env, ...env },
  });
  strictEqual(result.status, 0, result.stderr);
  return { nanoseconds: (performance.now() - start) * 1e6, ...result };
}

/** @param {string} command @param {string} tree */
const vfx = (command, tree) => [process.execPath, VFX, "seq", command, "-r", tree];

/** @param {string[]} command */
const bestTime = (command) =>
  Math.min(...Array.from({ length: 5 }, () => run(command).nanoseconds));

function local() {
  const tree = makeTree(2000, 100);
  strictEqual(run(vfx("ls", tree)).stdout.trimEnd().split("\n").length, 4000);
  detail("start alone", duration(bestTime(vfx("ls", makeTree(1, 1)))));
  for (const { command, flags, target } of [
    { command: "ls", flags: [], target: 3 },
    { command: "missing", flags: WITH_SIZES, target: 2.5 },
  ]) {
    const find = bestTime(["find", tree, ...flags]);
    const ours = bestTime(vfx(command, tree));
    const bare = bestTime([process.execPath, "-e", BARE_WALK, tree, flags.length ? "sizes" : ""]);
    detail(
      `${command} ${duration(ours)}`,
      `find ${duration(find)}`,
      `a bare loop in Node ${times(bare / find)} find`,
    );
    within(`seq ${command} -r on 200,000 files`, "find", ours / find, target);
  }
}

function network() {
  if (spawnSync("strace", ["-V"]).error) return console.log("strace is absent");
  const [tree, empty] = [makeTree(200, 20), makeTree(0, 0)];
  /**
   * A program is loaded from a local disk, so the waits of its start are taken off.
   * @param {(tree: string) => string[]} commandFor @param {Record<string, string>} [env]
   */
  const timeOf = (commandFor, env) => {
    const [whole = 0, start = 0] = [tree, empty].map(
      (each) => run([...WAITING.split(" "), ...commandFor(each)], env).nanoseconds,
    );
    return whole - start;
  };
  for (const { command, flags } of [
    { command: "ls", flags: [] },
    { command: "missing", flags: WITH_SIZES },
  ]) {
    const find = timeOf((each) => ["find", each, ...flags]);
    const ours = timeOf((each) => vfx(command, each));
    const wide = timeOf((each) => vfx(command, each), { UV_THREADPOOL_SIZE: "32" });
    detail(
      `${command} ${duration(ours)}`,
      `find ${duration(find)}`,
      `with 32 threads ${duration(wide)}`,
    );
    within(`seq ${command} -r on 4,000 files, 2 ms a call`, "find", ours / find, 1);
  }
}

/** V8 widens its young generation during any long run, whatever is kept, so it is also held at 1 MB. */
function memory() {
  const trees = [makeTree(2000, 4), makeTree(20_000, 4)];
  for (const command of ["ls", "missing"]) {
    /** @param {string[]} flags */
    const peaks = (flags) =>
      trees
        .map((tree) => {
          const { stderr } = run(
            vfx(command, tree).toSpliced(1, 0, ...flags, "--import", REPORT_MEMORY),
          );
          return `${Math.round(Number(stderr) / 1000)} MB`;
        })
        .join(" and ");
    const held = peaks(["--max-semi-space-size=1"]);
    console.log(
      `seq ${command} -r on 2,000 and 20,000 shots: ${peaks([])}; ${held} with the young generation held`,
    );
  }
}

try {
  for (const part of [local, network, memory]) {
    if (!isAskedFor(part.name)) continue;
    console.log(`\n${part.name}`);
    part();
  }
} finally {
  rmSync(root, { recursive: true });
}
