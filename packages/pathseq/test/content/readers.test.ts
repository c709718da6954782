import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dpx, exr, jpeg, judgeBuffer, png, zeroedFrom } from "./pictures.js";

const FILES = {
  "scanline.exr": exr(),
  "tiled.exr": exr({ parts: [{ tile: 16 }] }),
  "deep.exr": exr({ parts: [{ deep: true }] }),
  "multipart.exr": exr({ parts: [{}, { tile: 8 }, { deep: true, tile: 16 }] }),
  "sized.dpx": dpx(),
  "unsized.dpx": dpx({ statesSize: false }),
  "a.png": png(),
  "a.jpg": jpeg(),
};
const after = (file, text) => Buffer.concat([file, Buffer.from(text, "latin1")]);

describe.each(Object.entries(FILES))("%s", (name, file) => {
  test("is whole, under any extension and with padding after it", async () => {
    const whole = { state: "whole", resolution: { width: 40 } };
    expect(await judgeBuffer(file, name)).toMatchObject(whole);
    expect(await judgeBuffer(file, "a.tx")).toMatchObject(whole);
    expect(await judgeBuffer(after(file, "\0".repeat(512)), name)).toMatchObject(whole);
  });

  test("is cut short at every length", async () => {
    const codes = new Set();
    for (let size = 1; size < file.length; size++) {
      codes.add((await judgeBuffer(file.subarray(0, size), name)).code);
    }
    expect([...codes]).toEqual(["cut-short"]);
  });

  test("is damaged with zeros from any place on, unless they could be black", async () => {
    const end = name.endsWith("dpx") ? 776 : file.length - 3;
    const states = new Set();
    for (let place = 0; place < end; place++) {
      states.add((await judgeBuffer(zeroedFrom(file, place), name)).state);
    }
    expect([...states]).toEqual(["damaged"]);
  });
});

test.each([
  ["no bytes", Buffer.alloc(0), "a.dpx", "damaged", "empty"],
  ["only zeros", Buffer.alloc(5000), "a.EXR", "damaged", "zeros"],
  ["text", Buffer.from("404 Not Found"), "a.png", "damaged", "malformed"],
  ["another format", Buffer.from("II*\0...."), "a.tif", "unjudged", "unknown-format"],
  ["a misnamed format", Buffer.from("RIFF....WEBP"), "a.jpg", "unjudged", "unknown-format"],
  [
    "a new compression",
    exr({ parts: [{ compression: "future" }] }),
    "a.exr",
    "unjudged",
    "unknown-format",
  ],
  ["plain black pixels", exr({ parts: [{ compression: "none" }] }), "a.exr", "whole", undefined],
  ["a black DPX", dpx({ fill: 0 }), "a.dpx", "whole", "ends-in-zeros"],
  ["notes after a JPEG", after(jpeg(), "notes"), "a.jpg", "whole", undefined],
  [
    "a video after a JPEG",
    after(jpeg(), "\xff\x10".repeat(5e4)),
    "a.jpg",
    "unjudged",
    "unknown-format",
  ],
])("a file with %s", async (_, file, name, state, code) => {
  const content = await judgeBuffer(file, name);
  expect([content.state, content.code]).toEqual([state, code]);
});

test.each(Object.entries({ exr, dpx, png, jpeg }))(
  "of a large %s, little is read",
  async (name, make) => {
    const file = make({ width: 2048, height: 1080, parts: [{ compression: "none" }] });
    let read = 0;
    const content = await judgeBuffer(file, `a.${name}`, (length) => {
      read += length;
    });
    expect(content.resolution).toEqual({ width: 2048, height: 1080 });
    expect(file.length).toBeGreaterThan(2e6);
    expect(read).toBeLessThan(40_000);
  },
);

describe("any bytes get a verdict, in a number of reads that their size bounds", () => {
  const sample = fc.constantFrom(...Object.entries(FILES));
  async function expectVerdict(file, name) {
    let reads = 0;
    const { state, message } = await judgeBuffer(file, name, () => reads++);
    expect(state === "whole" || message.length > 0).toBe(true);
    expect(reads).toBeLessThan(10);
  }

  test("after any start of a real file", () =>
    fc.assert(
      fc.asyncProperty(
        sample,
        fc.nat(900),
        fc.uint8Array({ size: "large" }),
        ([name, file], kept, rest) =>
          expectVerdict(Buffer.concat([file.subarray(0, kept), rest]), name),
      ),
      { numRuns: 10 * fc.readConfigureGlobal().numRuns },
    ));

  test("in place of any fields of a real file", () => {
    const field = fc.oneof(
      fc.integer(),
      fc.constantFrom(0, 1, 2, 0x12, -1, 2 ** 31 - 1, -(2 ** 31)),
    );
    const edits = fc.array(fc.tuple(fc.nat(820), field), { minLength: 1, maxLength: 4 });
    return fc.assert(
      fc.asyncProperty(sample, edits, ([name, file], changes) => {
        const changed = Buffer.from(file);
        for (const [place, value] of changes)
          changed.writeInt32LE(value, place % (file.length - 4));
        return expectVerdict(changed, name);
      }),
      { numRuns: 10 * fc.readConfigureGlobal().numRuns },
    );
  });
});
