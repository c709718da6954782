// Runs the examples of every README and page.
//
// A `js` block is a whole module; its `// →` comments are the lines that it prints.
// A `console` block is a transcript: each `$` line is run by sh, and what follows is its output.
// Both run in a folder that has a copy of examples/, and that transcripts call /studio.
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
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { reference } from "../reference.mjs";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const read = (page) => readFileSync(join(root, page), "utf8");
const inFolder = (folder, toPage) => readdirSync(join(root, folder)).map(toPage);
const pages = [
  "README.md",
  "examples/README.md",
  ...inFolder("docs", (name) => `docs/${name}`),
  ...inFolder("packages", (name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith(".md"));

function blocksOf(page, language) {
  const text = read(page);
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, "gms"))].map(
    (match) => ({
      line: text.slice(0, match.index).split("\n").length,
      body: match[1],
    }),
  );
}

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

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
  const cwd = workFolder();
  afterAll(() => rmSync(cwd, { recursive: true }));

  test.each(blocksOf(page, "js"))("the module at line $line prints what it says", ({ body }) => {
    const wanted = [...body.matchAll(/\/\/ →(?: (.*))?$/gm)].map((match) => `${match[1] ?? ""}\n`);
    const options = { cwd, env, input: body, encoding: "utf8" } as const;
    expect(execFileSync(process.execPath, ["--input-type=module"], options)).toBe(wanted.join(""));
  });

  test.skipIf(process.platform === "win32").each(blocksOf(page, "console"))(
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
    const prose = read(page).replace(/```.*?```|`.*?`/gs, "");
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)/g)].filter(
      ([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test("the function reference is what `npm run docs` writes", () => {
  expect(read("docs/functions.md")).toBe(reference());
});
