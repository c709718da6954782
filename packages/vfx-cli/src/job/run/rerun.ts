import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { RunResult } from "@org/openjd-session";
import { reprSh } from "@org/shell-repr";
import type { RunFlags } from "./flags.js";

/** A longer list of tasks goes in a file, so that the command can still be pasted. */
const LONGEST_INLINE_LIST = 2000;
const IS_WINDOWS = process.platform === "win32";

/** The command line that runs the failed tasks again, and then the steps that were not finished. */
export function rerunCommand(file: string, flags: RunFlags, result: RunResult): string | undefined {
  const commands = result.steps.flatMap(({ name, outcome }) => {
    if (outcome === "succeeded") return [];
    const tasks = outcome === "failed" ? failedTasks(name, result) : firstChoice(name, flags);
    const args = [file, ...jobFlags(flags), "--step", name, ...tasks, "--keep-going"];
    return `vfx job run ${args.map((arg) => quote(result.redact(arg))).join(" ")}`;
  });
  return commands.join(" && ") || undefined;
}

/** A flag with each of its values, or nothing if it has none. */
function given(flag: string, values: string | readonly string[] | undefined): string[] {
  return [values ?? []].flat().flatMap((value) => [flag, value]);
}

function jobFlags(flags: RunFlags): string[] {
  return [
    ...given("-p", flags.jobParam),
    ...given("--env", flags.env),
    ...given("--path-mapping-rules", flags.pathMappingRules),
    ...given("--extensions", flags.extensions?.join(",")),
    ...given("--dialect", flags.dialect),
    ...given("--working-dir", flags.preserve ? undefined : flags.workingDir),
  ];
}

/** The flags that chose a step's tasks in this run. */
function firstChoice(step: string, flags: RunFlags): string[] {
  const { shard, maximumTasks = Infinity } = flags;
  const isOnlyADependency = flags.step !== undefined && step !== flags.step;
  if (isOnlyADependency) return [];
  return [
    ...given("--task-param", flags.taskParam),
    ...given("--tasks", flags.tasks),
    ...given("--maximum-tasks", maximumTasks < Infinity ? String(maximumTasks) : undefined),
    ...given("--shard", shard && `${shard.number}/${shard.count}`),
  ];
}

function failedTasks(step: string, { failures }: RunResult): string[] {
  const tasks = failures.flatMap(({ action }) =>
    action.kind === "task" && action.step === step ? [action.parameters] : [],
  );
  if (tasks.length === 1) {
    const values = Object.entries(tasks[0] ?? {}).map(([name, text]) => `${name}=${text}`);
    return given("--task-param", values);
  }
  const list = JSON.stringify(tasks);
  // cmd.exe and PowerShell have no common way to quote JSON.
  if (list.length <= LONGEST_INLINE_LIST && !IS_WINDOWS) return ["--tasks", list];
  try {
    const path = join(mkdtempSync(join(tmpdir(), "vfx-")), "failed-tasks.json");
    writeFileSync(path, `${list}\n`);
    return ["--tasks", `file://${path}`];
  } catch {
    // A full disk may be the very reason that the tasks failed.
    return ["--tasks", list];
  }
}

function quote(arg: string): string {
  if (!IS_WINDOWS) return reprSh(arg);
  if (/^[\w=:./\\-]+$/.test(arg)) return arg;
  return `"${arg.replace(/(\\*)("|$)/g, (_, slashes, end) => slashes + slashes + (end && '\\"'))}"`;
}
