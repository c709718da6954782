import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bin, folderWith, vfx } from "./run-vfx.js";

const FILES = {
  "r/a.01.exr": "12",
  "r/a.02.exr": "",
  "r/a.05.exr": "345",
  "r/.b.1.exr": "1",
  "r/note.txt": "1",
  "r/deep/t.1001_1.tx": "1",
  "r/deep/t.1001_2.tx": "1",
  "r/deep/t.1002_1.tx": "1",
};

test.each(
  [
    ["ls r", 0, "r/a.1-2,5##.exr\nr/deep/\nr/note.txt\n"],
    [
      "ls -ra r",
      0,
      "r/.b.1#.exr\nr/a.1-2,5##.exr\nr/note.txt\nr/deep/t.1001_1-2#.tx\nr/deep/t.1002_1#.tx\n",
    ],
    ["ls r/a.05.exr r/note.txt r/a.2-9##.exr", 0, "r/a.1-2,5##.exr\nr/note.txt\nr/a.2,5##.exr\n"],
    [
      "ls -l r/a.##.exr",
      0,
      "      3       5 B  ████!!!!········████  r/a.1-2,5##.exr  2 missing: 3-4  1 empty: 2\n",
    ],
    [
      "ls -l --json r/a.01.exr",
      0,
      '{"kind":"sequence","path":"r/a.1-2,5##.exr","count":3,"ranges":["1-2,5"],"pads":["##"],"missing":"3-4","empty":"2","bytes":5}\n',
    ],
    [
      "ls none r/note.txt",
      1,
      "r/note.txt\n",
      "error: cannot read none: there is no such file or folder.\n",
    ],
    ["ls r/a.###.exr", 1, "", "error: no file fits r/a.###.exr. There is r/a.1-2,5##.exr.\n"],
    ["ls --step 0", 2, "", /--step: A step cannot be 0/],
    ["missing r", 1, "missing  r/a.3-4##.exr\nempty    r/a.2##.exr\n"],
    ["missing r/a.1-6##.exr --to openjd", 1, "2-4,6\n"],
    ["missing r/a.1,5##.exr r/deep", 0, ""],
    ["missing r/deep/t.<UDIM>_#.tx", 1, "missing  r/deep/t.1002<UDIM>_2#.tx\n"],
    ["missing r/b.1-3#.exr", 1, "missing  r/b.1-3#.exr\n", "error: no file fits r/b.1-3#.exr.\n"],
    ["expand -0 a.1-2#.exr", 0, "a.1.exr\0a.2.exr\0"],
    ["expand --json --from brackets a.[09-10].exr", 0, '"a.09.exr"\n"a.10.exr"\n'],
    ["ls r/a.%02d.exr", 0, "r/a.1-2,5##.exr\n"],
    ["ls r/a.01.exr r/a.02.exr r/*.txt", 0, "r/a.1-2,5##.exr\nr/note.txt\n"],
    ["ls ?/a.$F2.exr", 0, "r/a.1-2,5##.exr\n"],
    ["ls -r --ext EXR,txt --to printf", 0, "r/a.%02d.exr 1-2,5\nr/note.txt\n"],
    ["missing --ignore-case R/A.[01-02].EXR", 1, "empty    R/A.2##.EXR\n"],
    ["missing --from fileseq r/a.1-3@@.exr", 1, "missing  r/a.3##.exr\nempty    r/a.2##.exr\n"],
    ["missing - --content", 2, "", /only their names/],
    ["expand %v.%02d.exr=1-2", 0, "l.01.exr\nl.02.exr\nr.01.exr\nr.02.exr\n"],
    ["expand a.1..6#.exr", 1, "", /Write 1-6\.\n {2}a\.1\.\.6#\.exr\n {4}\^{4}\n$/],
    ["expand a.#.exr", 0, "", /has no ranges/],
    [
      "expand a.1#.exr 日e\u0301.1-9x0#.exr",
      1,
      "",
      /cannot be 0.*\n {2}日e\u0301\.1-9x0#\.exr\n {10}\^\n$/,
    ],
    ["convert --from fileseq --to printf a.1-9#.exr", 0, "a.%04d.exr 1-9\n"],
    ["convert --from houdini --ranges 1-3 a.$F2.exr", 0, "a.1-3##.exr\n"],
    ["convert --from openjd 1-10:2", 0, "1-9x2\n"],
    [
      "convert --to houdini --strict a.1-9#.exr",
      1,
      "a.$F.exr\n",
      "warning: a.$F.exr: The ranges 1-9 are lost.\n",
    ],
    ["convert --to nuke a.#.exr", 2, "", /pathseq, printf/],
  ].map(([line, status, stdout, stderr = ""]) => ({ line, status, stdout, stderr })),
)("vfx seq $line", ({ line, status, stdout, stderr }) => {
  expect(vfx(["seq", ...line.split(" ")], { cwd: folderWith(FILES) })).toEqual({
    status,
    stdout,
    stderr: typeof stderr === "string" ? stderr : expect.stringMatching(stderr),
  });
});

const NAMES = ["my de\u0301cor.1.exr", "my de\u0301cor.2.exr"];
const utf16 = Buffer.from(`\ufeff${NAMES.join("\r\n")}`, "utf16le");

test.each([
  ["a byte-order mark, CRLF and blank lines", `\ufeff\r\n${NAMES.join("\r\n \r\n")}\r\n\r\n`],
  ["UTF-16", utf16],
  ["big-endian UTF-16", Buffer.from(utf16).swap16()],
  ["NULs", `${NAMES.join("\0")}\0`],
])("a list of names with %s", (_, input) => {
  expect(vfx(["seq", "ls", "-"], { input }).stdout).toBe("my de\u0301cor.1-2#.exr\n");
});

test.each([
  [Buffer.from("d\xe9cor.1.exr", "latin1"), "not valid UTF-8 at line 1"],
  ["a\n".repeat(1e6 + 1), "limit of 1000000 lines"],
])("a list that cannot be read says why (%#)", (input, words) => {
  const { status, stderr } = vfx(["seq", "ls", "-"], { input });
  expect([status, stderr]).toEqual([1, expect.stringContaining(words)]);
});

test.each([
  ["a.1.exr  \n a.2.exr \na.4.exr", 1, "missing  a.3#.exr\n", /^$/],
  ["sh010.mov\nsh030.mov", 0, "", /^$/],
  ["a.1.exr\na.2.exr\na.02.exr", 0, "", /^warning: .* two widths/],
  ["a.1001_v2.exr\na.1003_v2.exr", 1, "", /^error: cannot judge the 2 names/],
  ["80 a.1.exr\n81 a.2.exr\n80 a.3.exr", 1, "", /^error: cannot judge a listing/],
])("missing in the listing %j", (input, status, stdout, stderr) => {
  const want = { status, stdout, stderr: expect.stringMatching(stderr) };
  expect(vfx(["seq", "missing", "-"], { input })).toEqual(want);
});

test("--content looks inside a file that is in no sequence", () => {
  const cwd = folderWith({ "still.png": Buffer.from("89504e470d0a1a0a", "hex"), "a.txt": "x" });
  const { status, stderr } = vfx(["seq", "missing", "--content"], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: still\.png: .*\n$/)]);
});

test("--last-number takes any last number for the frame", () => {
  const input = "sh010.mov\nsh030.mov";
  expect(vfx(["seq", "ls", "-", "--last-number"], { input }).stdout).toBe("sh10,30###.mov\n");
});

test("--newest sorts a tree by the newest file of each entry", () => {
  const times = { "a.1.exr": 10, "a.2.exr": 30, "b.txt": 20, "d/c.1.exr": 40 };
  const cwd = folderWith(Object.fromEntries(Object.keys(times).map((name) => [name, "x"])));
  for (const [name, time] of Object.entries(times)) utimesSync(`${cwd}/${name}`, time, time);
  expect(vfx(["seq", "ls", "-rt"], { cwd }).stdout).toBe("d/c.1#.exr\na.1-2#.exr\nb.txt\n");
  const { modified } = JSON.parse(vfx(["seq", "ls", "-t", "--json", "a.#.exr"], { cwd }).stdout);
  expect(modified).toBe("1970-01-01T00:00:30.000Z");
});

test.runIf(process.platform === "linux")("a Latin-1 name reaches a pipe byte for byte", () => {
  const cwd = folderWith({});
  for (const frame of [1, 3])
    writeFileSync(Buffer.from(`${cwd}/d\xe9.${frame}.exr`, "latin1"), "x");
  const { stdout } = spawnSync(process.execPath, [bin, "seq", "missing"], {
    cwd,
    encoding: "latin1",
  });
  expect(stdout).toBe("missing  d\xe9.2#.exr\n");
});

test("a loop of links ends, a broken link is missing, and case can be ignored", () => {
  const cwd = folderWith({ "A.1.exr": "12", "a.3.exr": "3" });
  symlinkSync(".", `${cwd}/loop`);
  symlinkSync("gone", `${cwd}/a.2.exr`);
  const { stdout } = vfx(["seq", "ls", "-rl", "--ignore-case", "--json"], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ path: "a.1-3#.exr", missing: "2", bytes: 3 });
});

test("a sequence that a notation cannot write does not hide the others", () => {
  const args = ["seq", "missing", "-", "--subframes", "--to", "openjd"];
  expect(vfx(args, { input: "a.1.0.vdb\na.1.5.vdb\na.3.0.vdb\nb.1.exr\nb.4.exr" })).toEqual({
    status: 1,
    stdout: "2,3\n",
    stderr: expect.stringContaining("no way to write subframes"),
  });
});

test("a control character reaches a pipe exactly, and a terminal never", () => {
  const cwd = folderWith({ "\x1b[2J.1.exr": "1", "\x1b[2J.3.exr": "1" });
  expect(vfx(["seq", "ls"], { cwd }).stdout).toBe("\x1b[2J.1,3#.exr\n");
  const terminal = `data:text/javascript,import fs from "node:fs";
    fs.fstatSync = () => ({ isCharacterDevice: () => true });
    (await import("node:module")).syncBuiltinESMExports();
    process.stdout.isTTY = true;`;
  const env = { ...process.env, NO_COLOR: "1" };
  for (const line of [
    "ls",
    "ls -l",
    "ls --json",
    "missing",
    "expand -0 \x1b.1#",
    "convert \x1b.1#",
    "expand \x1b",
  ]) {
    const args = ["--import", terminal, bin, "seq", ...line.split(" ")];
    const output = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" }).output.join(
      "",
    );
    expect(output).toContain("\\u001b");
    expect(output).not.toMatch(/[^\P{Cc}\n]/u);
  }
});

test("a trillion paths stream, and end quietly when the reader leaves", async () => {
  const child = spawn(process.execPath, [bin, "seq", "expand", "a.1-1000000000000#.exr"]);
  const [first] = await once(child.stdout, "data");
  child.stdout.destroy();
  expect([String(first).slice(0, 16), ...(await once(child, "exit"))]).toEqual([
    "a.1.exr\na.2.exr\n",
    0,
    null,
  ]);
});
