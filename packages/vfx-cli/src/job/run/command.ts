import type { Shard } from "@org/openjd-session";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addOutputFlags, addSessionFlags, JOB_ARGUMENT } from "../flags.js";
import type { RunFlags } from "./flags.js";

export function addRunCommand(job: Command): void {
  const run = job
    .command("run")
    .description("Run a job on this machine. This runs the template's code, with your rights.")
    .argument("<file>", JOB_ARGUMENT);
  const timestamps = new Option("--timestamp-format <format>", "of the log (default: relative)");
  addSessionFlags(run, "the most tasks to run of each step (default: all)")
    .option("--shard <K/N>", "run the Kth of N shares of a step's tasks", parseShard)
    .option("--keep-going", "run on after a failed task, and show how to run the failed ones again")
    .option("--working-dir <dir>", "the session's folder, new or empty (default: a temporary one)")
    .option("--preserve", "keep the session's folder at the end")
    .option("--verbose", "also log the session's folder, process ids and times")
    .addOption(timestamps.choices(["relative", "local", "utc"]));
  addOutputFlags(run).action(async (file: string, flags: RunFlags) =>
    (await import("./run.js")).run(file, flags),
  );
}

function parseShard(text: string): Shard {
  const [number = 0, count = 0] = /^(\d{1,15})\/(\d{1,15})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (number >= 1 && number <= count) return { number, count };
  throw new InvalidArgumentError("Write K/N with K from 1 to N, such as 2/8.");
}
