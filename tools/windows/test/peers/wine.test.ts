import { expect, test } from "vitest";
import { hasWine, windowsFolder, windowsNode, windowsVfx } from "../../wine.mjs";

test.runIf(hasWine)(
  "Node there has Windows' paths and letter case, and gets globs as typed",
  () => {
    const { path, drive, share } = windowsFolder({ "Épée.txt": "found" });
    const program = `JSON.stringify([
    process.platform, process.cwd(), process.argv[1], fs.readFileSync(process.argv[2], "utf8"),
  ])`;
    const { stdout } = windowsNode(["-p", program, "*.txt", `${share}\\éPÉE.TXT`], { cwd: path });
    expect(JSON.parse(stdout)).toEqual(["win32", drive, "*.txt", "found"]);
  },
);

test.runIf(hasWine)("vfx expr eval takes Windows' paths by default", () => {
  const symbols = ["-s", "Out:path=\\\\nas\\show\\sh010", "-s", "Local:path=z:/a/b"];
  const text = "string(Out.parent / 'é') + ' ' + string(Local) + ' \\N{BULLET}'";
  expect(windowsVfx(["expr", "eval", text, ...symbols])).toEqual({
    status: 0,
    stdout: "\\\\nas\\show\\é z:\\a\\b •\n",
    stderr: "",
  });
});
