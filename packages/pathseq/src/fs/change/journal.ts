// The journal is a stored format, which docs/delivering.md describes. Every later release must
// read what this one writes.
import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { relative, resolve, sep } from "node:path";
import { fail } from "../../error.js";
import { decodeName, systemPath } from "../bytes.js";
import { prefixIn, prefixOf, unreadable } from "../folder.js";
import { codeOf, flush, nameOf, removeIfThere, renameToVacant, withFile } from "./disk.js";
import { type ChangeStep, isStep } from "./plan.js";

const FORMAT = 1;
const JOURNAL_NAME = /^\.pathseq-[0-9a-z]+\.(?:json|done)$/;

export const isJournalName = (name: string): boolean => JOURNAL_NAME.test(name);

/** What a journal holds. */
export interface JournalRecord {
  /** The machine and the process that work on the change. */
  readonly host: string;
  readonly pid: number;
  readonly verify: boolean;
  readonly steps: readonly ChangeStep[];
}

/** The names of the journals that this process is working on. */
const active = new Set<string>();

/** The hidden file that lists the steps of a change for as long as the change is unfinished. */
export class Journal {
  #path: string;
  /** The start of the name of each file of this change. */
  readonly #stem: string;

  constructor(path: string) {
    this.#path = path;
    this.#stem = nameOf(path).slice(0, nameOf(path).lastIndexOf("."));
  }

  /** A journal with a new name, which is yet to be written. */
  static beside(path: string): Journal {
    return new Journal(`${prefixOf(path)}.pathseq-${Math.random().toString(36).slice(2, 12)}.json`);
  }

  get path(): string {
    return this.#path;
  }

  /** Whether every step is done, and the files that were set aside may be gone. */
  get isCommitted(): boolean {
    return this.#path.endsWith(".done");
  }

  /** Where a step keeps a copy in the making (`part`), or a file that it discards (`old`). */
  temporary(beside: string, index: number, kind: "part" | "old"): string {
    return `${prefixOf(beside)}${this.#stem}-${index}.${kind}`;
  }

  write(steps: readonly ChangeStep[], verify: boolean): void {
    const home = realFolder(prefixOf(this.#path));
    // Relative paths stay true when the disk is mounted elsewhere.
    const stored = withFolders(steps, (prefix) => {
      const way = relative(home, realFolder(prefix)).replaceAll(sep, "/");
      return way && `${way}/`;
    });
    const record = { format: FORMAT, host: hostname(), pid: process.pid, verify, steps: stored };
    withFile(this.#path, "wx", (file) => writeFileSync(file, `${JSON.stringify(record)}\n`));
    flush(this.#path);
  }

  /** Gives nothing if the writing was cut short, in which case no step was begun. */
  read(): JournalRecord | undefined {
    let text: string;
    let home: string;
    try {
      text = readFileSync(systemPath(this.#path), "utf8");
      home = realFolder(prefixOf(this.#path));
    } catch (error) {
      throw unreadable(this.#path, error);
    }
    if (!text.endsWith("\n")) return undefined;
    const record = parseRecord(text);
    if (!record) {
      fail("unreadable", `Cannot read ${this.#path}: it is damaged, or from a later release.`);
    }
    return { ...record, steps: withFolders(record.steps, (way) => prefixIn(resolve(home, way))) };
  }

  commit(): void {
    const path = `${prefixOf(this.#path)}${this.#stem}.done`;
    renameToVacant(this.#path, path);
    this.#path = path;
  }

  remove(): void {
    removeIfThere(this.#path);
  }

  /** Runs `work`, during which `mayBeRunning` is true in this process too. */
  async whileActive(work: () => Promise<void>): Promise<void> {
    active.add(this.#stem);
    try {
      await work();
    } finally {
      active.delete(this.#stem);
    }
  }

  /** A process on another machine cannot be seen from here, so it may be running. */
  mayBeRunning({ host, pid }: JournalRecord): boolean {
    if (host !== hostname() || active.has(this.#stem)) return true;
    try {
      // Signal 0 only asks whether the process exists.
      return pid !== process.pid && process.kill(pid, 0);
    } catch (error) {
      return codeOf(error) !== "ESRCH";
    }
  }
}

function parseRecord(text: string): JournalRecord | undefined {
  try {
    const { format, host, pid, verify, steps } = JSON.parse(text);
    const isValid = format === FORMAT && typeof host === "string" && pid > 0 && steps.every(isStep);
    return isValid ? { host, pid, verify: verify === true, steps } : undefined;
  } catch {
    return undefined;
  }
}

const realFolder = (prefix: string): string =>
  decodeName(realpathSync.native(systemPath(prefix || "."), "buffer"));

/** The same steps with their folders spelled otherwise. `respell` is asked once for each. */
function withFolders(
  steps: readonly ChangeStep[],
  respell: (prefix: string) => string,
): ChangeStep[] {
  const spellings = new Map<string, string>();
  function respelled(path: string): string {
    const prefix = prefixOf(path);
    const spelling = spellings.get(prefix) ?? respell(prefix);
    spellings.set(prefix, spelling);
    return spelling + path.slice(prefix.length);
  }
  return steps.map((step) => {
    const from = respelled(step.from);
    if (step.action === "remove") return { action: step.action, from };
    const replaces = step.replaces && respelled(step.replaces);
    return { action: step.action, from, to: respelled(step.to), replaces };
  });
}
