import type { RunResult, SessionEvent } from "@org/openjd-session";
import { printMessage } from "../../io/output.js";
import { showProgress } from "../../io/progress.js";
import { visible } from "../../io/terminal.js";
import { outputFormatOf } from "../flags.js";
import { countOf } from "../wording.js";
import type { RunFlags } from "./flags.js";
import { FORMATS, type Format, type Summary } from "./formats.js";
import { describeFailure, remarksOn } from "./remarks.js";
import { rerunCommand } from "./rerun.js";
import type { Sink } from "./sink.js";
import { StatusLine } from "./status-line.js";
import { clockFor } from "./timestamps.js";

/** The log is written and the status line redrawn together, so that the line does not flicker. */
const TICK_MS = 125;
const MOST_FAILURES_REPEATED = 10;

const MESSAGES = {
  succeeded: "Session ended successfully",
  failed: "Session ended with errors; see Task logs for details",
  canceled: "Session was interrupted",
} as const;

/** Shows a run: its log as it goes, a status line on a terminal, and its result. */
export class Report {
  readonly #jobName: string;
  readonly #flags: RunFlags;
  readonly #sink: Sink;
  readonly #format: Format;
  readonly #clock: () => string;
  readonly #status = new StatusLine();
  #ticker: NodeJS.Timeout | undefined;
  #hasEnded = false;

  constructor(jobName: string, flags: RunFlags, sink: Sink) {
    this.#jobName = jobName;
    this.#flags = flags;
    this.#sink = sink;
    this.#format = FORMATS[outputFormatOf(flags)];
    this.#clock = clockFor(flags.timestampFormat);
  }

  readonly hear = (event: SessionEvent): Promise<void> | undefined => {
    if (event.type === "line") return this.log(event.text);
    if (event.type === "session-start") this.#begin();
    this.#status.hear(event, performance.now());
    let waiting: Promise<void> | undefined;
    for (const remark of remarksOn(event, this.#flags.verbose ?? false)) waiting = this.log(remark);
    return waiting;
  };

  log(message: string): Promise<void> | undefined {
    // A late interrupt must not put a line after the end of a JSON object.
    if (this.#hasEnded) return undefined;
    return this.#sink.add(this.#format.entry(this.#clock(), message, false));
  }

  async end(file: string, result: RunResult): Promise<void> {
    this.#hasEnded = true;
    clearInterval(this.#ticker);
    await this.#sink.flush();
    if (outputFormatOf(this.#flags) === "human-readable" && !this.#sink.error)
      repeatFailures(result);
    void this.#sink.add(this.#format.ending(this.#summaryOf(file, result)));
    await this.#sink.flush();
  }

  #begin(): void {
    const first = `Running the job ${visible(this.#jobName)}`;
    void this.#sink.add(this.#format.entry(this.#clock(), first, true));
    this.#ticker = setInterval(() => {
      this.#sink.tick();
      showProgress(() => this.#status.describe(performance.now()));
    }, TICK_MS).unref();
  }

  #summaryOf(file: string, result: RunResult): Summary {
    const flags = this.#flags;
    const { outcome, steps, redact } = result;
    const kept = flags.preserve
      ? `\nWorking directory preserved at: ${result.workingDirectory}`
      : "";
    const namesOneStep = flags.step !== undefined || steps.length === 1;
    return {
      status: outcome === "succeeded" ? "success" : "error",
      message: MESSAGES[outcome] + kept,
      job_name: redact(this.#jobName),
      step_name: namesOneStep ? steps.at(-1)?.name : undefined,
      duration: result.duration,
      chunks_run: result.tasksSucceeded,
      failures: result.failures.map(({ action, outcome, exitCode, message }) => ({
        ...action,
        outcome,
        exit_code: exitCode,
        message,
      })),
      skipped_steps: steps.filter((step) => step.outcome === "skipped").map(({ name }) => name),
      rerun: flags.keepGoing ? rerunCommand(file, flags, result) : undefined,
    };
  }
}

/** In a long log the failures are hard to find, and standard output may have gone to a file. */
function repeatFailures({ failures }: RunResult): void {
  if (failures.length === 0) return;
  const shown = failures.slice(0, MOST_FAILURES_REPEATED);
  const more = failures.length - shown.length;
  printMessage([
    ...shown.map((failure) => `error: ${describeFailure(failure)}`),
    ...(more > 0 ? [`The log has ${countOf(more, "more failure")}.`] : []),
  ]);
}
