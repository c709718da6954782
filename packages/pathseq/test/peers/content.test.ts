import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { inspectFrame } from "../../src/fs/index.js";
import { judgeBuffer, zeroedFrom } from "../content/pictures.js";

const absent = !!spawnSync("oiiotool", ["--version"]).error;
if (absent) console.log("Skipping the real image files: oiiotool is not installed.");

const folder = mkdtempSync(join(tmpdir(), "content-"));
afterAll(() => rmSync(folder, { recursive: true }));

const PICTURES = {
  noise: "--pattern noise:type=uniform 67x45 3",
  ramp: "--pattern fill:top=0.1,0.2,0.3:bottom=0.9,0.5,0.1 67x45 3",
  black: "--create 67x45 3",
  letterbox: "--pattern noise:type=uniform 67x30 3 --fullsize 67x45 --croptofull",
};
const COMPRESSIONS = "none rle zips zip piz pxr24 b44 b44a dwaa dwab".split(" ");
const KINDS = [
  ...COMPRESSIONS.flatMap((name) => [
    `-d half --compression ${name} -o exr`,
    `-d float --compression ${name} --tile 16 16 -o exr`,
  ]),
  "-d half --origin -7-9 -o exr",
  "-d half --attrib openexr:lineOrder decreasingY -o exr",
  "-d half --tile 16 16 --attrib openexr:lineOrder randomY -o exr",
  "-d half --tile 16 16 -otex exr",
  "--dup --dup --siappendall -d half -o exr",
  "--dup --siappend --tile 32 8 -o exr",
  "--ch R,G,B,A=R,Z=G --deepen -o exr",
  "--ch R,G,B,A=R,Z=G --deepen --compression none -o exr",
  "--ch R,G,B,A=R,Z=G --deepen --tile 16 16 -o exr",
  "--ch R,G,B,A=R,Z=G --deepen --dup --siappend -o exr",
  ...["uint8", "uint10", "uint12", "uint16", "float"].map((type) => `-d ${type} -o dpx`),
  "-d uint10 --attrib dpx:Packing Packed -o dpx",
  "-d uint12 --attrib dpx:Packing Packed -o dpx",
  "-d uint10 --attrib oiio:Endian big -o dpx",
  "-d uint10 --ch R -o dpx",
  "-d uint10 --ch R,G,B,A=1 -o dpx",
  "-d uint8 -o png",
  "-d uint16 -o png",
  "-o jpg",
  "--attrib jpeg:progressive 1 -o jpg",
];

/** Every place near either end, and a stride through the middle. */
const placesIn = (size) =>
  Array.from({ length: size }, (_, place) => place).filter(
    (place) => place < 20 || place > size - 40 || place % (place < 800 ? 13 : 397) === 0,
  );

describe.skipIf(absent).each(KINDS)("%s", (kind) => {
  test("is whole as written, and damaged wherever it is cut or turns to zeros", async () => {
    const [extension, ...flags] = kind.split(" ").reverse();
    const paths = Object.keys(PICTURES).map((name) => join(folder, `${name}.${extension}`));
    const args = Object.values(PICTURES).flatMap((picture, index) => [
      ...picture.split(" "),
      ...flags.toReversed(),
      paths[index],
    ]);
    execFileSync("oiiotool", args);
    for (const path of paths) {
      const resolution = { width: 67, height: 45 };
      expect(await inspectFrame(path), path).toMatchObject({ state: "whole", resolution });
      const whole = readFileSync(path);
      const passed = [];
      for (const place of placesIn(whole.length)) {
        const { state } = await judgeBuffer(whole.subarray(0, place), path);
        if (state !== "damaged") passed.push(`cut at ${place}`);
      }
      // Where pixels are stored plainly, zeros among the last of them look like black.
      for (const place of placesIn(Math.floor(whole.length / 4))) {
        const { state, code } = await judgeBuffer(zeroedFrom(whole, place), path);
        if (state !== "damaged" && code !== "ends-in-zeros") passed.push(`zeros from ${place}`);
      }
      expect(passed, path).toEqual([]);
    }
  });
});

test.skipIf(absent).each(COMPRESSIONS.slice(1))(
  "zeros within the last chunk are found under %s compression",
  async (name) => {
    const path = join(folder, "tail.exr");
    const picture = "--pattern checker:width=3:height=3 1024x256 3 -d half".split(" ");
    execFileSync("oiiotool", [...picture, "--compression", name, "-o", path]);
    const whole = readFileSync(path);
    const zeros = name === "piz" ? 128 : 16;
    expect(await judgeBuffer(zeroedFrom(whole, whole.length - zeros), path)).toMatchObject({
      state: "damaged",
      code: "zeros",
    });
  },
);
