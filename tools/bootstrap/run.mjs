// The root's scripts, on a machine that has only Node: install, build, then run.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { bundleRoot } from "./bundle-root.mjs";
import { packages, root } from "./packages.mjs";
import { changeScope, findScopeProblem } from "./scope.mjs";

const [task, ...args] = process.argv.slice(2);

const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
// Under `npm install -g` these would send our own dependencies to the global folder.
delete env.npm_config_global;
delete env.npm_config_prefix;
const pathKey = Object.keys(env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
env[pathKey] = `${join(root, "node_modules", ".bin")}${delimiter}${env[pathKey]}`;

function read(file) {
  const path = join(root, file);
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

/** Runs a command in the root. A quiet one shows its output only if it fails. */
function run(command, { quiet = false } = {}) {
  const stdio = quiet ? ["ignore", "pipe", "pipe"] : "inherit";
  const result = spawnSync(command, { cwd: root, env, shell: true, stdio, maxBuffer: 1e8 });
  if (result.status === 0) return;
  process.stderr.write(`${result.stdout ?? ""}${result.stderr ?? ""}`);
  process.exit(result.status ?? 1);
}

function install() {
  if (read("node_modules/.pnpm/lock.yaml") === read("pnpm-lock.yaml")) return;
  console.error("Installing and building, which takes a minute the first time...");
  const { packageManager } = JSON.parse(read("package.json"));
  const flags = "--frozen-lockfile --config.confirmModulesPurge=false";
  run(`npx --yes ${packageManager} install ${flags}`, { quiet: true });
}

function buildForPacking() {
  install();
  // Turbo restores a cached build over what is there, which would leave old chunks to be packed.
  for (const { folder } of packages) rmSync(join(folder, "dist"), { recursive: true, force: true });
  run('turbo run build --filter="./packages/*"', { quiet: true });
  bundleRoot();
}

const tasks = {
  start() {
    install();
    run("turbo run build --filter=./packages/vfx-cli", { quiet: true });
    const bin = join(root, "packages/vfx-cli/bin/vfx.js");
    const options = { cwd: env.INIT_CWD, stdio: "inherit" };
    process.exitCode = spawnSync(process.execPath, [bin, ...args], options).status ?? 1;
  },
  playground() {
    install();
    run("turbo run build --filter=./tools/playground", { quiet: true });
    run(`pnpm --silent --dir tools/playground serve ${args.join(" ")}`);
  },
  test() {
    install();
    run("turbo run test --concurrency=2");
  },
  // Runs a script of the tools, such as a benchmark, on fresh builds.
  script() {
    install();
    run("turbo run build --filter=./packages/vfx-cli", { quiet: true });
    process.exitCode =
      spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status ?? 1;
  },
  // npm builds a git dependency by `prepare`. pnpm uses `prepack`, and runs this on every install.
  prepare() {
    if (!/pnpm/.test(basename(env.npm_execpath ?? ""))) buildForPacking();
  },
  prepack: buildForPacking,
  tarballs() {
    buildForPacking();
    const folder = args[0] ? resolve(env.INIT_CWD ?? "", args[0]) : join(root, "tarballs");
    // Without scripts, since each `prepack` would only build again.
    const flags = `--config.ignore-scripts=true --pack-destination "${folder}"`;
    run(`pnpm --filter . --filter "./packages/*" pack ${flags}`, { quiet: true });
    console.log(`The tarballs are in ${folder}`);
  },
  scope() {
    const problem = findScopeProblem(args.join(" "));
    if (problem) {
      console.error(problem);
      process.exit(2);
    }
    const count = changeScope(args[0]);
    install();
    // The new name sorts elsewhere, in the lockfile (pnpm's copy is sorted) and among imports.
    copyFileSync(join(root, "node_modules/.pnpm/lock.yaml"), join(root, "pnpm-lock.yaml"));
    run("biome check --write --linter-enabled=false", { quiet: true });
    console.log(`The scope is now ${args[0]}: ${count} files changed.`);
  },
};

tasks[task]();
