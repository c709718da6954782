import type { Command } from "commander";

export function addRamsesCommands(program: Command): void {
  program.command("ramses").description("Read, build and audit Ramses names.");
}
