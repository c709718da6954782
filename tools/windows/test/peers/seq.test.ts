import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasWine, jsonOf, windowsFolder, windowsVfx } from "../../wine.mjs";

/** Each file holds its own name. */
const render = (...others) =>
  windowsFolder(
    Object.fromEntries(
      ["render/a.0001.exr", "render/a.0002.exr", "render/a.0004.exr", ...others].map((name) => [
        name,
        name,
      ]),
    ),
  );

function seq(cwd, ...args) {
  const { status, stdout, stderr } = windowsVfx(["seq", ...args], { cwd });
  return { status, lines: stdout.split("\n").slice(0, -1), stderr };
}

const printed = (status, ...lines) => ({ status, lines, stderr: "" });

describe.runIf(hasWine)("vfx seq, reading", () => {
  test("ls takes a folder, a file and a pattern, on a drive and on a share", () => {
    const { path, drive, share } = render();
    const folders = [
      "render",
      ".\\render",
      `${drive}\\render`,
      `${share}\\render`,
      `\\\\?\\${drive}\\render`,
    ];
    const targets = folders.flatMap((folder) => [
      folder,
      `${folder}\\`,
      `${folder}\\a.0001.exr`,
      `${folder}\\a.####.exr`,
    ]);
    const wanted = folders.flatMap((folder) => Array(4).fill(`${folder}\\a.1-2,4####.exr`));
    expect(seq(path, "ls", ...targets)).toEqual(printed(0, ...wanted));
  });

  test.each([
    ["render\\*.exr", "render\\a.1-2,4####.exr"],
    ["render\\*.EXR", "render\\a.1-2,4####.exr"],
    ["ren*\\a.????.exr", "render\\a.1-2,4####.exr"],
    ["render/*.exr", "render/a.1-2,4####.exr"],
    ["render\\A.0001.EXR", "render\\a.1-2,4####.exr"],
  ])("ls %s", (target, line) => {
    expect(seq(render("render/notes.txt").path, "ls", target)).toEqual(printed(0, line));
  });

  test("a glob works on a drive and on a share", () => {
    const { path, drive, share } = render();
    for (const folder of [drive, share]) {
      expect(seq(path, "ls", `${folder}\\render\\*.exr`)).toEqual(
        printed(0, `${folder}\\render\\a.1-2,4####.exr`),
      );
    }
  });

  test("a walk prints Windows' separators", () => {
    const { path } = render("render/old/b.1.png", "render/old/b.3.png");
    expect(seq(path, "missing", "-r", "render", "--to", "pathseq")).toEqual(
      printed(1, "render\\a.3####.exr", "render\\old\\b.2#.png"),
    );
  });

  test("frames are not called missing because the pattern differs in letter case", () => {
    const { lines } = seq(render().path, "missing", "RENDER\\A.1-4####.EXR", "--to", "openjd");
    expect(lines).toEqual(["3"]);
  });

  test("missing --content reads frames on a share", () => {
    const { path, share } = windowsFolder({
      "a.1.png": new Uint8Array(4096),
      "a.2.png": new Uint8Array(4096),
    });
    expect(seq(path, "missing", "--content", share, "--to", "openjd")).toMatchObject({
      status: 1,
      lines: ["1,2"],
    });
  });

  test("expand and convert keep drives, shares and backslashes", () => {
    const texts = ["Z:\\v1.2\\a.7##.exr", "\\\\nas\\show#1\\a.7##.exr"];
    expect(seq(undefined, "expand", ...texts)).toEqual(
      printed(0, "Z:\\v1.2\\a.07.exr", "\\\\nas\\show#1\\a.07.exr"),
    );
    expect(seq(undefined, "convert", "--from", "printf", "Z:\\show\\a.%04d.exr 1-3")).toEqual(
      printed(0, "Z:\\show\\a.1-3####.exr"),
    );
  });

  test("ls groups the names that dir /b /s prints", () => {
    const input = "Z:\\show\\a.1.exr\r\nZ:\\show\\a.2.exr\r\n";
    expect(jsonOf(["seq", "ls", "-"], { input })).toMatchObject([{ path: "Z:\\show\\a.1-2#.exr" }]);
  });
});

describe.runIf(hasWine)("vfx seq, changing", () => {
  const contents = (path, folder) =>
    Object.fromEntries(
      readdirSync(join(path, folder)).map((name) => [
        name,
        readFileSync(join(path, folder, name), "utf8"),
      ]),
    );
  const frames = (first, second, fourth) => ({
    [first]: "render/a.0001.exr",
    [second]: "render/a.0002.exr",
    [fourth]: "render/a.0004.exr",
  });
  const untouched = frames("a.0001.exr", "a.0002.exr", "a.0004.exr");

  test("copy takes a glob to a new folder on a share, and diff agrees", () => {
    const { path, drive, share } = render();
    expect(seq(path, "copy", "render\\*.exr", `${share}\\out\\v1\\`, "--verify")).toMatchObject({
      status: 0,
    });
    expect(contents(path, "out/v1")).toEqual(untouched);
    expect(seq(path, "diff", `${drive}\\render\\a.####.exr`, "out\\v1", "--content")).toMatchObject(
      { status: 0 },
    );
  });

  test("move renumbers in place, though the folder is spelt in two ways", () => {
    const { path, drive } = render();
    const moved = seq(
      path,
      "move",
      "render\\a.####.exr",
      `${drive}\\RENDER\\a.####.exr`,
      "--offset",
      "1",
    );
    expect(moved).toMatchObject({ status: 0 });
    expect(contents(path, "render")).toEqual(frames("a.0002.exr", "a.0003.exr", "a.0005.exr"));
  });

  // Windows itself renames the file, but Wine does nothing, as some file servers do.
  test("move says so where it cannot change only the letter case", () => {
    const { path } = render();
    expect(seq(path, "move", "render\\a.####.exr", "render\\A.####.exr")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("cannot change only the case"),
    });
    expect(contents(path, "render")).toEqual(untouched);
  });

  test.each(["b:c.####.exr", "NUL.####.exr"])("move refuses the name %s", (name) => {
    const { path } = render();
    expect(seq(path, "move", "render\\a.####.exr", `render\\${name}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("on Windows"),
    });
    expect(contents(path, "render")).toEqual(untouched);
  });

  test.each(["copy", "move"])("%s onto another name of the same files loses nothing", (action) => {
    const { path, share } = render();
    seq(path, action, "render\\a.####.exr", `${share}\\Render\\`, "--force");
    expect(contents(path, "render")).toEqual(untouched);
  });

  test("copy will not overwrite a file whose name differs only in letter case", () => {
    const { path } = render("out/A.0002.EXR");
    expect(seq(path, "copy", "render\\a.####.exr", "out")).toMatchObject({ status: 1 });
    expect(contents(path, "out")).toEqual({ "A.0002.EXR": "out/A.0002.EXR" });
  });

  test("remove takes a glob, and leaves the other files", () => {
    const { path } = render("render/notes.txt");
    expect(seq(path, "remove", "render\\*.exr", "--yes")).toMatchObject({ status: 0 });
    expect(readdirSync(join(path, "render"))).toEqual(["notes.txt"]);
  });
});
