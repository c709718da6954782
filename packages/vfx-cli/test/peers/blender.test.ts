import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith, vfx } from "../run-vfx.js";

const bundle = fileURLToPath(new URL("../../../../examples/blender", import.meta.url));
const hasBlender = spawnSync("blender", ["--version"]).status === 0;
if (!hasBlender) console.warn("Skipped: the real render needs Blender on the PATH.");

test.runIf(hasBlender)("just the frames that are missing or cut short are rendered again", () => {
  const cwd = folderWith({});
  const frame = (number) => join(cwd, "render", `cube.000${number}.png`);
  const render = (...flags) =>
    vfx(["job", "run", bundle, "-p", "Output=render", "--json", ...flags], { cwd });
  const findBroken = () =>
    vfx(["seq", "missing", "render/cube.1-4####.png", "--content", "--to", "openjd"], { cwd });
  const writeTimes = () => [1, 2, 3, 4].map((number) => statSync(frame(number)).mtimeMs);

  expect(JSON.parse(render().stdout)).toMatchObject({ status: "success", chunks_run: 4 });
  expect(findBroken()).toMatchObject({ status: 0, stdout: "" });
  const png = readFileSync(frame(4));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([160, 90]);
  const before = writeTimes();

  rmSync(frame(2));
  truncateSync(frame(4), Math.floor(png.length / 2));
  const broken = findBroken().stdout.trim();
  expect(broken).toBe("2,4");

  const again = JSON.parse(render("-p", `Frames=${broken}`).stdout);
  expect(again).toMatchObject({ status: "success", chunks_run: 2 });
  expect(writeTimes().map((time, index) => time !== before[index])).toEqual([
    false,
    true,
    false,
    true,
  ]);
  expect(findBroken()).toMatchObject({ status: 0, stdout: "" });
  expect(readdirSync(join(cwd, "render"))).toHaveLength(4);
});
