import { expect, test } from "vitest";
import { formatMasterMedia, parseMasterMedia } from "../src/index.js";
import { fieldsOf, refusalOf, thrownBy, unmarked } from "./outcome.js";

const hd = {
  project: "TI",
  codec: "h264",
  width: 1920,
  height: 1080,
  frameRate: 24,
  extension: "mp4",
};

test.each([
  ["TI_h264_1920x1080_24fps.mp4", {}],
  [
    "TI_h264+YUV444-rec709_1920x1080p_24fps_fr_enst.mp4",
    { colorSpace: "YUV444-rec709", scan: "p", language: "fr", subtitles: "en" },
  ],
  [
    "TI_prores-srgb_2048x858p_23.976.mov",
    {
      codec: "prores",
      colorSpace: "srgb",
      width: 2048,
      height: 858,
      scan: "p",
      frameRate: 23.976,
      extension: "mov",
    },
  ],
  ["TI_h264-_01920X1080I_24.0FPS_enST.mp4", { scan: "i", subtitles: "en" }],
  ["TI_h264_1920x1080_24_fr.mp4", { language: "fr" }],
  ["TI_h264_1920x1080_24_st.mp4", { language: "st" }],
  ["TI_h264_1920x1080_24.3gp", { extension: "3gp" }],
  ["TI_h264_1920x1080_24fps.0001.exr", { extension: "0001.exr" }],
])("reads and writes %s", (name, change) => {
  const result = parseMasterMedia(name);
  expect(fieldsOf(result)).toEqual({ ...hd, ...change });
  expect(formatMasterMedia(result.value)).toBe(name);
});

test.each([
  ["forbidden-character", "codec", "TI_h[.]264_1920x1080_24.mp4", "TI_h264_1920x1080_24.mp4"],
  ["too-long", "codec", "TI_prores4444[xq]_1920x1080_24.mov", "TI_prores4444_1920x1080_24.mov"],
  ["forbidden-character", "colorSpace", "TI_h264+a[-]b-c_1x1_24.mp4", "TI_h264+aB-c_1x1_24.mp4"],
  [
    "forbidden-character",
    "colorSpace",
    "TI_h264-displayP3D[6]_1x1_24.mp4",
    "TI_h264-displayP3D_1x1_24.mp4",
  ],
  ["missing-block", "height", "TI_h264_1920x[]_24.mp4", undefined],
  ["forbidden-character", "frameRate", "TI_h264_1920x1080_23[,]976.mp4", undefined],
  ["forbidden-character", "extension", "TI_h264-srgb_1920x1080_24_enst.mp4[ ]copy", undefined],
  ["malformed", "name", "[TI_h264_1920x1080_23.976]", undefined],
  ["malformed", "name", "[TI_h264+_1920x1080_24.mp4]", undefined],
  ["malformed", "name", "[TI_h264_1080p_24.mp4]", undefined],
])("refuses: %s in the %s of %j", (...row) => {
  const name = unmarked(row[2]);
  expect(refusalOf(name, parseMasterMedia(name))).toEqual(row);
});

test.each([
  [{}, "TI_h264_1920x1080_24fps.mp4"],
  [{ colorSpace: "srgb", subtitles: "en" }, "TI_h264-srgb_1920x1080_24fps_enst.mp4"],
  [
    { colorSpace: "YUV444-rec709", scan: "i", frameRate: 29.97 },
    "TI_h264+YUV444-rec709_1920x1080i_29.97fps.mp4",
  ],
  [{ language: "est", subtitles: "en" }, "TI_h264_1920x1080_24fps_est_enst.mp4"],
])("builds with %j", (change, name) => {
  expect(formatMasterMedia({ ...hd, ...change })).toBe(name);
});

test.each([
  [{ language: "est" }, "ambiguous", "language"],
  [{ codec: "h264-srgb" }, "forbidden-character", "codec"],
  [{ scan: "x" }, "forbidden-character", "scan"],
  [{ width: 19.2 }, "forbidden-character", "width"],
  [{ frameRate: -24 }, "forbidden-character", "frameRate"],
  [{ extension: undefined }, "missing-block", "extension"],
])("does not build with %j", (change, code, block) => {
  expect(thrownBy(() => formatMasterMedia({ ...hd, ...change }))).toMatchObject({ code, block });
});
