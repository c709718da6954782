// The flags that several sequence commands share. This file loads no library, to keep the start quick.
import type { CollectOptions } from "@org/pathseq";
import type { Notation } from "@org/pathseq/notations";
import { type Command, Option } from "commander";

const NOTATIONS: readonly Notation[] = ["pathseq", "printf", "houdini", "fileseq", "brackets"];
const FROM = "how the sequences are written (default: any spelling that can mean only one thing)";

/** The flags that say how arguments are read and names are grouped. */
export interface ReadingFlags extends CollectOptions {
  readonly from?: Notation;
  readonly all?: boolean;
  readonly lastNumber?: boolean;
}

/** A flag that names a notation, or OpenJD's ranges, which are only numbers. */
export const notationOption = (flag: string, description = FROM): Option =>
  new Option(`${flag} <notation>`, description).choices([...NOTATIONS, "openjd"]);

/** `--from`, for a command whose arguments name files. */
export const fromOption = (): Option => new Option("--from <notation>", FROM).choices(NOTATIONS);

export function withReadingOptions(command: Command): Command {
  return command
    .addOption(fromOption())
    .option("--ignore-case", "let names and patterns differ in case (always so on Windows)");
}
