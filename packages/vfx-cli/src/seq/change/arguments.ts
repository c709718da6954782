import { SequenceError } from "@org/pathseq";
import type { Renumbering } from "@org/pathseq/fs";
import { readSequence } from "@org/pathseq/notations";
import { InputError, UsageError } from "../../io/exit.js";
import { reportProblem, textsOf } from "../input.js";
import { expandTargets } from "../search.js";

export interface RenumberingFlags {
  readonly start?: string;
  readonly offset?: string;
}

export function renumberingOf({ start, offset }: RenumberingFlags): Renumbering {
  for (const [flag, text] of Object.entries({ start, offset })) {
    if (text !== undefined && !/^[-+]?\d+(\.\d+)?$/.test(text)) {
      throw new UsageError(`--${flag} takes one number, such as 1001, and not "${text}".`);
    }
  }
  return { start: start?.replace("+", ""), offset: offset?.replace("+", "") };
}

/** The frames to work on: globs are expanded, and `-` stands for the lines of standard input. */
export const sourcesOf = async (args: readonly string[]): Promise<string[]> =>
  textsOf(await expandTargets(args));

/** The arguments before the last, and the last, which usage calls `name`. */
export function splitLast(args: readonly string[], name: string): [string[], string] {
  const last = args.at(-1);
  if (args.length < 2 || last === undefined) {
    throw new UsageError(`missing required argument '${name}'`);
  }
  return [args.slice(0, -1), last];
}

/** Ends the command with what the library refused, pointing into the argument that it is about. */
export function reportRefusal(error: unknown, args: readonly string[]): void {
  if (!(error instanceof SequenceError)) throw error;
  const culprit = error.span && args.find((text) => refusalOf(text) === error.message);
  if (!culprit) throw new InputError(error.message);
  reportProblem(error, culprit);
}

function refusalOf(text: string): string | undefined {
  try {
    readSequence(text);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
