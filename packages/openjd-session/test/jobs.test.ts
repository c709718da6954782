import { existsSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openSession, runJob } from "../src/index.js";
import { ChunkSizer } from "../src/job/chunk-sizer.js";
import { planRun } from "../src/job/plan.js";
import { after, environment, frames, jobOf, print, run, sh, step } from "./jobs.js";

const printing = (name, more) =>
  step(name, print(`${name}{{Task.Param.F}}`), { ...frames("1-3"), ...more });

function chunked(range, chunks) {
  const space = frames(range, {
    type: "CHUNK[INT]",
    chunks: { rangeConstraint: "CONTIGUOUS", ...chunks },
  });
  return jobOf([step("S", print("{{Task.Param.F}}"), space)], { extensions: ["TASK_CHUNKING"] });
}

describe("choosing tasks", () => {
  const job = jobOf([printing("B", after("A")), printing("A"), printing("C")]);

  test.each([
    [{}, "A1 A2 A3 B1 B2 B3 C1 C2 C3"],
    [{ maximumTasks: 1 }, "A1 B1 C1"],
    [{ steps: ["B"] }, "B1 B2 B3"],
    [{ steps: ["B"], runDependencies: true, maximumTasks: 1 }, "A1 A2 A3 B1"],
    [{ steps: ["A", "B"], tasks: [{ F: 3 }, { F: "1" }] }, "A1 A2 A3 B3 B1"],
    [{ steps: ["A", "C"], shard: { number: 1, count: 2 } }, "A1 A3 C1 C3"],
    [{ steps: ["A"], shard: { number: 4, count: 4 } }, ""],
  ])("%j", async (options, lines) => {
    const result = await run(job, options);
    expect([result.outcome, result.lines.join(" ")]).toEqual(["succeeded", lines]);
  });

  test.each([
    [{ steps: ["D"] }, "unknown-step"],
    [{ tasks: [{ F: 4 }] }, "unknown-task"],
    [{ maximumTasks: Number.NaN }, "invalid-argument"],
    [{ steps: ["A"], shard: { number: 0, count: 2 } }, "invalid-shard"],
    [{ steps: ["A"], shard: { number: 1.5, count: 2 } }, "invalid-shard"],
    [{ shard: { number: 1, count: 2 } }, "invalid-shard"],
    [{ steps: ["B"], runDependencies: true, shard: { number: 1, count: 2 } }, "invalid-shard"],
  ])("%j is refused before anything happens", async (options, code) => {
    const events = [];
    const onEvent = (event) => events.push(event);
    await expect(runJob(job, { ...options, onEvent })).rejects.toMatchObject({ code });
    expect(events).toEqual([]);
  });

  test("the shares have each task exactly once, even where chunks would adapt", () => {
    const upTo = (max) => fc.integer({ min: 1, max });
    fc.assert(
      fc.property(upTo(60), upTo(7), upTo(12), (last, defaultTaskCount, count) => {
        const job = chunked(`1-${last}`, { defaultTaskCount, targetRuntimeSeconds: 60 });
        const shares = Array.from({ length: count }, (_, index) => {
          const [{ tasks, weight }] = planRun(job, { shard: { number: index + 1, count } });
          const chunks = [...tasks].map(({ parameters }) => parameters.F);
          expect(weight).toBe(chunks.length);
          return chunks;
        });
        const all = [...job.steps[0].tasks].map(({ parameters }) => parameters.F);
        expect(shares.flat().sort()).toEqual(all.sort());
      }),
    );
  });

  test("a share of a huge step is found without listing the rest", async () => {
    const job = jobOf([printing("A", frames("1-3000000000000"))]);
    const { lines } = await run(job, { shard: { number: 7, count: 1e12 } });
    expect(lines).toEqual(["A7", "A1000000000007", "A2000000000007"]);
  });
});

test.each(["bun", "deno"])("%s is refused, since it would lose the output", async (runtime) => {
  process.versions[runtime] = "1.0.0";
  const running = runJob(jobOf([printing("A")]));
  delete process.versions[runtime];
  await expect(running).rejects.toMatchObject({ code: "unsupported-runtime" });
});

describe("after a failed task", () => {
  const flaky = step("A", sh("echo A{{Task.Param.F}}; test {{Task.Param.F}} != 2"), frames("1-3"));
  const job = jobOf([flaky, printing("B", after("A")), printing("C", after("B")), printing("D")]);
  const outcomesOf = ({ steps }) => steps.map(({ outcome }) => outcome);

  test("nothing more runs", async () => {
    const result = await run(job);
    expect(result).toMatchObject({ outcome: "failed", lines: ["A1", "A2"], tasksSucceeded: 1 });
    expect(outcomesOf(result)).toEqual(["unfinished", "skipped", "skipped", "unfinished"]);
  });

  test("keepGoing runs all that does not depend on it", async () => {
    const result = await run(job, { keepGoing: true });
    expect(result.lines.join(" ")).toBe("A1 A2 A3 D1 D2 D3");
    expect(result.failures).toMatchObject([{ action: { step: "A", parameters: { F: "2" } } }]);
    expect(outcomesOf(result)).toEqual(["failed", "skipped", "skipped", "succeeded"]);
    const progress = result.events.filter(({ type }) => type === "job-progress");
    expect(progress.map(({ done, total }) => `${done}/${total}`).join(" ")).toBe(
      "0/12 1/12 2/12 3/6 4/6 5/6",
    );
  });
});

describe("adaptive chunks", () => {
  test("the size follows the pace, and grows with care at first", () => {
    const sizer = new ChunkSizer(2, 10);
    const sizes = [
      [2, 1],
      [6, 3],
      [9, 4.5],
      [20, 100],
      [3, 1e4],
    ].map(([values, seconds]) => {
      sizer.record(values, seconds);
      return sizer.size;
    });
    expect(sizes).toEqual([6, 9, 20, 3, 1]);
  });

  test("quick tasks get larger chunks, which still cover each value once", async () => {
    const job = chunked("1-40,50-60", { defaultTaskCount: 2, targetRuntimeSeconds: 1e6 });
    expect((await run(job)).lines).toEqual(["1-2", "3-40", "50-60"]);
    expect((await run(job, { maximumTasks: 2 })).lines).toEqual(["1-2", "3-40"]);
  });
});

describe("a session that is held open", () => {
  const announced = (name) =>
    environment(name, { onEnter: print(`+${name}`), onExit: print(`-${name}`) });
  const steps = ["A", "B"].map((name) =>
    printing(name, { stepEnvironments: [announced(`${name}E`)] }),
  );

  function open(job, onLine = () => {}) {
    const lines = [];
    const onEvent = ({ type, text }) => type === "line" && onLine(lines.push(text));
    return { lines, session: openSession(job, { onEvent }) };
  }

  test("takes tasks in turn, and changes environments only with the step", async () => {
    const { session, lines } = open(jobOf(steps, { jobEnvironments: [announced("J")] }));
    await expect(session.runTask("B", 3)).rejects.toMatchObject({ code: "unknown-task" });
    const calls = [
      session.runTask("A", 2),
      session.runTask("A", { F: 1 }),
      session.runTask("B", 0),
    ];
    expect(await session.close()).toEqual([]);
    expect((await calls[1]).action).toEqual({ kind: "task", step: "A", parameters: { F: "1" } });
    expect(lines.join(" ")).toBe("+J +AE A3 A1 -AE +BE B1 -BE -J");
    expect(existsSync(session.workingDirectory)).toBe(false);
    await expect(session.runTask("A", 0)).rejects.toMatchObject({ code: "session-closed" });
  });

  test("goes on after one task is canceled", async () => {
    const controller = new AbortController();
    const job = jobOf([step("Slow", sh("echo ready; sleep 600")), ...steps]);
    const { session } = open(job, () => controller.abort());
    expect((await session.runTask("Slow", 0, controller)).outcome).toBe("canceled");
    expect((await session.runTask("A", 0)).outcome).toBe("succeeded");
    await session.close();
  });

  test("runs no task in an environment that it could not enter", async () => {
    const broken = environment("J", { onEnter: sh("exit 1"), onExit: sh("exit 2") });
    const { session, lines } = open(jobOf(steps, { jobEnvironments: [broken] }));
    expect(await session.runTask("A", 0)).toMatchObject({ action: { kind: "enter" }, exitCode: 1 });
    await expect(session.runTask("A", 0)).rejects.toMatchObject({ code: "session-failed" });
    expect(await session.close()).toMatchObject([{ action: { kind: "exit" }, exitCode: 2 }]);
    expect(lines).toEqual([]);
  });
});
