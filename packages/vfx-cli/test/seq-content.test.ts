import { expect, test } from "vitest";
import { folderWith, vfx } from "./run-vfx.js";

/** As much of a PNG file as is looked at. */
const png = (width) =>
  Buffer.from(
    `89504e470d0a1a0a0000000d49484452${width.toString(16).padStart(8, "0")}00000009080000000001020304` +
      "0000000049454e44ae426082",
    "hex",
  );
const missing = (files, flags = []) =>
  vfx(["seq", "missing", "--content", ...flags], { cwd: folderWith(files) });

const RENDER = {
  "a.1.png": png(16),
  "a.2.png": png(16).subarray(0, 40),
  "a.3.png": png(16).subarray(0, 30),
  "a.4.png": "",
  "a.6.png": Buffer.alloc(99),
  "a.9.png": png(16),
};

test("damaged frames are listed, with one reason for all that share it", () => {
  expect(missing(RENDER)).toEqual({
    status: 1,
    stdout: "missing  a.5,7-8#.png\nempty    a.4#.png\ndamaged  a.2-3,6#.png\n",
    stderr:
      "error: a.2-3#.png: The file is cut short.\nerror: a.6.png: The file has zeros in place of its header.\n",
  });
  expect(missing(RENDER, ["--to", "openjd"]).stdout).toBe("2-8\n");
  expect(JSON.parse(missing(RENDER, ["--json"]).stdout)).toMatchObject({
    damaged: "2-3,6",
    findings: [
      { path: "a.2.png", frame: 2, state: "damaged", code: "cut-short" },
      {},
      { code: "zeros" },
    ],
  });
});

test("another resolution is only a warning, and none for tiles", () => {
  expect(missing({ "a.1.png": png(8), "a.2.png": png(16), "a.3.png": png(16) })).toEqual({
    status: 0,
    stdout: "",
    stderr: "warning: a.1.png: The resolution is 8x9, and that of the other frames is 16x9.\n",
  });
  expect(missing({ "t.1001.png": png(8), "t.1002.png": png(16) }, ["t.<UDIM>.png"]).stderr).toBe(
    "",
  );
});

test("another format is never called well, nor offered to render again", () => {
  expect(missing({ "a.1.tif": "II*\0", "a.2.tif": "II*\0" }, ["--to", "openjd"])).toEqual({
    status: 1,
    stdout: "",
    stderr: "error: cannot judge a.1-2#.tif: Only EXR, DPX, PNG and JPEG files can be judged.\n",
  });
});

test("a picture that is in no sequence is looked into too, and other files are not", () => {
  expect(missing({ "still.png": png(16).subarray(0, 40), "notes.txt": "" })).toEqual({
    status: 1,
    stdout: "",
    stderr: "error: still.png: The file is cut short.\n",
  });
});
