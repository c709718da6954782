import { accessSync, constants, statSync } from "node:fs";
import { extname, isAbsolute, resolve } from "node:path";
import { SessionError } from "../errors.js";
import { type Variables, windowsVariable } from "./variables.js";

const USUAL_PATHEXT = ".COM;.EXE;.BAT;.CMD";

/** The absolute path of the program that a command names, for an action with these variables. */
export function findCommand(command: string, directory: string, variables: Variables): string {
  const find = process.platform === "win32" ? findOnWindows : findOnPosix;
  return find(command, directory, variables);
}

export function cannotRun(command: string, reason: string): SessionError {
  return new SessionError("cannot-run", `The command "${command}" cannot be run: ${reason}.`);
}

function notFound(command: string, where: string): SessionError {
  return new SessionError("command-not-found", `The command "${command}" was not found${where}.`);
}

function findOnPosix(command: string, directory: string, { PATH }: Variables): string {
  if (command.includes("/")) {
    // Joined as it is: after a link, `..` is not the folder that the text suggests.
    const path = isAbsolute(command) ? command : `${directory}/${command}`;
    const kind = kindOf(path);
    if (!kind) throw notFound(command, isAbsolute(command) ? "" : " in the working directory");
    if (kind === "folder") throw cannotRun(command, "it is a folder");
    if (isExecutable(path)) return path;
    throw cannotRun(
      command,
      "it has no permission to execute (an embedded file needs `runnable: true`)",
    );
  }
  let unusable: string | undefined;
  for (const folder of PATH ? PATH.split(":") : []) {
    const path = `${isAbsolute(folder) ? folder : resolve(directory, folder)}/${command}`;
    if (kindOf(path) !== "file") continue;
    if (isExecutable(path)) return path;
    unusable ??= path;
  }
  if (unusable) throw cannotRun(command, `${unusable} has no permission to execute`);
  throw notFound(command, PATH ? " on the action's PATH" : ", since the action has no PATH");
}

function findOnWindows(command: string, directory: string, variables: Variables): string {
  const listed = (text = ""): string[] => text.replaceAll('"', "").split(";").filter(Boolean);
  const suffixes = listed(windowsVariable(variables, "PATHEXT") || USUAL_PATHEXT);
  const names = [...(extname(command) ? [command] : []), ...suffixes.map((end) => command + end)];
  const isBare = !/[\\/:]/.test(command);
  const folders = [directory, ...(isBare ? listed(windowsVariable(variables, "PATH")) : [])];
  for (const folder of folders) {
    for (const name of names) {
      const path = resolve(directory, folder, name);
      if (kindOf(path) === "file") return path;
    }
  }
  if (isAbsolute(command) && kindOf(command) === "file") return command;
  throw notFound(command, isBare ? " in the working directory or on the action's PATH" : "");
}

function kindOf(path: string): "file" | "folder" | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? "folder" : "file");
  } catch {
    // A folder on the PATH that cannot be searched is passed over, as a shell does.
    return undefined;
  }
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
