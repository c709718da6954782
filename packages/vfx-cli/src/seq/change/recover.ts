import { basename, dirname } from "node:path";
import { findUnfinishedChanges, recoverChange, type UnfinishedChange } from "@org/pathseq/fs";
import { ExitStatus, InputError } from "../../io/exit.js";
import { printLines, printMessage } from "../../io/output.js";
import { jsonLine, visible } from "../../io/terminal.js";
import { reportRefusal } from "./arguments.js";
import { runInterruptibly } from "./interruptible.js";
import { countOf, stepLine } from "./plan-text.js";

interface RecoverFlags {
  readonly finish?: boolean;
  readonly undo?: boolean;
  readonly force?: boolean;
  readonly json?: boolean;
}

export async function recover(path: string, flags: RecoverFlags): Promise<void> {
  try {
    const changes = await changesAt(path);
    if (changes.length === 0) printMessage([`There is no unfinished change in ${path}`]);
    else if (!flags.finish && !flags.undo) await show(changes, !!flags.json);
    else for (const change of changes) if (!(await settle(change, flags))) return;
  } catch (error) {
    reportRefusal(error, []);
  }
}

/** Those of a folder, or the one whose journal is named. */
async function changesAt(path: string): Promise<UnfinishedChange[]> {
  const name = basename(path);
  if (!name.startsWith(".pathseq-")) return findUnfinishedChanges(path);
  const changes = await findUnfinishedChanges(dirname(path));
  const named = changes.filter(({ journal }) => basename(journal) === name);
  if (named.length === 0) throw new InputError(`there is no journal ${path}.`);
  return named;
}

async function show(changes: readonly UnfinishedChange[], json: boolean): Promise<void> {
  process.exitCode = ExitStatus.problems;
  await printLines(json ? changes.map(jsonLine) : changes.flatMap(describe).map(visible));
  if (!json) printMessage(["Add --finish to do the rest, or --undo to take back what was done."]);
}

function describe({ journal, steps, done, canUndo, owner }: UnfinishedChange): string[] {
  const [first, last] = [steps[0], steps.at(-1)];
  const folders = new Set(
    steps
      .flatMap((step) => (step.action === "remove" ? [step.from] : [step.from, step.to]))
      .map((path) => dirname(path)),
  );
  return [
    `${journal}: ${done.toLocaleString("en")} of ${countOf(steps.length, "step")} done`,
    ...(first && last ? [`  first: ${stepLine(first)}`, `  last:  ${stepLine(last)}`] : []),
    ...(folders.size > 2 ? [`  folders: ${[...folders].join(", ")}`] : []),
    ...(canUndo ? [] : ["  It has begun to delete files, so it can only be finished."]),
    ...(owner ? [`  Process ${owner.pid} on ${owner.host} may still be at work on it.`] : []),
  ];
}

async function settle({ journal, steps }: UnfinishedChange, flags: RecoverFlags): Promise<boolean> {
  const [direction, activity, outcome] = flags.undo
    ? (["undo", "Undoing", "undone"] as const)
    : (["finish", "Finishing", "finished"] as const);
  const isSettled = await runInterruptibly(activity, (options) =>
    recoverChange(journal, direction, { ...options, force: flags.force }),
  );
  if (!isSettled) return false;
  // A change that was killed while it wrote its journal has no steps that could be finished.
  const result = steps.length > 0 ? outcome : "never begun";
  await printLines([flags.json ? jsonLine({ journal, result }) : visible(`${result}  ${journal}`)]);
  return true;
}
