import { renameSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { expect, test } from "vitest";
import {
  applyPlan,
  findUnfinishedChanges,
  planCopy,
  planMove,
  planRemove,
  recoverChange,
} from "../../src/fs/index.js";
import { contentsOf, folderWith } from "./folders.js";

// Journals of format 1, as they are on users' disks. Every release must recover from these.
const journalOf = (steps, host = hostname()) =>
  `{"format":1,"host":"${host}","pid":${process.pid},"verify":false,"steps":[${steps}]}\n`;
const RENUMBERING = [
  '{"action":"move","from":"a.3.x","to":"a.4.x"}',
  '{"action":"move","from":"a.2.x","to":"a.3.x"}',
  '{"action":"move","from":"a.1.x","to":"a.2.x"}',
];
const halfRenumbered = (host) =>
  folderWith({
    ".pathseq-k1.json": journalOf(RENUMBERING, host),
    "a.1.x": "1",
    "a.2.x": "2",
    "a.4.x": "3",
  });

test.each([
  ["finish", { "a.2.x": "1", "a.3.x": "2", "a.4.x": "3" }],
  ["undo", { "a.1.x": "1", "a.2.x": "2", "a.3.x": "3" }],
])("a killed renumbering can %s", async (direction, wanted) => {
  const root = halfRenumbered();
  const [change] = await findUnfinishedChanges(root);
  expect(change).toMatchObject({ journal: `${root}.pathseq-k1.json`, done: 1, canUndo: true });
  await recoverChange(change.journal, direction);
  expect(contentsOf(root)).toEqual(wanted);
});

test("a killed copy with force is undone, also after its folders were moved", async () => {
  const root = folderWith({
    "show/in/a.1.x": "new",
    "show/out/.pathseq-k1.json": journalOf(
      '{"action":"copy","from":"../in/a.1.x","to":"a.1.x","replaces":"a.1.x"}',
    ),
    "show/out/.pathseq-k1-0.old": "old",
    "show/out/.pathseq-k1-0.part": "new",
  });
  renameSync(`${root}show`, `${root}moved`);
  await recoverChange(`${root}moved/out/.pathseq-k1.json`, "undo");
  expect(contentsOf(`${root}moved`)).toEqual({ "in/a.1.x": "new", "out/a.1.x": "old" });
});

test("a removal that has begun to delete can only be finished", async () => {
  const steps = '{"action":"remove","from":"a.1.x"},{"action":"remove","from":"a.2.x"}';
  const root = folderWith({
    ".pathseq-k1.done": journalOf(steps),
    ".pathseq-k1-1.old": "2",
    "a.1.x": "newer",
  });
  await expect(recoverChange(`${root}.pathseq-k1.done`, "undo")).rejects.toThrow(
    "only be finished",
  );
  await recoverChange(`${root}.pathseq-k1.done`, "finish");
  expect(contentsOf(root)).toEqual({ "a.1.x": "newer" });
});

test("no plan touches the files of an unfinished change, but others in the folder are free", async () => {
  const root = halfRenumbered();
  writeFileSync(`${root}b.1.x`, "");
  const source = `${root}a.#.x`;
  for (const plan of [
    planMove(source, source, { offset: 1 }),
    planCopy(source, `${root}o/`),
    planRemove(source),
  ]) {
    expect((await plan).faults).toMatchObject([{ code: "unfinished-change" }]);
  }
  expect((await planRemove(`${root}b.#.x`)).faults).toEqual([]);
});

test.each([
  ["its gap was rendered again", (root) => writeFileSync(`${root}a.3.x`, "again"), "is unexpected"],
  [
    "its gap was filled with a held frame",
    (root) => writeFileSync(`${root}a.3.x`, "2"),
    "is unexpected",
  ],
  ["a frame was deleted", (root) => rmSync(`${root}a.4.x`), "is gone"],
  [
    "the journal is from a later release",
    (root) => writeFileSync(`${root}.pathseq-k1.json`, '{"format":2}\n'),
    "later release",
  ],
])("recovery touches nothing if %s", async (_, meddle, reason) => {
  const root = halfRenumbered();
  meddle(root);
  const before = contentsOf(root);
  for (const direction of ["finish", "undo"]) {
    await expect(recoverChange(`${root}.pathseq-k1.json`, direction)).rejects.toThrow(reason);
  }
  expect(contentsOf(root)).toEqual(before);
});

test("a change from another machine is recovered only by force", async () => {
  const root = halfRenumbered("another-machine");
  const journal = `${root}.pathseq-k1.json`;
  await expect(recoverChange(journal, "undo")).rejects.toThrow("may still be at work");
  await recoverChange(journal, "undo", { force: true });
  expect(contentsOf(root)).toEqual({ "a.1.x": "1", "a.2.x": "2", "a.3.x": "3" });
});

test("a change that is running has an owner", async () => {
  const root = folderWith(["a.1.x"]);
  let found = Promise.resolve([]);
  const onProgress = () => {
    found = findUnfinishedChanges(root);
  };
  await applyPlan(await planRemove(`${root}a.#.x`), { onProgress });
  expect(await found).toMatchObject([{ done: 1, owner: { pid: process.pid } }]);
});
