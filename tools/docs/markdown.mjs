// @ts-check
// What the checks of the manual need to know of a Markdown file: its examples and its links.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";

/**
 * The fenced blocks in one language, each with the line of its opening fence.
 * @param {string} file
 * @param {string} language
 */
export function blocksOf(file, language) {
  const text = readFileSync(file, "utf8");
  const fenced = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, "gms");
  return [...text.matchAll(fenced)].map(({ index, 1: body = "" }) => ({
    line: text.slice(0, index).split("\n").length,
    body,
  }));
}

/** @param {string} file */
const withoutBlocks = (file) => readFileSync(file, "utf8").replace(/^ *```.*?^ *```/gms, "");

/** @param {string} file */
function anchorsOf(file) {
  return [...withoutBlocks(file).matchAll(/^#+ (.*)/gm)].map(([, heading = ""]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

/**
 * The relative links of a file that lead to no file or heading inside `folder`.
 * @param {string} file
 * @param {string} folder
 */
export function brokenLinks(file, folder) {
  const prose = withoutBlocks(file).replace(/`.*?`/gs, "");
  const links = [...prose.matchAll(/(?:\]\(|^\[[^\]]+\]: +)([^)\s]+)/gm)].map(([, to = ""]) => to);
  return links.filter((link) => {
    if (/^https?:/.test(link)) return false;
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(file), decodeURI(path)) : file;
    const fromFolder = relative(folder, target);
    if (fromFolder.startsWith("..") || isAbsolute(fromFolder) || !existsSync(target)) return true;
    const page = statSync(target).isDirectory() ? join(target, "README.md") : target;
    return Boolean(anchor) && !(existsSync(page) && anchorsOf(page).includes(anchor ?? ""));
  });
}
