import { listProcesses, type ProcessEntry, printsTo } from "./process-table.js";
import type { ProcessTree } from "./process-tree.js";

/**
 * A signal to the process group is not enough: `timeout`, `setsid` and shells with job control
 * put their children in other groups. Those are found by their session, parents or output.
 */
export class PosixTree implements ProcessTree {
  readonly #leader: number;
  readonly #outputPath: string | undefined;
  /** The start of each process that was seen, by id. One whose parent dies stays known by this. */
  readonly #seen = new Map<number, string>();
  /** Long after the action, its id may have passed to a stranger, and its pipe to another action. */
  #isCurrent = true;

  constructor(leader: number, outputPath: string | undefined) {
    this.#outputPath = outputPath;
    this.#leader = leader;
  }

  notify(): void {
    this.#find();
    send(this.#leader, "SIGTERM");
  }

  notifyRest(): void {
    for (const id of this.#find()) send(id, "SIGTERM");
  }

  kill(): boolean {
    // Stopped first, so that none starts a child between the search and the kill.
    if (this.#isCurrent) send(-this.#leader, "SIGSTOP");
    const killed = this.#find().filter((id) => send(id, "SIGKILL"));
    if (this.#isCurrent) send(-this.#leader, "SIGKILL");
    return killed.length > 0;
  }

  remember(): boolean {
    const found = this.#find();
    this.#isCurrent = false;
    return found.length > 0;
  }

  #bearsMark({ id, session }: ProcessEntry): boolean {
    if (session === this.#leader) return true;
    return this.#outputPath !== undefined && printsTo(id, this.#outputPath);
  }

  #find(): number[] {
    const all = listProcesses();
    const isOurs = (entry: ProcessEntry): boolean =>
      this.#seen.get(entry.id) === entry.started || (this.#isCurrent && this.#bearsMark(entry));
    const members = new Set(all.filter(isOurs));
    // The loop also visits the members that it adds.
    for (const { id, started } of members) {
      this.#seen.set(id, started);
      for (const other of all) if (other.parent === id || other.session === id) members.add(other);
    }
    return [...members].map(({ id }) => id);
  }
}

/** Tells whether the signal was sent. The process may be gone, or belong to another user. */
function send(id: number, signal: NodeJS.Signals): boolean {
  try {
    return process.kill(id, signal);
  } catch {
    return false;
  }
}
