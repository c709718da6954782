import type { Command } from "commander";

export function addJobCommands(program: Command): void {
  program.command("job").description("Check and preview OpenJD templates.");
}
