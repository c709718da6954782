import { describe, expect, test } from "vitest";
import { folderWith, vfx } from "./run-vfx.js";

const ramses = (line, options = {}) => vfx(["ramses", ...line.split(" ")], options);
const records = ({ stdout }) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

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
    expect(stderr).toContain(`  …${"a".repeat(80)}!\n${" ".repeat(83)}^\n`);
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

describe("latest", () => {
  const versions = ["wip9.ma", "PUB002.ma", "OK010.mb", "Sculpt_v001.ma", "CHK011.ma"];
  const files = [
    "TI_A_X_MOD.ma",
    "_versions/_ramses_data.json",
    ...versions.map((end) => `_versions/TI_A_X_MOD_${end}`),
  ];
  const latest = (flags) =>
    ramses(`latest ${flags}`, {
      cwd: folderWith(Object.fromEntries(files.map((name) => [name, ""]))),
    });

  test("gives each resource its own, and warns of a file whose version cannot be read", () => {
    expect(latest(".")).toEqual({
      status: 0,
      stdout: "_versions/TI_A_X_MOD_OK010.mb\n_versions/TI_A_X_MOD_Sculpt_v001.ma\n",
      stderr: expect.stringContaining(
        "no version can be read from _versions/TI_A_X_MOD_CHK011.ma.",
      ),
    });
  });

  test.each([
    ["_versions --states CHK", [11, 1]],
    [". --state pub", [2]],
  ])("%s", (flags, want) => {
    expect(records(latest(`${flags} --json`)).map(({ value }) => value.version)).toEqual(want);
  });

  test.each([
    [". --state TODO", 1, "holds no version in state TODO"],
    [". --state CHK", 2, "Add it with --states"],
    ["nowhere", 1, "cannot read nowhere: there is no such file or folder"],
  ])("refuses %s", (flags, status, message) => {
    expect(latest(flags)).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  });
});
