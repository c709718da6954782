import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { bin, folderWith } from "./run-vfx.js";

export const sh = (script, more = {}) => ({ command: "sh", args: ["-c", script], ...more });
export const step = (name, onRun, more = {}) => ({ name, script: { actions: { onRun } }, ...more });
export const frames = (range) => ({
  parameterSpace: { taskParameterDefinitions: [{ name: "F", type: "INT", range }] },
});

/** A temporary folder that holds a template of these steps, as job.json. */
export function jobFolder(steps, more = {}, files = {}) {
  const template = { specificationVersion: "jobtemplate-2023-09", name: "Test", steps, ...more };
  return folderWith({ "job.json": JSON.stringify(template), ...files });
}

/** Starts `vfx job run job.json`. Nothing reads its standard output unless the test does. */
export function startRun(cwd, flags = [], nodeFlags = []) {
  const args = [...nodeFlags, bin, "job", "run", "job.json", ...flags];
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  onTestFinished(() => child.kill("SIGQUIT"));
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  const ended = Promise.all([once(child, "exit"), once(child.stderr, "end")]);
  return { child, ended: ended.then(([[status]]) => ({ status, stderr })) };
}

/** The line that an action writes to a file, once it has. */
export async function lineIn(path) {
  const read = () => (existsSync(path) ? readFileSync(path, "utf8") : "");
  await expect.poll(read, { timeout: 120_000 }).toMatch(/\n$/);
  return read().trimEnd();
}

/** In a container nothing may reap an orphan, so a zombie counts as gone. */
export function isAlive(pid) {
  try {
    process.kill(Number(pid), 0);
    return !existsSync("/proc") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "latin1"));
  } catch {
    return false;
  }
}
