// @ts-check
// The root's scripts. Each installs and builds what it needs, so a fresh clone needs only Node.
import { spawnSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { basename, join } from "node:path";
import { bundleRoot } from "./bundle-root.mjs";
import { buildForPacking, filtersFor, install, refuse, run } from "./commands.mjs";
import { packages, root, scope } from "./packages.mjs";
import { writeRootManifest } from "./root-manifest.mjs";
import { changeScope, findScopeProblem } from "./scope.mjs";
import { makeTarballs } from "./tarballs.mjs";

const [task = "", ...args] = process.argv.slice(2);

/** @param {string} folder */
function build(folder) {
  install();
  run(`turbo run build --filter="./${folder}"`, { quiet: true });
}

/** @type {(nodeArgs: string[], cwd: string | undefined) => void} */
function runNode(nodeArgs, cwd) {
  process.exitCode = spawnSync(process.execPath, nodeArgs, { cwd, stdio: "inherit" }).status ?? 1;
}

function prepack() {
  buildForPacking(packages);
  bundleRoot();
}

/** @type {Record<string, () => void>} */
const tasks = {
  start() {
    build("packages/vfx-cli");
    runNode([join(root, "packages/vfx-cli/bin/vfx.js"), ...args], process.env.INIT_CWD);
  },
  playground() {
    build("tools/playground");
    run(`pnpm --silent --dir tools/playground serve ${args.join(" ")}`);
  },
  vscode() {
    build("tools/vscode");
    console.log(`The extension is ${join(root, "tools/vscode/dist/openjd.vsix")}`);
  },
  test() {
    install();
    run("turbo run test --concurrency=2");
  },
  // Runs a script of the tools, such as a benchmark, on fresh builds.
  script() {
    build("packages/*");
    runNode(args, root);
  },
  // npm builds a git dependency by `prepare`. pnpm uses `prepack`, and runs this on every install.
  prepare() {
    if (!/pnpm/.test(basename(process.env.npm_execpath ?? ""))) prepack();
  },
  prepack,
  tarballs: () => makeTarballs(args),
  manifest() {
    writeRootManifest();
    run("pnpm install --no-frozen-lockfile", { quiet: true });
  },
  publish() {
    const registry = run(`npm config get "${scope}:registry"`, { quiet: true }).trim();
    if (!/^https?:/.test(registry)) {
      refuse(`Name the registry to publish to in .npmrc first, as ${scope}:registry=URL`);
    }
    buildForPacking(packages);
    run(`pnpm ${filtersFor(packages)} publish --config.ignore-scripts=true ${args.join(" ")}`);
  },
  scope() {
    const next = args.join(" ");
    const problem = findScopeProblem(next);
    if (problem) refuse(problem);
    const count = changeScope(next);
    install();
    // The new name sorts elsewhere, in the lockfile (pnpm's copy is sorted) and among imports.
    copyFileSync(join(root, "node_modules/.pnpm/lock.yaml"), join(root, "pnpm-lock.yaml"));
    run("biome check --write --linter-enabled=false", { quiet: true });
    console.log(`The scope is now ${next}: ${count} files changed.`);
  },
};

(tasks[task] ?? refuse(`There is no task "${task}".`))();
