import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasWine, windowsFolder, windowsNode, windowsVfx } from "../../wine.mjs";

const AWKWARD = [
  ...["", " ", "two words", 'say "hi"', '\\"', "C:\\a b\\", "\\\\nas\\share\\"],
  ...["%PATH%", "!x!", "a&b|c>d", "^", "*.exr", "é😀", "tab\there", "line\nbreak"],
];

const step = (name, onRun, embeddedFiles) => ({
  name,
  script: { actions: { onRun }, embeddedFiles },
});
const node = (code, more) => ({ command: "node", args: ["-e", code], ...more });

/** Runs a job with node.exe on its PATH, which is spelled in another case than Windows' own. */
function run(steps, { onEnter, onExit, files, flags = [] } = {}) {
  const nodeFolder = windowsNode(["-p", "path.dirname(process.execPath)"]).stdout.trim();
  const environment = {
    name: "Node",
    variables: { pAtH: `C:\\none;"${nodeFolder}"` },
    script: onEnter || onExit ? { actions: { onEnter, onExit } } : undefined,
  };
  const template = {
    specificationVersion: "jobtemplate-2023-09",
    extensions: ["EXPR"],
    name: "Test",
    parameterDefinitions: [{ name: "Here", type: "PATH", default: "." }],
    jobEnvironments: [environment],
    steps,
  };
  const { path } = windowsFolder({ "job.json": JSON.stringify(template), ...files });
  const { status, stdout, stderr } = windowsVfx(["job", "run", "job.json", "--json", ...flags], {
    cwd: path,
  });
  expect(stderr).toBe("");
  const { logs, ...result } = JSON.parse(stdout);
  const said = logs.flatMap(({ message }) => (message.startsWith("@") ? message.slice(1) : []));
  return { ...result, status, said, path };
}

describe.runIf(hasWine)("vfx job run on Windows", () => {
  test("a program gets awkward arguments intact, and its files and variables", () => {
    const data = `console.log("@" + JSON.stringify(process.argv.slice(2)));
      console.error("@" + process.env.TOKEN + " " + fs.readFileSync(__filename).includes("\\r\\n"));
      console.log("@" + process.cwd());`;
    const file = {
      name: "Show",
      type: "TEXT",
      filename: "show it.cjs",
      data: `const fs = require("fs");\n${data}`,
    };
    const showing = step("Show", { command: "node", args: ["{{Task.File.Show}}", ...AWKWARD] }, [
      file,
    ]);
    const { status, said } = run([showing], {
      onEnter: node('console.log("openjd_env: token=set")'),
    });
    expect(status).toBe(0);
    expect(JSON.parse(said[0])).toEqual(AWKWARD);
    expect(said[1]).toBe("set true");
    expect(said[2]).toMatch(/^C:\\ProgramData\\Amazon\\OpenJD\\session-\w+$/);
    expect(windowsNode(["-p", "fs.existsSync(process.argv[1])", said[2]]).stdout).toBe("false\n");
  });

  test("a timeout kills the action and runs the exit, and failures name their cause", () => {
    const steps = [
      step("Slow", node("setInterval(() => 0, 1000)", { timeout: 1 })),
      step("Absent", { command: "no-such-program" }),
      step("Batch", { command: "{{Param.Here}}\\tool", args: ['a"&echo b'] }),
      step("Plain batch", { command: "{{Param.Here}}\\tool", args: ["two words"] }),
      step("Device", node("0"), [{ name: "F", type: "TEXT", filename: "nul.txt", data: "x" }]),
    ];
    const { status, said, failures, rerun, path } = run(steps, {
      onExit: node('console.log("@exited")'),
      files: { "tool.bat": "@echo @%~1\r\n" },
      flags: ["--keep-going", "--working-dir", "my session"],
    });
    expect([status, said]).toEqual([1, ["two words", "exited"]]);
    expect(failures.map(({ message }) => message)).toEqual([
      "It ran past its timeout of 1 s.",
      expect.stringContaining('"no-such-program" was not found'),
      expect.stringContaining("a batch file cannot safely be given a double quote"),
      expect.stringContaining("Windows allows no file of that name"),
    ]);
    expect(rerun).toContain('vfx job run job.json --working-dir "my session" --step Slow');
    expect(existsSync(join(path, "my session"))).toBe(false);
  });
});
