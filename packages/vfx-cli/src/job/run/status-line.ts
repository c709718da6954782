import type { ActionLabel, SessionEvent } from "@org/openjd-session";
import { countOf } from "../wording.js";
import { describeStart, nameOf } from "./remarks.js";
import { clockTime } from "./timestamps.js";

/** Follows a run's events, to say in one line how far it is. Times are in milliseconds. */
export class StatusLine {
  #job = { done: 0, total: 0, next: 0 };
  #action: ActionLabel | undefined;
  #actionStart = 0;
  #percent: number | undefined;
  #status: string | undefined;
  /** The time in tasks that have ended. A slow entry to an environment says nothing of the rest. */
  #taskTime = 0;

  hear(event: SessionEvent, now: number): void {
    if (event.type === "job-progress") this.#job = event;
    else if (event.type === "progress") this.#percent = event.percent;
    else if (event.type === "status") this.#status = event.text;
    else if (event.type === "action-start") this.#begin(event.action, now);
    else if (event.type === "action-end") this.#end(now);
  }

  /** `3 of 10 tasks done, 0:01:10 left | 40% of step Render (Frame = 4): sampling` */
  describe(now: number): string {
    const { done, total } = this.#job;
    const secondsLeft = this.#secondsLeft(now);
    const left = secondsLeft === undefined ? "" : `, ${clockTime(Math.ceil(secondsLeft))} left`;
    const overall = total > 0 ? `${done} of ${countOf(total, "task")} done${left}` : "";
    return [overall, this.#describeAction()].filter(Boolean).join(" | ");
  }

  #describeAction(): string {
    const [action, percent] = [this.#action, this.#percent];
    if (!action) return "";
    const name =
      percent === undefined
        ? describeStart(action)
        : `${Math.floor(percent)}% of ${nameOf(action)}`;
    return this.#status === undefined ? name : `${name}: ${this.#status}`;
  }

  #secondsLeft(now: number): number | undefined {
    if (this.#action?.kind !== "task") return undefined;
    const { done, total, next } = this.#job;
    const running = now - this.#actionStart;
    const partDone = (next * (this.#percent ?? 0)) / 100;
    if (partDone > 0) {
      const pace = (this.#taskTime + running) / (done + partDone);
      return (pace * (total - done - partDone)) / 1000;
    }
    if (done === 0) return undefined;
    const pace = this.#taskTime / done;
    return (pace * (total - done) - Math.min(running, pace * next)) / 1000;
  }

  #begin(action: ActionLabel | undefined, now: number): void {
    this.#action = action;
    this.#actionStart = now;
    this.#percent = undefined;
    this.#status = undefined;
  }

  #end(now: number): void {
    if (this.#action?.kind === "task") {
      this.#taskTime += now - this.#actionStart;
      this.#job = { ...this.#job, done: this.#job.done + this.#job.next };
    }
    this.#begin(undefined, now);
  }
}
