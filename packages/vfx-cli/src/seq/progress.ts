const DELAY_MS = 400;
const REFRESH_MS = 100;

/** One line on standard error that counts what a long walk has seen. Only a terminal gets it. */
export class Progress {
  folders = 0;
  files = 0;
  #shown = false;
  #due = performance.now() + DELAY_MS;

  /** Draws the line, if it is time to. */
  update(): void {
    const { stderr } = process;
    if (!stderr.isTTY || process.env.TERM === "dumb" || performance.now() < this.#due) return;
    const [folders, files] = [this.folders, this.files].map((count) => count.toLocaleString("en"));
    // A line that wrapped could not be cleared.
    const line = `Reading… ${folders} folders, ${files} files`.slice(0, (stderr.columns || 80) - 1);
    stderr.write(`\r${line}\x1b[K`);
    this.#shown = true;
    this.#due = performance.now() + REFRESH_MS;
  }

  /** Call this before anything else is written to the terminal. */
  clear(): void {
    if (this.#shown) process.stderr.write("\r\x1b[K");
    this.#shown = false;
  }
}
