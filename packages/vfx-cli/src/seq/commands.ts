import type { Command } from "commander";

export function addSeqCommands(program: Command): void {
  program.command("seq").description("List, expand and convert file sequences.");
}
