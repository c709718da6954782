export { SessionError } from "./errors.js";
export type { ActionLabel, ActionResult, SessionEvent, SessionListener } from "./events.js";
export { runJob } from "./job/run-job.js";
export type { RunOptions, RunResult, Shard, StepResult } from "./job/types.js";
export { openSession } from "./session/open-session.js";
export type { Session, SessionOptions, TaskOptions } from "./session/types.js";
