import { existsSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { after as afterSeconds } from "../src/action/timer.js";
import { listFromPs } from "../src/process/process-table.js";
import { environment, frames, isAlive, jobOf, node, pidsIn, print, run, sh, step } from "./jobs.js";

const notifying = (notifyPeriodInSeconds) => ({
  cancelation: { mode: "NOTIFY_THEN_TERMINATE", notifyPeriodInSeconds },
});
const jobEnvironments = [environment("E", { onExit: print("exited") })];

/** Starts a child in its group, and another in a session of its own. All three ignore SIGTERM. */
const FAMILY = [
  'const stay = `process.on("SIGTERM", () => 0); setInterval(() => 0, 1e5); console.log("pid " + process.pid);`;',
  "for (const detached of [false, true])",
  'child_process.spawn(process.execPath, ["-e", stay], { detached, stdio: "inherit" });',
  "eval(stay);",
].join(" ");

/** Runs a job, and aborts one of its signals once it has printed so many lines. */
function runUntil(count, job, signalName = "signal") {
  const controller = new AbortController();
  let seen = 0;
  const onEvent = ({ type }) => type === "line" && ++seen === count && controller.abort();
  return run(job, { [signalName]: controller.signal, onEvent });
}

test.each([
  ["TERMINATE", {}],
  ["NOTIFY_THEN_TERMINATE", notifying(1)],
])("a cancel by %s leaves no process and no directory, and runs the exits", async (_, mode) => {
  const job = jobOf([step("S", node(FAMILY, mode), frames("1-2"))], { jobEnvironments });
  const { outcome, failures, lines, workingDirectory } = await runUntil(3, job);
  expect(pidsIn(lines).map(isAlive)).toEqual([false, false, false]);
  expect(lines.slice(3)).toEqual(["exited"]);
  expect(outcome).toBe("canceled");
  expect(failures).toMatchObject([{ outcome: "canceled", exitCode: -9 }]);
  expect(existsSync(workingDirectory)).toBe(false);
});

test.runIf(process.platform === "linux")(
  "a cancel finds an orphan in another session",
  async () => {
    const daemon =
      'console.log("pid " + child_process.spawn("sleep", ["600"], { detached: true, stdio: "inherit" }).pid); process.exit()';
    const args = ["-c", '"$0" -e "$1"; echo ready; sleep 600', process.execPath, daemon];
    const { lines } = await runUntil(2, jobOf([step("S", { command: "sh", args })]));
    expect(pidsIn(lines).map(isAlive)).toEqual([false]);
  },
);

test("a timeout cancels the action, and fails the run", async () => {
  const action = sh('sleep 600 & echo "pid $!"; echo "pid $$"; wait', { timeout: 2 });
  const result = await run(jobOf([step("S", action, frames("1-2"))], { jobEnvironments }));
  expect(pidsIn(result.lines).map(isAlive)).toEqual([false, false]);
  expect(result.lines.slice(2)).toEqual(["exited"]);
  expect(result).toMatchObject({ outcome: "failed", failures: [{ outcome: "timed-out" }] });
  expect(existsSync(result.workingDirectory)).toBe(false);
});

test("a notice gives the deadline, and the action fails even if it then exits with 0", async () => {
  const script =
    "trap 'cat cancel_info.json; exit 0' TERM; echo ready; while :; do sleep 0.05; done";
  const start = Date.now();
  const { lines, failures } = await runUntil(1, jobOf([step("S", sh(script, notifying(600)))]));
  expect(lines[1]).toMatch(/^\{"NotifyEnd": "\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ"\}$/);
  const noticeTime = Date.parse(JSON.parse(lines[1]).NotifyEnd) - 600_000;
  expect(noticeTime).toBeGreaterThan(start - 1000);
  expect(noticeTime).toBeLessThanOrEqual(Date.now());
  expect(failures).toMatchObject([{ outcome: "canceled", exitCode: 0 }]);
});

test("the children of a shell that dies of the notice get it too", async () => {
  const child = "trap 'echo told; exit' TERM; echo ready; while :; do sleep 0.05; done";
  const action = { command: "sh", args: ["-c", 'sh -c "$0"; :', child], ...notifying(600) };
  expect((await runUntil(1, jobOf([step("S", action)]))).lines).toContain("told");
});

test("the kill signal waits for no notice and runs no exits", async () => {
  const job = jobOf([step("S", node(FAMILY, notifying(600)))], { jobEnvironments });
  const { outcome, lines, workingDirectory } = await runUntil(3, job, "killSignal");
  expect(pidsIn(lines).map(isAlive)).toEqual([false, false, false]);
  expect([outcome, lines.length, existsSync(workingDirectory)]).toEqual(["canceled", 3, false]);
});

test("a cancel during an exit ends that exit alone", async () => {
  const slow = environment("Slow", { onExit: sh("echo leaving; sleep 600") });
  const job = jobOf([step("S", { command: "true" })], {
    jobEnvironments: [...jobEnvironments, slow],
  });
  expect(await runUntil(1, job)).toMatchObject({
    outcome: "canceled",
    lines: ["leaving", "exited"],
  });
});

test.each(["session-start", "job-progress", "action-start"])(
  "a cancel at %s starts no task",
  async (when) => {
    const controller = new AbortController();
    const onEvent = ({ type }) => type === when && controller.abort();
    const result = await run(jobOf([step("S", print("task"))]), {
      signal: controller.signal,
      onEvent,
    });
    expect(result).toMatchObject({ outcome: "canceled", lines: [], tasksSucceeded: 0 });
  },
);

test.each([
  [
    "throws",
    (error) => {
      throw error;
    },
  ],
  ["rejects", (error) => Promise.reject(error)],
])("a listener that %s cancels the run, which then throws its error", async (_, fail) => {
  const [error, heard] = [new Error("full"), []];
  const onEvent = (event) => {
    heard.push(event.workingDirectory ?? event.pid);
    return event.type === "line" && fail(error);
  };
  await expect(run(jobOf([step("S", sh("echo a; sleep 600"))]), { onEvent })).rejects.toBe(error);
  const [directory, pid] = heard.filter(Boolean);
  expect([existsSync(directory), isAlive(pid)]).toEqual([false, false]);
});

test("a timeout of months does not fire early", () => {
  vi.useFakeTimers();
  const callback = vi.fn();
  afterSeconds(10_000_000, callback);
  vi.advanceTimersByTime(9_999_999_000);
  expect(callback).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1000);
  vi.useRealTimers();
  expect(callback).toHaveBeenCalledOnce();
});

test.runIf(existsSync("/bin/ps"))("ps can stand in for /proc", () => {
  expect(listFromPs().find(({ id }) => id === process.pid)).toMatchObject({ parent: process.ppid });
});
