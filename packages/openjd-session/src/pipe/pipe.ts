import type { Socket } from "node:net";

/** More than any pipe holds, so this much has all that a process wrote before it exited. */
export const PIPE_CAPACITY = 2 ** 21;

export interface PipeListener {
  receive(chunk: Buffer): void;
  /** Nothing holds the pipe open any more. */
  end(): void;
}

/**
 * The stdout and stderr of an action. They must be one pipe, or a secret on one could overtake the
 * line that declares it on the other. Node by itself gives a child a separate socket for each.
 */
export interface Pipe {
  /** The end to give to the child. */
  readonly writer: number | Socket;
  /** Our end, to pause and resume. */
  readonly reader: Socket;
  /** The real path of a FIFO, by which the processes that write to it can be found. */
  readonly path?: string;
  /** Whether it can serve another action. */
  readonly isFree: boolean;
  /** Call this once the child has started. */
  listen(listener: PipeListener): void;
  /** Call this once the child has exited. */
  noteExit(): void;
  close(): void;
}
