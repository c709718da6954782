import type { Job, Step } from "@org/openjd-template";
import { SessionError } from "../errors.js";

/** Their imitations of Node's pipes lose an action's output, and with it its messages. */
export function requireNode(): void {
  const other = ["Bun", "Deno"].find((name) => name.toLowerCase() in process.versions);
  if (!other) return;
  throw new SessionError("unsupported-runtime", `A job can be run only by Node, not by ${other}.`);
}

export function requireJob(job: Job): void {
  if (typeof job?.session === "function") return;
  throw new SessionError("invalid-argument", "The job must be what createJob returns.");
}

export function findStep(job: Job, wanted: Step | string): Step {
  const step = job.steps.find((each) => each === wanted || each.name === wanted);
  if (step) return step;
  const names = job.steps.slice(0, 20).map(({ name }) => name);
  const problem =
    typeof wanted === "string"
      ? `The job has no step ${JSON.stringify(wanted)}.`
      : "A step must be a name, or one of this job's own steps.";
  throw new SessionError("unknown-step", `${problem} Its steps include ${names.join(", ")}.`);
}
