// @ts-check
// A transcript has `$ vfx …` lines, each followed by its standard output and, unless it is 0, by
// `[exit N]`. A `< FILE` at the end is its input, and /studio is the folder that it runs in.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkout } from "./checkout.mjs";

/** Their values are prose for people, or figures that depend on the implementation. */
const MAY_CHANGE = new Set(["message", "error", "peakMemoryUsage"]);

/** @param {string} text */
export function parseTranscript(text) {
  return [...text.matchAll(/^\$ vfx (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(
    ([, line = "", rest = ""]) => ({
      line,
      lines: rest.split("\n").slice(0, -1),
    }),
  );
}

/**
 * Runs a line of a transcript, and gives the lines that would follow it there.
 * @param {string} line
 * @param {string} cwd
 */
export function runLine(line, cwd) {
  const [command = "", inputFile] = line.replaceAll("/studio", cwd).split(" < ");
  const args = [...command.matchAll(/'(.*?)'|\S+/g)].map(([word, quoted]) => quoted ?? word);
  const input = inputFile ? readFileSync(join(cwd, inputFile)) : "";
  const bin = join(checkout, "packages/vfx-cli/bin/vfx.js");
  const { stdout, status } = spawnSync(process.execPath, [bin, ...args], { cwd, input });
  const printed = String(stdout).replaceAll(cwd, "/studio").replaceAll("\0", "<NUL>\n");
  return [...printed.split("\n").slice(0, -1), ...(status === 0 ? [] : [`[exit ${status}]`])];
}

/**
 * What a program may rely on in a line of output: all of a text, and the values of an object's keys.
 * @param {string} line
 * @returns {unknown}
 */
export function promisedIn(line) {
  if (!line.startsWith("{")) return line;
  return JSON.parse(line, (key, value) =>
    MAY_CHANGE.has(key) && typeof value !== "object" ? typeof value : value,
  );
}
