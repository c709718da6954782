import type { Dialect, HostPathFormat } from "@org/openjd-expr";
import { type Command, InvalidArgumentError, Option } from "commander";

/** The flags of every command that evaluates expressions. */
export interface LanguageFlags {
  readonly pathFormat?: HostPathFormat;
  readonly dialect?: Dialect;
}

export function addLanguageFlags(command: Command): Command {
  const dialect = new Option(
    "--dialect <dialect>",
    "of the expression language (default: 2026-02)",
  );
  return command
    .option("--path-format <format>", "POSIX or WINDOWS (default: this machine's)", parsePathFormat)
    .addOption(dialect.choices(["2026-02", "2026-12"]));
}

function parsePathFormat(text: string): string {
  if (/^(?:posix|windows)$/i.test(text)) return text.toUpperCase();
  throw new InvalidArgumentError("Write POSIX or WINDOWS.");
}

/** Makes a flag repeatable. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
