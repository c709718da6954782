import { createInterface } from "node:readline";
import { type ChangePlan, planRemove } from "@org/pathseq/fs";
import { ExitStatus, UsageError } from "../../io/exit.js";
import { printMessage } from "../../io/output.js";
import type { ReadingFlags } from "../flags.js";
import { abridge } from "../input.js";
import { libraryOptions } from "../options.js";
import { sourcesOf } from "./arguments.js";
import { type ExecuteFlags, execute, planOrReport } from "./execute.js";
import { countOf } from "./plan-text.js";

interface RemoveFlags extends ReadingFlags, ExecuteFlags {
  readonly yes?: boolean;
}

export async function remove(args: readonly string[], flags: RemoveFlags): Promise<void> {
  const plan = await planOrReport(planRemove(await sourcesOf(args), libraryOptions(flags)), args);
  if (!plan) return;
  const wouldRemove = !flags.dryRun && plan.faults.length === 0 && plan.steps.length > 0;
  if (wouldRemove && !flags.yes && !(await confirm(plan, args))) {
    printMessage(["Nothing was removed."]);
    process.exitCode = ExitStatus.problems;
    return;
  }
  await execute(plan, flags);
}

async function confirm(
  { sequences, steps }: ChangePlan,
  args: readonly string[],
): Promise<boolean> {
  const files = countOf(steps.length, "file");
  if (!process.stdin.isTTY || !process.stderr.isTTY || args.includes("-")) {
    throw new UsageError(`there is no terminal to ask on. To remove ${files}, add --yes.`);
  }
  printMessage(sequences.map(({ from }) => abridge(from, 300)));
  process.stderr.write(`Remove ${files} for good? [y/N] `);
  const lines = createInterface({ input: process.stdin });
  try {
    for await (const answer of lines) return /^y(es)?$/i.test(answer.trim());
    return false;
  } finally {
    lines.close();
  }
}
