import { type RunOptions, runJob, SessionError } from "@org/openjd-session";
import type { Job } from "@org/openjd-template";
import { describeSystemError, ExitStatus, InputError, UsageError } from "../../io/exit.js";
import { printMessage } from "../../io/output.js";
import { clearProgress } from "../../io/progress.js";
import { chooseTasks } from "../choose-tasks.js";
import { withInputs } from "../diagnostics.js";
import { OWN_FORMAT, outputFormatOf } from "../flags.js";
import { loadJob } from "../load-job.js";
import type { RunFlags } from "./flags.js";
import { onInterrupts } from "./interrupts.js";
import { Report } from "./report.js";
import { Sink } from "./sink.js";

/** After a second Ctrl+C, the result is still written if the reader takes it this soon. */
const LAST_WORDS_MS = 100;

export function run(file: string, flags: RunFlags): Promise<void> {
  if ((flags.pathFormat ?? OWN_FORMAT) !== OWN_FORMAT) {
    throw new UsageError(
      `a job runs with this machine's ${OWN_FORMAT} paths. To see it with ${flags.pathFormat} paths, use \`vfx job preview\`.`,
    );
  }
  return withInputs(async (inputs) => {
    const job = await loadJob(file, flags, inputs, { pathFormat: OWN_FORMAT });
    const { shard, keepGoing, preserve, workingDir: workingDirectory } = flags;
    const choice = await chooseTasks(job, flags, inputs);
    // As for `openjd run`, 0 is no limit.
    const maximumTasks = choice.maximumTasks || undefined;
    const options = { ...choice, maximumTasks, shard, keepGoing, preserve, workingDirectory };
    try {
      await runAndReport(job, options, file, flags);
    } catch (error) {
      if (!(error instanceof SessionError)) throw error;
      throw new (error.code === "invalid-shard" ? UsageError : InputError)(error.message);
    }
  }, outputFormatOf(flags));
}

async function runAndReport(
  job: Job,
  options: RunOptions,
  file: string,
  flags: RunFlags,
): Promise<void> {
  const [canceler, killer] = [new AbortController(), new AbortController()];
  const sink = new Sink(() => canceler.abort());
  const report = new Report(job.name, flags, sink);
  let isInterrupted = false;
  onInterrupts({
    cancel() {
      isInterrupted = true;
      void report.log("Interrupted. Exiting the environments; press Ctrl+C again to end at once.");
      sink.hurry();
      canceler.abort();
    },
    kill() {
      isInterrupted = true;
      sink.hurry(LAST_WORDS_MS);
      killer.abort();
    },
  });
  // Whatever else ends this process, such as a crash, must not leave the action running.
  process.on("exit", () => killer.abort());
  // A terminal that has hung up must not keep the environments from being exited.
  process.stderr.on("error", () => {});

  const signals = { signal: canceler.signal, killSignal: killer.signal };
  const result = await runJob(job, { ...options, ...signals, onEvent: report.hear });
  await report.end(file, result);

  const isLogLost = sink.error !== undefined && sink.error.code !== "EPIPE";
  if (isLogLost) printMessage([`error: cannot write the log: ${describeSystemError(sink.error)}.`]);
  if (result.outcome !== "succeeded" || isLogLost) process.exitCode = ExitStatus.problems;
  if (isInterrupted) {
    // What a stalled reader has not taken would keep this process alive.
    clearProgress();
    process.exit(ExitStatus.problems);
  }
}
