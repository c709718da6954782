import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { constants } from "node:os";
import { codeOf, describeSystemError, SessionError } from "../errors.js";
import type { Pipe } from "../pipe/pipe.js";
import { cannotRun, findCommand } from "./find-command.js";
import { PosixTree } from "./posix-tree.js";
import type { ProcessTree } from "./process-tree.js";
import type { Variables } from "./variables.js";
import { WindowsTree } from "./windows-tree.js";

export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  readonly directory: string;
  readonly variables: Variables;
}

export interface StartedProcess {
  readonly id: number;
  readonly tree: ProcessTree;
  /** The exit code, or minus the number of the signal that ended the process. */
  readonly exited: Promise<number>;
}

/** Starts a program with no shell and no input, apart from the runner's terminal or console. */
export async function startProcess(launch: Launch, pipe: Pipe): Promise<StartedProcess> {
  const { command, args, directory: cwd, variables: env } = launch;
  const isWindows = process.platform === "win32";
  const file = findCommand(command, cwd, env);
  const options: SpawnOptions = { cwd, env, stdio: ["ignore", pipe.writer, pipe.writer] };
  try {
    const child = isWindows
      ? await spawnOnWindows(file, launch, options)
      : spawn(file, args, { ...options, argv0: command, detached: true });
    if (child.pid === undefined) await once(child, "spawn");
    const id = child.pid as number;
    const tree = isWindows ? new WindowsTree(child) : new PosixTree(id, pipe.path);
    return { id, tree, exited: exitOf(child) };
  } catch (error) {
    throw error instanceof SessionError ? error : cannotRun(command, explain(error, cwd));
  }
}

/** `windowsHide` gives the action a console of its own, which the runner's Ctrl+C does not reach. */
async function spawnOnWindows(
  file: string,
  { command, args }: Launch,
  options: SpawnOptions,
): Promise<ChildProcess> {
  const hidden = { ...options, windowsHide: true };
  if (!/\.(?:bat|cmd)$/i.test(file)) return spawn(file, args, hidden);
  // Only cmd.exe can run a batch file, and it would read what follows these as more commands.
  if (args.some((arg) => /["\r\n]/.test(arg))) {
    throw cannotRun(command, "a batch file cannot safely be given a double quote or a line break");
  }
  const { default: spawnThroughCmd } = await import("cross-spawn");
  return spawnThroughCmd(file, args, hidden);
}

function exitOf(child: ChildProcess): Promise<number> {
  return new Promise((resolve) => {
    child.on("exit", (code, signal) => resolve(signal ? -constants.signals[signal] : (code ?? -1)));
    // A kill that fails is an error too, after which the process still exits in its own time.
    child.on("error", () => {});
  });
}

function explain(error: unknown, directory: string): string {
  if (codeOf(error) !== "ENOENT") return describeSystemError(error);
  if (!existsSync(directory)) return "the working directory has been removed";
  return "the interpreter that it names was not found (check its #! line, and that no CR ends it)";
}
