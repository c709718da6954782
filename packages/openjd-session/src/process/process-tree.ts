/** The process of an action, and those that it has started. */
export interface ProcessTree {
  /** Asks the action's own process to stop. */
  notify(): void;
  /** Asks those that are left to stop, once the action's own process has exited. */
  notifyRest(): void;
  /** Kills them all. Tells whether any was found, in which case it is worth calling again. */
  kill(): boolean;
  /** Notes those that live now, for a `kill` much later. Tells whether there are any. */
  remember(): boolean;
}
