import type { Command } from "commander";
import { addLanguageFlags, collect } from "../flags.js";
import type { EvalFlags } from "./eval.js";

export function addExprCommands(program: Command): void {
  const evaluate = program
    .command("expr")
    .description("Evaluate OpenJD expressions.")
    .command("eval")
    .description("Print the value of an expression.")
    .argument("<expression>", "without the {{ }}")
    .option(
      "-s, --symbol <symbol>",
      "NAME[:TYPE]=VALUE, or NAME:TYPE if unknown (repeatable)",
      collect,
    )
    .option("--type <type>", "convert the result, for example to 'list[string]'");
  addLanguageFlags(evaluate)
    .option("--json", "print the type, the text and the budget used")
    // So that an expression can start with a minus sign.
    .allowUnknownOption()
    .action(async (expression: string, flags: EvalFlags) =>
      (await import("./eval.js")).evaluate(expression, flags),
    );
}
