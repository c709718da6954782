import { expect, test } from "vitest";
import { collectSequences } from "../src/index.js";

test.each(
  [
    ["b.0001.exr b.0002.exr b.0004.exr b.0002.exr", "b.1-2,4####.exr", ""],
    ["b.07.exr b.98.exr b.120.exr", "b.7,98,120##.exr", ""],
    ["b.07.exr b.008.exr b.120.exr", "b.7##.exr b.8,120###.exr", ""],
    ["b.5.exr b.12.exr b.0001.exr", "b.1####.exr b.5,12#.exr", ""],
    ["b.-01.exr b.000.exr b.-00.exr", "b.-1-0###.exr", "b.-00.exr"],
    ["take-1.png take-2.png", "take-1-2#.png", ""],
    ["sh10-0001.png sh10-0003.png sh10-0004.png sh10-0005.png", "sh10-1-1,3-5####.png", ""],
    ["fx.1.bgeo.sc fx.2.bgeo.sc song.mp3 song.mp4", "fx.1-2#.bgeo.sc", "song.mp3 song.mp4"],
    ["a.b_01.exr a.b_02.exr a.01_left.exr a.02_left.exr", "a.1-2##_left.exr a.b_1-2##.exr", ""],
    ["x_v01.nk x_v02.nk sh1.V3.nk sh2.V3.nk", "", "sh1.V3.nk sh2.V3.nk x_v01.nk x_v02.nk"],
    ["a.1.v3.exr a.2.v3.exr mov1.png mov2.png", "a.1-2#.v3.exr mov1-2#.png", ""],
    ["7.png a_7.png a7.png b_7_x.png log.7", "7#.png a_7#.png log.7#", "a7.png b_7_x.png"],
    ["b_1.-1a b_1.10a b_2.10a", "b_1-2#.10a", "b_1.-1a"],
    [".cam1 .cam2", ".cam1-2#", ""],
    ["v1/a.png v2/a.png c:\\1\\a.png", "", "c:\\1\\a.png v1/a.png v2/a.png"],
    [
      "#1/a.1.exr a#.1.exr <UDIM>.1.tx a1,2.png a1,3.png",
      "#1/a.1#.exr",
      "<UDIM>.1.tx a#.1.exr a1,2.png a1,3.png",
    ],
    ["e\u0301.1.exr e\u0301.2.exr \u00e9.3.exr", "e\u0301.1-2#.exr \u00e9.3#.exr", ""],
    ["__proto__1 __proto__2 constructor", "__proto__1-2#", "constructor"],
    [
      "a.9007199254740993.exr a.9007199254740992.exr a.9.exr",
      "a.9,9007199254740992-9007199254740993#.exr",
      "",
    ],
    ["A.1.EXR a.2.exr", "A.1#.EXR a.2#.exr", ""],
    ["A.1.EXR a.2.exr", "a.1-2#.exr", "", { ignoreCase: true }],
    ["x_v01.nk x_v02.nk x.V1.nk x.V2.nk", "x.V1-2#.nk x_v1-2##.nk", "", { versions: true }],
    ["s.0001.25.vdb s.0001.50.vdb", "s.0001.25,50##.vdb", ""],
    [
      "s.0001.25.vdb s.0001.50.vdb sh10.0001.exr",
      "s.1.25,1.5####.##.vdb sh10.1####.exr",
      "",
      { subframes: true },
    ],
    [
      "t.1001_1.tx t.1001_2.tx t.1002_1.tx t.1002_2.tx",
      "t.1001-1002<UDIM>_1-2#.tx",
      "",
      { grids: true },
    ],
    ["t.1001_1.tx t.1001_2.tx t.1002_1.tx", "t.1001_1-2#.tx t.1002_1#.tx", "", { grids: true }],
    ["c1_1_1.x c1_2_1.x c2_1_1.x c2_2_1.x", "c1-2#_1-2#_1#.x", "", { grids: true }],
    ["a_v1.1.exr a_v2.1.exr", "a_v1.1#.exr a_v2.1#.exr", "", { grids: true }],
  ].map(([names, sequences, files, options = {}]) => ({ names, sequences, files, options })),
)("$names $options", ({ names, sequences, files, options }) => {
  for (const order of [names.split(" "), names.split(" ").reverse()]) {
    const found = collectSequences(order, options);
    expect([found.sequences.join(" "), found.files.join(" ")]).toEqual([sequences, files]);
  }
});
