import { dirname } from "node:path";
import { SequenceError } from "@org/pathseq";
import { applyPlan, type ChangePlan, findUnfinishedChanges } from "@org/pathseq/fs";
import { ExitStatus, InputError } from "../../io/exit.js";
import { exactUnlessTerminal, printLines, printMessage } from "../../io/output.js";
import { jsonLine } from "../../io/terminal.js";
import { printPaths } from "../search.js";
import { reportRefusal } from "./arguments.js";
import { runInterruptibly } from "./interruptible.js";
import { faultLines, gapWarnings, recoverHint, stepLine, summaryLines } from "./plan-text.js";

const WORDS = {
  copy: { doing: "Copying", done: "copied" },
  move: { doing: "Moving", done: "moved" },
  remove: { doing: "Removing", done: "removed" },
} as const;

export interface ExecuteFlags {
  readonly dryRun?: boolean;
  readonly verify?: boolean;
  readonly json?: boolean;
}

/** Gives the plan, or else reports why there is none. */
export async function planOrReport(
  planning: Promise<ChangePlan>,
  args: readonly string[],
): Promise<ChangePlan | undefined> {
  try {
    return await planning;
  } catch (error) {
    // A removal that was killed may have hidden every frame.
    if (error instanceof SequenceError && error.code === "not-found") {
      throw new InputError(error.message, await recoverHints(args));
    }
    reportRefusal(error, args);
    return undefined;
  }
}

/** Prints a plan's faults, or its steps for a dry run, or else applies it and says what was done. */
export async function execute(plan: ChangePlan, flags: ExecuteFlags): Promise<void> {
  const first = plan.steps[0];
  let applied = false;
  if (plan.faults.length > 0) {
    process.exitCode = ExitStatus.problems;
    if (!flags.json) printMessage(faultLines(plan));
  } else if (!first) {
    applied = !flags.dryRun;
    if (!flags.json) printMessage(["There is nothing to change."]);
  } else {
    const { doing, done } = WORDS[first.action];
    if (!flags.dryRun) {
      applied = await apply(plan, doing, !!flags.verify);
    }
    if (!flags.json && (applied || flags.dryRun)) {
      const lines = applied ? summaryLines(done, plan) : plan.steps.map(stepLine);
      await printPaths(lines.map(exactUnlessTerminal));
      for (const warning of gapWarnings(plan)) printMessage([warning]);
    }
  }
  if (flags.json) await printLines([jsonLine({ applied, ...plan })]);
}

async function apply(plan: ChangePlan, activity: string, verify: boolean): Promise<boolean> {
  try {
    return await runInterruptibly(activity, (options) => applyPlan(plan, { ...options, verify }));
  } catch (error) {
    if (!(error instanceof SequenceError)) throw error;
    const targets = plan.steps.map((step) => (step.action === "remove" ? step.from : step.to));
    const hints = error.code === "change-unfinished" ? await recoverHints(targets) : [];
    throw new InputError(error.message, hints);
  }
}

/** For each folder of these paths that holds an unfinished change. */
async function recoverHints(paths: readonly string[]): Promise<string[]> {
  const hints: string[] = [];
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    const changes = await findUnfinishedChanges(folder).catch(() => []);
    if (changes.length > 0) hints.push(recoverHint(folder));
  }
  return hints;
}
