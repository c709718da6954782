// No frame is ever lost: each single file operation of a change fails, or is its last, in turn.
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  applyPlan,
  findUnfinishedChanges,
  planCopy,
  planMove,
  planRemove,
  recoverChange,
} from "../../src/fs/index.js";
import { disk, resetDisk } from "./faulty-disk.js";
import { contentsOf, fill, newFolder } from "./folders.js";

vi.mock("node:fs", async (original) => (await import("./faulty-disk.js")).faulty(await original()));
afterEach(() => void resetDisk());

const numbers = fc.uniqueArray(fc.integer({ min: 2, max: 6 }), { minLength: 1, maxLength: 3 });
const changes = fc.record({
  action: fc.constantFrom("move", "move", "copy", "remove"),
  frames: numbers,
  /** Frames that the destination has already. */
  occupied: fc.oneof(fc.constant([]), numbers),
  target: fc.constantFrom("in/a", "in/A", "in/b", "out/a", "out/A"),
  offset: fc.integer({ min: -2, max: 2 }),
  hold: fc.boolean(),
  splitsDevices: fc.boolean(),
  ignoresCase: fc.boolean(),
});
const usual = {
  frames: [2, 3, 5],
  occupied: [],
  offset: 0,
  hold: false,
  splitsDevices: false,
  ignoresCase: false,
};
const examples = [
  { action: "move", target: "in/a", offset: 1 },
  { action: "move", target: "in/A", ignoresCase: true },
  { action: "move", target: "in/A", offset: -1, ignoresCase: true },
  { action: "move", target: "out/A", occupied: [3], splitsDevices: true, ignoresCase: true },
  { action: "copy", target: "out/a", occupied: [3, 6], hold: true },
  { action: "remove", target: "in/a" },
].map((change) => [{ ...usual, ...change }]);

/** The files before and after a change, worked out without the library. */
function statesOf({ action, frames, occupied, target, offset, hold, ignoresCase }) {
  const sources = frames.map((frame) => `in/a.${frame}.exr`);
  const others = target.toLowerCase() === "in/a" ? [] : occupied;
  const names = [...sources, ...others.map((frame) => `${target.toLowerCase()}.${frame}.exr`)];
  const before = Object.fromEntries(names.map((name) => [name, name]));
  const after = { ...before };
  if (action !== "copy") for (const name of sources) delete after[name];
  if (action === "remove") return { before, after };
  let source = "";
  for (let frame = Math.min(...frames); frame <= Math.max(...frames); frame++) {
    if (frames.includes(frame)) source = `in/a.${frame}.exr`;
    else if (!hold || action !== "copy") continue;
    const name = `${target}.${frame + offset}.exr`;
    if (ignoresCase) delete after[name.toLowerCase()];
    after[name] = source;
  }
  return { before, after };
}

/** Calls `check` once for each operation of each change. `run` applies the plan with an accident. */
function forEachOperation(check) {
  const root = newFolder();
  const property = fc.asyncProperty(changes, async (change) => {
    const { action, target, offset, hold, splitsDevices, ignoresCase } = change;
    const { before, after } = statesOf(change);
    const heal = () => resetDisk({ splitsDevices, ignoresCase });
    heal();
    fill(root, before);
    const [source, options] = [`${root}in/a.#.exr`, { offset, hold, force: true }];
    const plan = await (action === "remove"
      ? planRemove(source)
      : (action === "copy" ? planCopy : planMove)(source, `${root}${target}.#.exr`, options));
    fc.pre(plan.faults.length === 0);
    heal();
    await applyPlan(plan);
    expect(contentsOf(root)).toEqual(after);

    for (let at = 0, count = disk.count; at < count; at++) {
      async function run(accident, signal) {
        fill(root, before);
        heal().before = accident;
        const error = await applyPlan(plan, { signal }).catch((error) => error);
        heal();
        return error;
      }
      const recover = async (direction, accident) => {
        const folder = root + (action === "remove" ? "in" : target.slice(0, -2));
        const [found] = await findUnfinishedChanges(folder).catch(() => []);
        if (accident) heal().before = accident;
        const way = found?.canUndo ? direction : "finish";
        try {
          if (found) await recoverChange(found.journal, way);
        } finally {
          heal();
        }
        return found && (way === "finish" && found.steps.length > 0 ? after : before);
      };
      await check({ at, run, recover, before, after, plan, root, now: () => contentsOf(root) });
    }
  });
  const numRuns = examples.length + Math.ceil(fc.readConfigureGlobal().numRuns / 25);
  return fc.assert(property, { examples, numRuns });
}

/** The operation is cut off halfway, and the process does nothing more. */
const killAt = (at) => (_, number) => (number < at ? undefined : number === at ? "EIO" : "DEAD");

describe("at each operation of any change", () => {
  test("a failure leaves the change wholly undone, or wholly done", () =>
    forEachOperation(async ({ at, run, recover, before, after, now }) => {
      const code = ["ENOSPC", "EACCES", "EIO"][at % 3];
      const error = await run((_, number) => (number === at ? code : undefined));
      if (error?.code === "change-unfinished") {
        expect(error.message).toContain("The change is made");
        await recover("finish");
      } else if (error) expect(error.code).toBe("change-undone");
      expect(now()).toEqual(error?.code === "change-undone" ? before : after);
    }));

  test("an abort undoes the change, unless it comes too late", () =>
    forEachOperation(async ({ at, run, before, after, now }) => {
      const controller = new AbortController();
      const abort = (_, number) => void (number === at && controller.abort("stop"));
      const error = await run(abort, controller.signal);
      expect([error, now()]).toEqual(error ? ["stop", before] : [undefined, after]);
    }));

  test.each(["finish", "undo"])(
    "a kill leaves each frame whole, and recovery can %s",
    (direction) =>
      forEachOperation(async ({ at, run, recover, before, after, plan, root, now }) => {
        await run(killAt(at));
        const left = now();
        for (const { from, to } of plan.steps.filter(({ action }) => action !== "remove")) {
          const [oldName, newName] = [from.slice(root.length), to.slice(root.length)];
          expect([left[oldName], left[newName]]).toContain(oldName);
        }
        for (const [name, content] of Object.entries(left)) {
          if (!name.includes("/.pathseq-")) expect([before[name], after[name]]).toContain(content);
        }
        const wanted = await recover(direction);
        expect(wanted ? [wanted] : [before, after]).toContainEqual(now());
      }),
  );

  test("a kill while the change is being undone or recovered loses nothing either", () =>
    forEachOperation(async ({ at, run, recover, before, after, now }) => {
      // A failure sets off the undoing, which is killed some operations later.
      const kill = killAt(at + 1 + ((at * 7) % 17));
      await run((name, number) => (number === at ? "EACCES" : kill(name, number)));
      await recover(at % 2 ? "undo" : "finish", killAt(4 + ((at * 5) % 37))).catch(() => {});
      const wanted = await recover(at % 4 < 2 ? "undo" : "finish");
      expect(wanted ? [wanted] : [before, after]).toContainEqual(now());
    }));
});

describe("on an unusual disk", () => {
  const files = { "in/a.1.exr": "one", "in/a.2.exr": "two" };

  test("frames are removed although it is too full for a journal", async () => {
    const root = fill(newFolder(), files);
    resetDisk({ before: (name) => (/write|rename/.test(name) ? "ENOSPC" : undefined) });
    await applyPlan(await planRemove(`${root}in/a.#.exr`));
    expect(contentsOf(root)).toEqual({});
  });

  test("a name that differs only in case is a clash", async () => {
    const root = fill(newFolder(), { ...files, "out/A.2.EXR": "other" });
    resetDisk({ ignoresCase: true });
    const { faults } = await planMove(`${root}in/a.#.exr`, `${root}out/`);
    expect(faults).toMatchObject([{ code: "destination-exists", path: `${root}out/a.2.exr` }]);
  });

  test("a change of case that the disk passes over is no success", async () => {
    const root = fill(newFolder(), files);
    resetDisk({ ignoresCase: true, keepsCase: true });
    const plan = await planMove(`${root}in/a.#.exr`, `${root}in/A.#.exr`);
    await expect(applyPlan(plan)).rejects.toThrow("cannot change only the case");
    expect(contentsOf(root)).toEqual(files);
  });

  test("a folder that cannot be written is a fault of the plan", async () => {
    const root = fill(newFolder(), files);
    resetDisk({ before: (name) => (name === "accessSync" ? "EACCES" : undefined) });
    const { faults } = await planMove(`${root}in/a.#.exr`, `${root}out/`);
    expect(faults.map(({ code }) => code)).toEqual(["no-access", "no-access"]);
  });

  test.each([
    ["a copy that comes out wrong", "utimesSync", "differs from its source"],
    ["a source that is rendered again", "fsyncSync", "changed it meanwhile"],
  ])("%s stops a move across devices", async (_, moment, reason) => {
    const root = fill(newFolder(), { "in/a.1.exr": "one" });
    const plan = await planMove(`${root}in/a.#.exr`, `${root}out/`);
    const { writeFileSync } = await vi.importActual("node:fs");
    const wanted = { "in/a.1.exr": "one" };
    function before(name) {
      if (name !== moment) return;
      const names = Object.keys(contentsOf(root));
      const part = names.find((each) => each.endsWith(".part"));
      if (moment === "utimesSync") writeFileSync(root + part, "eno");
      else if (names.includes("out/a.1.exr")) {
        wanted["in/a.1.exr"] = "newer";
        writeFileSync(`${root}in/a.1.exr`, "newer");
      }
    }
    resetDisk({ splitsDevices: true, before });
    await expect(applyPlan(plan)).rejects.toThrow(reason);
    expect(contentsOf(root)).toEqual(wanted);
  });
});
