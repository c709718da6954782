import { expect, test } from "vitest";
import { checkContent, inspectFrame } from "../../src/fs/index.js";
import { folderWith } from "../change/folders.js";
import { exr } from "./pictures.js";

const [whole, wide] = [exr(), exr({ width: 80 })];

test("only the frames of the ranges are judged, with progress", async () => {
  const root = folderWith({ "a.1.exr": whole, "a.2.exr": whole.subarray(0, 500), "a.9.exr": "" });
  const counts = [];
  const report = await checkContent(`${root}a.%d.exr 1-3`, {
    onProgress: (...each) => counts.push(each),
  });
  expect(JSON.parse(JSON.stringify(report))).toMatchObject({
    whole: "1",
    damaged: "2",
    unjudged: "",
  });
  expect(counts).toEqual([[2, 2]]);
});

test("in a grid, each row has its own resolution, and damage in any row damages the frame", async () => {
  const root = folderWith({
    "t.1_1.exr": whole,
    "t.1_2.exr": whole,
    "t.1_3.exr": wide,
    "t.2_1.exr": wide,
    "t.2_2.exr": "",
    "t.2_3.exr": wide,
  });
  const report = await checkContent(`${root}t.#_#.exr`);
  expect(`${report.whole} | ${report.damaged}`).toBe("1,3 | 2");
  expect(report.findings.map(({ path, code }) => [path.slice(root.length), code])).toEqual([
    ["t.2_2.exr", "empty"],
    ["t.1_3.exr", "other-resolution"],
  ]);
});

test("what cannot be read is unjudged, and a folder of several sequences is refused", async () => {
  const root = folderWith(["a.1.exr", "b.1.exr"]);
  for (const path of [root, `${root}gone.exr`]) {
    expect(await inspectFrame(path)).toMatchObject({ state: "unjudged", code: "unreadable" });
  }
  await expect(checkContent(root)).rejects.toThrow("exactly one sequence");
  await expect(checkContent(`${root}a.#.exr`, { signal: AbortSignal.abort("stop") })).rejects.toBe(
    "stop",
  );
});
