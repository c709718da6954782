// Runs the examples of every README and page.
//
// A `js` block is a whole module; its `// →` comments are the lines that it prints.
// A `console` block is a transcript: each `$` line is run by sh, and what follows is its output.
// Both run in a folder that has a copy of examples/, and that transcripts call /studio.
// Every `js` and `ts` block is type-checked. A `ts` block is not run.
import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { packages, readManifest, root } from "../../bootstrap/packages.mjs";
import { blocksOf, brokenLinks } from "../markdown.mjs";
import { reference } from "../reference.mjs";
import { typeErrors } from "../type-errors.mjs";

const inFolder = (folder, toPage) => readdirSync(join(root, folder)).map(toPage);
const pages = [
  "README.md",
  "examples/README.md",
  ...inFolder("docs", (name) => `docs/${name}`),
  ...["packages", "examples", "tools"].flatMap((folder) =>
    inFolder(folder, (name) => `${folder}/${name}/README.md`),
  ),
].filter((page) => page.endsWith(".md") && existsSync(join(root, page)));

function workFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "manual-")));
  cpSync(join(root, "examples"), join(folder, "examples"), {
    recursive: true,
    filter: (path) => !path.endsWith("node_modules"),
  });
  symlinkSync(join(root, "tools/docs/node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

const PRELUDE = `exec 2>&1; vfx() { "$NODE" "$VFX" "$@"; }; npm() { shift 3; vfx "$@"; };`;
const env = {
  ...process.env,
  NODE: process.execPath,
  VFX: join(root, "packages/vfx-cli/bin/vfx.js"),
  NO_COLOR: "1",
};

describe.each(pages)("%s", (page) => {
  const file = join(root, page);
  let cwd: string;
  beforeAll(() => {
    cwd = workFolder();
    return () => rmSync(cwd, { recursive: true });
  });

  const programs = [...blocksOf(file, "js"), ...blocksOf(file, "ts")];
  if (programs.length > 0) {
    test("its examples type-check", () => expect(typeErrors(page, programs)).toEqual([]));
  }

  test.each(blocksOf(file, "js"))("the module at line $line prints what it says", ({ body }) => {
    const wanted = [...body.matchAll(/\/\/ →(?: (.*))?$/gm)].map((match) => `${match[1] ?? ""}\n`);
    const options = { cwd, env, input: body, encoding: "utf8" } as const;
    expect(execFileSync(process.execPath, ["--input-type=module"], options)).toBe(wanted.join(""));
  });

  test.skipIf(process.platform === "win32").each(blocksOf(file, "console"))(
    "the transcript at line $line is true",
    ({ body }) => {
      const commands = [...body.matchAll(/^\$ ((?:.*\\\n)*.*)$/gm)].map((match) => match[1]);
      const transcript = commands.map((command) => {
        const { stdout } = spawnSync("sh", ["-c", `${PRELUDE} ${command}`], {
          cwd,
          env,
          encoding: "utf8",
        });
        return `$ ${command}\n${stdout.replaceAll(cwd, "/studio")}`;
      });
      expect(transcript.join("")).toBe(body);
    },
  );

  test("its links lead to files and headings", () => {
    // A package is packed alone, so its README can rely on nothing outside its folder.
    expect(brokenLinks(file, page.startsWith("packages/") ? dirname(file) : root)).toEqual([]);
  });
});

test("a mistake in an example is found at its line", () => {
  const body = 'import { reprSh } from "@org/shell-repr";\nreprSh("a").toFixed();\n';
  expect(typeErrors("page.md", [{ line: 10, body }])).toEqual([
    expect.stringMatching(/^page.md:12: Property 'toFixed' does not exist/),
  ]);
});

test("the examples can import every package", () => {
  const { devDependencies } = readManifest(join(root, "tools/docs"));
  const names = packages.map(({ manifest }) => manifest.name);
  expect(Object.keys(devDependencies)).toEqual(expect.arrayContaining(names));
});

test("the function reference is what `npm run docs` writes", () => {
  expect(readFileSync(join(root, "docs/functions.md"), "utf8")).toBe(reference());
});
