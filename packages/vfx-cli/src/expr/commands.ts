import type { Command } from "commander";

export function addExprCommands(program: Command): void {
  program.command("expr").description("Evaluate OpenJD expressions.");
}
