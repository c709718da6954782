// Each file in programs/ was written against commit 3954b60, and its `// →` comments are what it
// printed there. Never change a program to make it pass: users have programs like it.
import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { root, scope } from "../../bootstrap/packages.mjs";
import { checkout } from "../checkout.mjs";

const programs = join(root, "tools/compat/programs");
const project = mkdtempSync(join(tmpdir(), "compat-"));
afterAll(() => rmSync(project, { recursive: true }));

const compilerOptions = {
  target: "es2023",
  module: "nodenext",
  types: ["node"],
  typeRoots: [join(root, "node_modules/@types")],
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
};

let compiled: ReturnType<typeof spawnSync>;
beforeAll(() => {
  cpSync(programs, project, { recursive: true });
  mkdirSync(join(project, "node_modules"));
  symlinkSync(join(checkout, "packages"), join(project, "node_modules", scope), "junction");
  writeFileSync(join(project, "package.json"), JSON.stringify({ type: "module" }));
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  compiled = spawnSync(process.execPath, [tsc], { cwd: project, encoding: "utf8" });
});

test("the programs compile", () => {
  expect([compiled.stdout, compiled.status]).toEqual(["", 0]);
});

test.each(readdirSync(programs))("%s prints what it did", (name) => {
  const source = readFileSync(join(programs, name), "utf8");
  const wanted = [...source.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join("");
  const env = { ...process.env, FORCE_COLOR: "0" };
  const printed = execFileSync(process.execPath, [name.replace(/ts$/, "js")], {
    cwd: project,
    env,
  });
  expect(String(printed)).toBe(wanted);
});
