import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createJob } from "@org/openjd-template";
import { onTestFinished } from "vitest";
import { runJob } from "../src/index.js";

/** An action that runs JavaScript. */
export const node = (code, more = {}) => ({
  command: process.execPath,
  args: ["-e", code],
  ...more,
});
export const sh = (script, more = {}) => ({ command: "sh", args: ["-c", script], ...more });
/** An action that prints these lines. */
export const print = (...lines) => ({ command: "printf", args: ["%s\\n", ...lines] });

export const step = (name, onRun, more = {}) => ({ name, script: { actions: { onRun } }, ...more });
export const environment = (name, actions, more = {}) => ({ name, script: { actions }, ...more });
export const frames = (range, more = {}) => ({
  parameterSpace: { taskParameterDefinitions: [{ name: "F", type: "INT", range, ...more }] },
});
export const after = (...names) => ({ dependencies: names.map((dependsOn) => ({ dependsOn })) });

export function jobOf(steps, more = {}, options = {}) {
  const template = { specificationVersion: "jobtemplate-2023-09", name: "Test", steps, ...more };
  return createJob(JSON.stringify(template), options);
}

/** Runs a job. Gives its result, with all its `events` and the `lines` that its actions printed. */
export async function run(job, { onEvent, ...options } = {}) {
  const events = [];
  const result = await runJob(job, {
    ...options,
    onEvent(event) {
      events.push(event);
      return onEvent?.(event);
    },
  });
  const textsOf = (wanted) => events.filter(({ type }) => type === wanted).map(({ text }) => text);
  return { ...result, events, lines: textsOf("line"), notices: textsOf("notice") };
}

/** Runs a job of one task. */
export const runOne = (action, options) => run(jobOf([step("S", action)]), options);

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "session-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** In a container nothing may reap an orphan, so a zombie counts as gone. */
export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync("/proc") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "latin1"));
  } catch {
    return false;
  }
}

/** The ids in the lines that read `pid N`. Any that still runs when the test ends is killed. */
export function pidsIn(lines) {
  const pids = lines.filter((line) => line.startsWith("pid ")).map((line) => Number(line.slice(4)));
  onTestFinished(() => {
    for (const pid of pids.filter(isAlive)) process.kill(pid, "SIGKILL");
  });
  return pids;
}
