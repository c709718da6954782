// The one line at the foot of a terminal that says how long work is going.
import { fitToColumns } from "./columns.js";
import { visible } from "./terminal.js";

/** A command that ends sooner than this shows no progress at all. */
const DELAY_MS = 400;
const REFRESH_MS = 100;
const ERASE_TO_END = "\x1b[K";

let due = DELAY_MS;
let isShown = false;

/**
 * Draws the line on standard error, if that is a terminal and the last drawing is old enough.
 * `describe` is called only then, so this is cheap enough to call for every file.
 */
export function showProgress(describe: () => string): void {
  if (performance.now() < due) return;
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") {
    due = Infinity;
    return;
  }
  // A line that wrapped could not be erased.
  const line = fitToColumns(visible(describe()).replaceAll("\t", " "), (stderr.columns || 80) - 1);
  stderr.write(`\r${line}${ERASE_TO_END}`);
  isShown = true;
  due = performance.now() + REFRESH_MS;
}

/** Erases the line. The functions of output.ts do so before they write, and `main` at the end. */
export function clearProgress(): void {
  if (isShown) process.stderr.write(`\r${ERASE_TO_END}`);
  isShown = false;
}
