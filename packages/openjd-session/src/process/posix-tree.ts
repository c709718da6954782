import { listProcesses, type ProcessEntry } from "./process-table.js";
import type { ProcessTree } from "./process-tree.js";

/**
 * A signal to the process group is not enough: `timeout`, `setsid` and shells with job control
 * put their children in other groups. Those are found by their session or by their parents.
 */
export class PosixTree implements ProcessTree {
  readonly #leader: number;
  /** The start of each process that was seen, by id. One whose parent dies stays known by this. */
  readonly #seen = new Map<number, string>();
  /** Long after the action, its id may have passed to a stranger. */
  #ownsLeaderId = true;

  constructor(leader: number) {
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
    if (this.#ownsLeaderId) send(-this.#leader, "SIGSTOP");
    const killed = this.#find().filter((id) => send(id, "SIGKILL"));
    if (this.#ownsLeaderId) send(-this.#leader, "SIGKILL");
    return killed.length > 0;
  }

  remember(): boolean {
    const found = this.#find();
    this.#ownsLeaderId = false;
    return found.length > 0;
  }

  #find(): number[] {
    const all = listProcesses();
    const isOurs = ({ id, session, started }: ProcessEntry): boolean =>
      (this.#ownsLeaderId && session === this.#leader) || this.#seen.get(id) === started;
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
