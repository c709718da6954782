import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { onTestFinished } from "vitest";

// `require` passes by the mock of faulty-disk.ts.
const fs = createRequire(import.meta.url)("node:fs");

/** A new folder, as a prefix that ends in a slash. It is removed when the test ends. */
export function newFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "change-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return `${folder}/`;
}

/** Makes the folder hold just these files. In a list, each file holds its own name. */
export function fill(root, files) {
  for (const name of fs.readdirSync(root)) fs.rmSync(root + name, { recursive: true });
  const entries = Array.isArray(files) ? files.map((name) => [name, name]) : Object.entries(files);
  for (const [name, content] of entries) {
    fs.mkdirSync(dirname(root + name), { recursive: true });
    fs.writeFileSync(root + name, content);
  }
  return root;
}

export const folderWith = (files) => fill(newFolder(), files);

/** The content of each file under the folder, hidden ones too, by its relative path. */
export function contentsOf(root) {
  const entries = fs.readdirSync(root, { recursive: true, withFileTypes: true });
  const paths = entries
    .filter((each) => each.isFile())
    .map((each) => join(each.parentPath, each.name));
  return Object.fromEntries(
    paths.map((path) => [
      relative(root, path).replaceAll("\\", "/"),
      fs.readFileSync(path, "utf8"),
    ]),
  );
}
