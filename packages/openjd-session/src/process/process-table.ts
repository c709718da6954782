import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, readlinkSync } from "node:fs";

export interface ProcessEntry {
  readonly id: number;
  readonly parent: number;
  /** The id of its POSIX session, or of its process group where `ps` cannot tell the session. */
  readonly session: number;
  /** When it started, which tells it from a later process that is given the same id. */
  readonly started: string;
}

/** The living processes of a POSIX system, as far as they can be seen. */
export function listProcesses(): ProcessEntry[] {
  return process.platform === "linux" ? listFromProc() : listFromPs();
}

/** Whether a process has this file as its standard output or error. Only Linux can tell. */
export function printsTo(id: number, path: string): boolean {
  return [1, 2].some((fd) => attempt(() => readlinkSync(`/proc/${id}/fd/${fd}`)) === path);
}

function listFromProc(): ProcessEntry[] {
  const ids = attempt(() => readdirSync("/proc"))?.filter((name) => /^\d+$/.test(name)) ?? [];
  return ids.flatMap((id) => {
    const stat = attempt(() => readFileSync(`/proc/${id}/stat`, "latin1"));
    if (!stat) return [];
    // The program's name comes before these fields, in brackets, and may hold any character.
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const [state, parent, , session] = fields;
    return state === "Z" ? [] : [entryOf(id, parent, session, fields[19])];
  });
}

export function listFromPs(): ProcessEntry[] {
  const columns = ["pid=", "ppid=", "pgid=", "stat=", "lstart="].flatMap((name) => ["-o", name]);
  const { stdout } = spawnSync("/bin/ps", ["-A", ...columns], { encoding: "latin1" });
  return (stdout ?? "").split("\n").flatMap((line) => {
    const [id, parent, group, state, ...started] = line.trim().split(/\s+/);
    return !state || state.startsWith("Z") ? [] : [entryOf(id, parent, group, started.join(" "))];
  });
}

function entryOf(id = "", parent = "", session = "", started = ""): ProcessEntry {
  return { id: Number(id), parent: Number(parent), session: Number(session), started };
}

/** A process may end while it is being looked at. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
