import { describe, expect, test } from "vitest";
import { ramses, records, treeOf } from "./run-ramses.js";

describe("parse", () => {
  test("shows the blocks, points at a fault, and goes on", () => {
    expect(ramses("parse TI_S_010_ANIM shots/TI_G_RIG_v02.ma")).toEqual({
      status: 1,
      stdout: `TI_G_RIG_v02.ma (file)
  project    TI
  type       G
  step       RIG
  state      v
  version    02
  extension  ma
`,
      stderr: `error: The item starts like a version. Change it, or use numericIds (--numeric-ids). [looks-like-version]
  TI_S_010_ANIM
       ^^^
  try: TI_S_ID-010_ANIM
`,
    });
  });

  test("--json tells the kinds apart, with the studio's options", () => {
    const names =
      "TI_S_010/ TI_S_010_ANIM_chk2 TI_h264_1920x1080_24fps.mp4 TI_h.264_1920x1080_24.mp4";
    expect(
      records(ramses(`parse --json --numeric-ids --states RVW,CHK --states X ${names}`)),
    ).toMatchObject([
      { name: "TI_S_010", ok: true, kind: "folder", value: { item: "010" } },
      { kind: "file", value: { state: "chk", version: 2 } },
      { kind: "master-media", value: { width: 1920 } },
      { ok: false, error: { block: "codec", span: { start: 4, end: 5 } } },
    ]);
  });

  test("knows the application's names, unless it is kept to the specification", () => {
    const names = "TI_G_2D-Anmtc_RTK002.kra _published/Sculpt_002_OK";
    expect(records(ramses(`parse --json ${names}`))).toMatchObject([
      { kind: "file", value: { step: "2D-Anmtc", state: "RTK" } },
      { kind: "publish", value: { resource: "Sculpt", version: 2, state: "OK" } },
    ]);
    expect(ramses("parse --specification TI_G_2D-Anmtc").status).toBe(1);
  });

  test("expands a glob, and suggests no name that a file beside it has", () => {
    const cwd = treeOf(["a/TI_A_Épée.ma", "a/TI_A_Epee.ma", "a/TI_A_Écu.ma"]);
    const suggestions = records(ramses("parse --json a/*É*", { cwd })).map(
      ({ error }) => error.suggestion,
    );
    expect(suggestions).toEqual(["TI_A_Ecu.ma", undefined]);
  });

  test("reads a list in UTF-16 with CRLF and blank lines", () => {
    const input = Buffer.from("\ufeff\r\nTI_A_X\r\n \r\nTI_A_Y\r\n", "utf16le");
    expect(records(ramses("parse --json -", { input }))).toMatchObject([
      { value: { item: "X" } },
      { value: { item: "Y" } },
    ]);
  });

  test("shows only the place of the fault in a name of a million characters", () => {
    const { status, stderr } = ramses("parse -", { input: `TI_A_X_MOD_${"a".repeat(1e6)}!` });
    expect(status).toBe(1);
    expect(stderr).toContain(`  …${"a".repeat(100)}!\n${" ".repeat(103)}^\n`);
  });

  test.each(["parse", "parse --json"])("%s sends no control character", (command) => {
    const { stdout, stderr } = ramses(`${command} TI_A_X_MOD_a\vb TI_A_\x1b[2J\x9b`);
    expect(stdout + stderr).toContain("a\\u000bb");
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
  });
});

describe("name", () => {
  test.each([
    [
      "--project TI --type a --item X --step RIG --state WIP --version 1 --extension .ma",
      "TI_A_X_RIG_WIP001.ma",
    ],
    ["--project TI --type S --item 010 --numeric-ids", "TI_S_010"],
    ["--from _versions/TI_a_X_RIG_wip09.ma --next", "TI_a_X_RIG_wip10.ma"],
    ["--from TI_A_X_RIG.ma --next --state CHK --states CHK", "TI_A_X_RIG_CHK001.ma"],
    ["--from TI_A_X_RIG_FIRST002.ma --next", "TI_A_X_RIG_FIRST003.ma"],
    ["--from TI_A_X_RIG_CBB002.ma --next --specification", "TI_A_X_RIG_CBB002_V001.ma"],
    ["--from TI_A_X_RIG_+restored-v002+.ma --version 7 --state RTK", "TI_A_X_RIG_RTK007.ma"],
    ["--from TI_A_X_RIG_hi+restored-v2+.ma --version 7", "TI_A_X_RIG_hi_007.ma"],
    ["--from TI_A_X_RIG_+restored-v2+.ma --item Y", "TI_A_Y_RIG_+restored-v2+.ma"],
    ["--from TI_A_X_RIG_hi_OK004.ma --version= --resource=", "TI_A_X_RIG.ma"],
    [
      "--project TI --codec h264 --width 1920 --height 1080 --frame-rate 23.976 --subtitles en --extension mp4",
      "TI_h264_1920x1080_23.976fps_enst.mp4",
    ],
  ])("%s", (flags, name) => {
    expect(ramses(`name ${flags}`)).toEqual({ status: 0, stdout: `${name}\n`, stderr: "" });
  });

  test("--json prints what parse does", () => {
    expect(ramses("name --json --from TI_A_X --step RIG")).toEqual(
      ramses("parse --json TI_A_X_RIG"),
    );
  });

  test.each([
    ["--project TI --type A", 2, "--item is required."],
    ["--from TI_A_X --version 0x10", 2, "--version takes a number"],
    ["--from TI_A_X --codec h264", 2, "mix a file name with a master-media name"],
    ["--from TI_A_X --states C.K", 2, '--states: The state cannot hold ".".'],
    ["--from TI_A_X --item Épée", 1, "  Épée\n  ^\n  try: Epee\n"],
    ["--from TI_A_X --resource Sculpt", 1, "read back as the step"],
    ["--from notes.txt", 1, "--from: The name must be like"],
  ])("refuses %s", (flags, status, message) => {
    expect(ramses(`name ${flags}`)).toEqual({
      status,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

describe("name --next", () => {
  const files = ["", "_+restored-v002+", "_hi+restored-v1+"].map((end) => `TI_A_X_RIG${end}.ma`);
  const versions = ["WIP002", "RTK004", "hi_OK001"].map((end) => `_versions/TI_A_X_RIG_${end}.ma`);
  const next = (from, more = []) =>
    ramses(`name --next --from ${from}`, {
      cwd: treeOf([...files, ...versions, "_published/002_WIP/TI_A_X_RIG.ma", ...more]),
    });

  test.each([
    ["TI_A_X_RIG.ma", "TI_A_X_RIG_RTK005.ma"],
    ["TI_A_X_RIG_+restored-v002+.ma", "TI_A_X_RIG_RTK005.ma"],
    ["TI_A_X_RIG_hi+restored-v1+.ma --state CHK", "TI_A_X_RIG_hi_CHK002.ma"],
    ["_versions/*WIP002.ma", "TI_A_X_RIG_WIP005.ma"],
    ["_published/002_WIP/TI_A_X_RIG.ma", "TI_A_X_RIG_RTK005.ma"],
  ])("counts on from the versions on disk: %s", (from, name) => {
    expect(next(from)).toEqual({ status: 0, stdout: `${name}\n`, stderr: "" });
  });

  test("refuses a glob that fits several files", () => {
    expect(next("*.ma")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("3 fit *.ma"),
    });
  });

  test("warns when it has only the mark of a restored file to go by", () => {
    expect(next("elsewhere/TI_A_X_RIG_+restored-v2+.ma --state WIP")).toEqual({
      status: 0,
      stdout: "TI_A_X_RIG_WIP003.ma\n",
      stderr: expect.stringContaining("may be taken"),
    });
  });

  test("fails if the latest on disk cannot be told", () => {
    expect(next("TI_A_X_RIG.ma", ["_versions/TI_A_X_RIG_RVW005.ma"])).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("RVW005.ma might be the latest"),
    });
  });
});
