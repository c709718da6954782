import { planCopy, planMove } from "@org/pathseq/fs";
import type { ReadingFlags } from "../flags.js";
import { libraryOptions } from "../options.js";
import { type RenumberingFlags, renumberingOf, sourcesOf, splitLast } from "./arguments.js";
import { type ExecuteFlags, execute, planOrReport } from "./execute.js";

interface TransferFlags extends ReadingFlags, RenumberingFlags, ExecuteFlags {
  readonly force?: boolean;
  readonly hold?: boolean;
}

export async function transfer(
  action: "copy" | "move",
  args: readonly string[],
  flags: TransferFlags,
): Promise<void> {
  const [sources, destination] = splitLast(args, "destination");
  const { force, hold } = flags;
  const options = { ...libraryOptions(flags), ...renumberingOf(flags), force, hold };
  const planner = action === "copy" ? planCopy : planMove;
  const plan = await planOrReport(planner(await sourcesOf(sources), destination, options), args);
  if (plan) await execute(plan, flags);
}
