import type { Job, Step, TaskChoice } from "@org/openjd-template";
import { SessionError } from "../errors.js";
import type { ActionResult } from "../events.js";
import { findStep, requireJob } from "./arguments.js";
import { LocalSession, type Task } from "./local-session.js";
import type { Session, SessionOptions, TaskOptions } from "./types.js";

/**
 * Makes a working directory for a job, to be given tasks one at a time, as a worker is. Nothing
 * runs until the first task. Always close the session, or its environments are never exited.
 */
export function openSession(job: Job, options: SessionOptions = {}): Session {
  requireJob(job);
  const session = new LocalSession(job, options);
  let lastCall: Promise<unknown> = Promise.resolve();
  let closing: Promise<readonly ActionResult[]> | undefined;

  function inTurn<T>(call: () => Promise<T>): Promise<T> {
    const result = lastCall.then(call);
    lastCall = result.catch(() => {});
    return result;
  }

  async function run(step: Step, task: Task, { signal }: TaskOptions): Promise<ActionResult> {
    if (session.failures.length > 0) {
      const message = "An environment's action has failed, so the session can only be closed.";
      throw new SessionError("session-failed", message);
    }
    if (!session.isCanceled && !signal?.aborted) await session.moveTo(step);
    return session.failures[0] ?? session.runTask(step, task, signal);
  }

  async function close(): Promise<readonly ActionResult[]> {
    await session.close();
    return session.failures.filter(({ action }) => action.kind === "exit");
  }

  return {
    workingDirectory: session.workingDirectory,
    async runTask(wanted, key, taskOptions = {}) {
      if (closing) throw new SessionError("session-closed", "The session has been closed.");
      const step = findStep(job, wanted);
      const task = findTask(step, key);
      return inTurn(() => run(step, task, taskOptions));
    },
    close() {
      closing ??= inTurn(close);
      return closing;
    },
    redact: (text) => session.secrets.hide(text),
  };
}

function findTask({ name, tasks }: Step, key: number | bigint | TaskChoice): Task {
  const parameters =
    typeof key === "object" ? tasks.select([key]).parametersAt(0) : tasks.parametersAt(key);
  if (parameters) return { key, parameters };
  const message = `The step ${JSON.stringify(name)} has no task at the index ${key}. It has ${tasks.length}.`;
  throw new SessionError("unknown-task", message);
}
