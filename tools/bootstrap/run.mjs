// `npm start` and `npm test` on a machine that has only Node: install, build, then run.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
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
};

tasks[task]();
