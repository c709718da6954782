import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { frames, isAlive, jobFolder, lineIn, sh, startRun, step } from "./running-vfx.js";

const note = (file, text) => `echo ${text} >>"{{Param.Notes}}/${file}"`;

/** Runs a script in two environments, and waits until it and a child of its own have started. */
async function started(script, { more = {}, onExit = note("exited", "inner"), reads = true } = {}) {
  const begin = `sleep 600 & ${note("started", "$$ $! $OPENJD_SESSION_WORKING_DIR")}`;
  const cwd = jobFolder(
    [
      step(
        "S",
        sh(
          script.replace("BEGIN", () => begin),
          more,
        ),
        frames("1-2"),
      ),
    ],
    {
      parameterDefinitions: [{ name: "Notes", type: "PATH" }],
      jobEnvironments: [
        { name: "Outer", script: { actions: { onExit: sh(note("exited", "outer")) } } },
        { name: "Inner", script: { actions: { onExit: sh(onExit) } } },
      ],
    },
  );
  const { child, ended } = startRun(cwd, ["-p", "Notes=."]);
  if (reads) child.stdout.resume();
  const [shell, sleeper, directory] = (await lineIn(join(cwd, "started"))).split(" ");
  const leftovers = () => [...[shell, sleeper].filter(isAlive), ...[directory].filter(existsSync)];
  return { child, ended, leftovers, at: (name) => join(cwd, name) };
}

async function expectCleanEnd({ ended, leftovers, at }) {
  expect((await ended).status).toBe(1);
  expect(await lineIn(at("exited"))).toBe("inner\nouter");
  await expect.poll(leftovers, { timeout: 20_000 }).toEqual([]);
}

test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s cancels the task, and cleans up", async (signal) => {
  const run = await started("BEGIN; wait");
  run.child.kill(signal);
  await expectCleanEnd(run);
});

test("a failure cleans up", async () => {
  await expectCleanEnd(await started("exec >/dev/null 2>&1; BEGIN; exit 5"));
});

test("a timeout fires and cleans up while the reader takes nothing", async () => {
  const run = await started("BEGIN; yes", { more: { timeout: 2 }, reads: false });
  await expect.poll(() => run.leftovers().length, { timeout: 120_000 }).toBeLessThan(2);
  run.child.stdout.resume();
  await expectCleanEnd(run);
});

test("SIGTERM ends the run although the reader takes nothing", async () => {
  const run = await started("BEGIN; yes", { reads: false });
  await expect.poll(() => run.child.stdout.readableLength, { timeout: 120_000 }).toBeGreaterThan(0);
  run.child.kill("SIGTERM");
  await expectCleanEnd(run);
});

test("a closed pipe cancels the run, quietly", async () => {
  const run = await started("BEGIN; yes");
  run.child.stdout.destroy();
  await expectCleanEnd(run);
  expect((await run.ended).stderr).toBe("");
});

test("a second Ctrl+C does not wait for the notice to run out", async () => {
  const cancelation = { mode: "NOTIFY_THEN_TERMINATE", notifyPeriodInSeconds: 600 };
  const script = `trap '${note("told", "yes")}' TERM; BEGIN; while :; do sleep 0.05; done`;
  const { child, ended, leftovers, at } = await started(script, { more: { cancelation } });
  child.kill("SIGINT");
  await lineIn(at("told"));
  child.kill("SIGINT");
  expect((await ended).status).toBe(1);
  expect([leftovers(), existsSync(at("exited"))]).toEqual([[], false]);
});

test("a second Ctrl+C ends an exit that hangs", async () => {
  const onExit = `${note("leaving", "$$")}; sleep 290`;
  const { child, ended, leftovers, at } = await started("BEGIN; wait", { onExit });
  child.kill("SIGINT");
  const exiting = await lineIn(at("leaving"));
  child.kill("SIGINT");
  expect((await ended).status).toBe(1);
  expect([leftovers(), isAlive(exiting), existsSync(at("exited"))]).toEqual([[], false, false]);
});
