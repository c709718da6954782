import { printLines } from "../io/output.js";
import { jsonLine } from "../io/terminal.js";

/** The result of a command for programs to read, with the two keys that all of `openjd`'s have. */
export interface Result {
  readonly status: "success" | "error";
  readonly message: string;
  readonly [key: string]: unknown;
}

export async function printResult(result: Result, format: "json" | "yaml"): Promise<void> {
  if (format === "json") return printLines([jsonLine(result)]);
  const { stringify } = await import("yaml");
  // Python's readers follow YAML 1.1, which needs quotes round more texts than 1.2 does.
  const text = stringify(result, {
    compat: "yaml-1.1",
    lineWidth: 0,
    aliasDuplicateObjects: false,
  });
  return printLines([text], "");
}
