import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { openSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { bin, folderWith, vfx } from "./run-vfx.js";

test("--version prints the package's version", () => {
  expect(vfx(["--version"])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test("an unknown command is wrong usage, and its controls are not sent raw", () => {
  const { status, stdout, stderr } = vfx(["jo\x1b"]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("unknown command 'jo\\u001b'");
});

test.each([
  ["waits", ""],
  // Opening the stream makes the pipe non-blocking, as a parent process may leave it.
  ["will not wait", "process.stdout"],
])("a slow reader gets all the output through a pipe that %s", async (_, preload) => {
  const args = [
    "--import",
    `data:text/javascript,${preload}`,
    bin,
    "seq",
    "expand",
    "é.1-200000#.e",
  ];
  const child = spawn(process.execPath, args);
  await once(child.stdout, "readable");
  await sleep(200);
  const wanted = Array.from({ length: 200_000 }, (_, index) => `é.${index + 1}.e\n`).join("");
  expect((await text(child.stdout)) === wanted).toBe(true);
});

test("output that cannot be written is an error", () => {
  const readOnly = openSync(join(folderWith({ out: "" }), "out"), "r");
  const { status, stderr } = vfx(["expr", "eval", "1"], { stdio: ["ignore", readOnly, "pipe"] });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: cannot write the output: /);
});

// Reports each package that the command imports, on standard error.
const HOOKS = `import { writeSync } from "node:fs";
export function resolve(specifier, context, next) {
  if (specifier.startsWith("@")) writeSync(2, "imports " + specifier.split("/")[1] + "\\n");
  return next(specifier, context);
}`;
const asModule = (source) => `data:text/javascript,${encodeURIComponent(source)}`;
const WATCH = asModule(
  `import { register } from "node:module"; register(${JSON.stringify(asModule(HOOKS))});`,
);

test.each([
  ["--help", []],
  ["job run --help", []],
  ["expr eval 1", ["openjd-expr", "openjd-expr-regex", "shell-repr"]],
  ["seq expand a.1#.exr", ["pathseq"]],
  ["ramses parse TI_A_X_RIG.blend", ["ramses-naming"]],
])("vfx %s loads only %j", (line, wanted) => {
  const { status, stderr } = spawnSync(process.execPath, [
    "--import",
    WATCH,
    bin,
    ...line.split(" "),
  ]);
  const loaded = [...String(stderr).matchAll(/^imports (.*)/gm)].map(([, name]) => name);
  expect([status, new Set(loaded)]).toEqual([0, new Set(wanted)]);
});

test("the help lists every group, and a misspelt one gets a suggestion", () => {
  expect(vfx(["--help"]).stdout).toMatch(/job .*expr .*seq .*ramses /s);
  expect(vfx(["sqe"]).stderr).toContain("Did you mean seq?");
});
