import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { writeFileIn } from "../src/directory/write-file.js";
import * as fifo from "../src/pipe/fifo.js";
import { mergeVariables } from "../src/process/variables.js";
import {
  environment,
  frames,
  isAlive,
  jobOf,
  node,
  pidsIn,
  print,
  run,
  runOne,
  sh,
  step,
  temporaryFolder,
} from "./jobs.js";

const withFiles = (name, onRun, ...files) => ({
  name,
  script: { actions: { onRun }, embeddedFiles: files.map((file) => ({ type: "TEXT", ...file })) },
});

describe("starting a command", () => {
  test("no shell reads the command or its arguments", async () => {
    const args = ["$HOME", "`id`", "a b", "; echo x", "*", "", "'", '"', "\\", "> f", "é😀"];
    const code = "console.log(JSON.stringify(process.argv.slice(1)))";
    const { lines } = await runOne({ command: process.execPath, args: ["-e", code, ...args] });
    expect(JSON.parse(lines[0])).toEqual(args);
    const { failures } = await runOne({ command: "echo hello" });
    expect(failures[0].message).toContain('"echo hello" was not found');
  });

  test("the action is our own child, leads a session, and has no input", async () => {
    const code = `console.log(process.ppid, fs.readFileSync(0).length); process.kill(-process.pid, 0)`;
    expect(await runOne(node(code))).toMatchObject({
      outcome: "succeeded",
      lines: [`${process.pid} 0`],
    });
  });

  test("stdout and stderr keep their order, and can be opened by name", async () => {
    const script = "for i in 1 2 3; do echo o$i; echo e$i >&2; done; echo n >/dev/stderr";
    expect((await runOne(sh(script))).lines).toEqual(["o1", "e1", "o2", "e2", "o3", "e3", "n"]);
  });

  test("a bare command is sought on the action's PATH, and a path from the directory", async () => {
    const folder = temporaryFolder();
    for (const [name, mode] of [
      ["first", 0o644],
      ["second", 0o755],
    ]) {
      mkdirSync(join(folder, name));
      writeFileSync(join(folder, name, "tool"), `#!/bin/sh\necho ${name}\n`, { mode });
    }
    const PATH = `${folder}/none:${folder}/first:${folder}/second`;
    const inPath = (command) =>
      run(
        jobOf([step("S", { command })], { jobEnvironments: [{ name: "E", variables: { PATH } }] }),
      );
    expect((await inPath("tool")).lines).toEqual(["second"]);
    expect((await inPath("ls")).outcome).toBe("failed");

    const copy = step("Copy", sh(`cp ${folder}/second/tool .`));
    expect((await run(jobOf([copy, step("S", { command: "./tool" })]))).lines).toEqual(["second"]);
    expect((await run(jobOf([copy, step("S", { command: "tool" })]))).outcome).toBe("failed");
  });

  test.each([
    ["no-such-program", /"no-such-program" was not found on the action's PATH/],
    ["bin/none", /"bin\/none" was not found in the working directory/],
    ["/no/such/program", /"\/no\/such\/program" was not found\./],
    ["/", /"\/" cannot be run: it is a folder/],
    ["{{Task.File.Plain}}", /plain\.sh" cannot be run: .*`runnable: true`/],
    ["{{Task.File.Odd}}", /odd\.sh" cannot be run: the interpreter/],
  ])("%s is named in the failure", async (command, message) => {
    const files = [
      { name: "Plain", filename: "plain.sh", data: "#!/bin/sh\n" },
      { name: "Odd", filename: "odd.sh", data: "#!/no/such/shell\n", runnable: true },
    ];
    const { failures } = await run(jobOf([withFiles("S", { command }, ...files)]));
    expect(failures).toMatchObject([{ outcome: "failed", exitCode: undefined }]);
    expect(failures[0].message).toMatch(message);
  });

  test("arguments that the system refuses fail the action, and the next one runs", async () => {
    const long = step("Long", { command: "true", args: ["{{ 'x' * 3000000 }}"] });
    const job = jobOf([long, step("Next", print("next"))], { extensions: ["EXPR"] });
    const { failures, lines } = await run(job, { keepGoing: true });
    expect(failures[0].message).toMatch(/"true" cannot be run: its arguments/);
    expect(lines).toEqual(["next"]);
  });

  test("an exit code or a signal is the result", async () => {
    expect((await runOne(sh("exit 7"))).failures).toMatchObject([{ exitCode: 7 }]);
    expect((await runOne(sh("kill -TERM $$"))).failures).toMatchObject([
      { exitCode: -15, message: "It was ended by SIGTERM." },
    ]);
  });

  test("on Windows a variable replaces one that differs only in case", () => {
    const layers = [
      { Path: "a", Temp: "t" },
      { PATH: "b", TEMP: undefined },
    ];
    expect(mergeVariables(layers, true)).toEqual({ PATH: "b" });
    expect(mergeVariables(layers, false)).toEqual({ Path: "a", Temp: "t", PATH: "b" });
  });
});

describe("the pipe", () => {
  test("a slow listener gets all of each task's output, in order", async () => {
    const job = jobOf([
      step("S", { command: "seq", args: ["{{Task.Param.F}}", "40000"] }, frames("1-2")),
    ]);
    let count = 0;
    const onEvent = () => ++count % 5000 === 0 && new Promise((resolve) => setTimeout(resolve, 20));
    const all = Array.from({ length: 40_000 }, (_, index) => `${index + 1}`);
    expect((await run(job, { onEvent })).lines.join()).toBe([...all, ...all.slice(1)].join());
  });

  test("a socket serves where no FIFO can be made", async () => {
    const makeFifo = vi.spyOn(fifo, "makeFifo").mockReturnValue(false);
    onTestFinished(() => makeFifo.mockRestore());
    const script = "test -S /dev/stdout && echo a && echo b >&2 && echo c";
    const steps = [
      step("Absent", { command: "no-such-program" }),
      step("S", sh(script), frames("1-2")),
    ];
    expect((await run(jobOf(steps), { keepGoing: true })).lines.join("")).toBe("abcabc");
  });

  test("an action may empty the temporary folder", async () => {
    const [temporary, workingDirectory] = [temporaryFolder(), temporaryFolder()];
    vi.stubEnv("TMPDIR", temporary);
    onTestFinished(() => vi.unstubAllEnvs());
    const job = jobOf([step("S", sh(`rm -r ${temporary}/OpenJD-*; echo done`), frames("1-2"))]);
    expect((await run(job, { workingDirectory })).lines).toEqual(["done", "done"]);
  });
});

describe("background processes", () => {
  test("output that comes soon after the exit is still the action's", async () => {
    expect((await runOne(sh("(sleep 0.2; echo late) & echo early"))).lines).toEqual([
      "early",
      "late",
    ]);
  });

  test("one that holds the output outlives its action, and later actions do not hear it", async () => {
    const daemon = sh('(while :; do echo noise; sleep 0.05; done) & echo "pid $!"; echo $! >pid');
    const check = sh("sleep 0.3; kill -0 $(cat pid) && echo alive");
    const { lines, notices } = await run(jobOf([step("A", daemon), step("B", check)]));
    pidsIn(lines);
    expect(notices).toEqual([expect.stringContaining("background process")]);
    expect(lines.at(-1)).toBe("alive");
  });

  test("those of a failed action last through the exits, and no longer", async () => {
    const onEnter = sh('sleep 600 >/dev/null 2>&1 & echo "pid $!"; echo $! >pid; exit 1');
    const onExit = sh("kill -0 $(cat pid) && echo alive");
    const jobEnvironments = [environment("E", { onEnter, onExit })];
    const { lines } = await run(jobOf([step("S", print("task"))], { jobEnvironments }));
    expect(lines.at(-1)).toBe("alive");
    const [pid] = pidsIn(lines);
    await expect.poll(() => isAlive(pid), { timeout: 20_000 }).toBe(false);
  });
});

describe("the working directory", () => {
  test("it is new and private, and is removed with whatever it holds", async () => {
    const outside = temporaryFolder();
    writeFileSync(join(outside, "kept"), "");
    const script = `pwd; echo $OPENJD_SESSION_WORKING_DIR; ls -A; ls -ld . | cut -c1-10
      mkdir -p a/b; chmod 500 a; ln -s ${outside} link; exit 1`.replace("\n", ";");
    const { lines, workingDirectory } = await runOne(sh(script));
    expect(lines).toEqual([workingDirectory, workingDirectory, "drwx------"]);
    expect(workingDirectory).toMatch(/OpenJD/);
    expect(existsSync(workingDirectory)).toBe(false);
    expect(readdirSync(outside)).toEqual(["kept"]);
  });

  test("one that is asked for must be new or empty, and is left as it was found", async () => {
    const folder = temporaryFolder();
    const touch = sh("touch file; pwd");
    const made = join(folder, "new");
    expect((await runOne(touch, { workingDirectory: made })).lines).toEqual([made]);
    expect((await runOne(touch, { workingDirectory: folder })).lines).toEqual([folder]);
    expect(readdirSync(folder)).toEqual([]);
    await runOne(touch, { workingDirectory: folder, preserve: true });
    await expect(runOne(touch, { workingDirectory: folder })).rejects.toThrow(/not empty/);
    expect(readdirSync(folder)).toEqual(["file"]);
  });

  test("embedded files go in a subfolder, and are written again for each task", async () => {
    const folder = temporaryFolder();
    const script = { name: "Run", filename: "run", runnable: true };
    const data =
      '#!/bin/sh\necho {{Task.Param.F}}; cat {{Task.File.Note}}; : >"{{Task.File.Note}}"\n';
    const note = { name: "Note", filename: "note", data: "note\n" };
    const rendering = withFiles("S", { command: "{{Task.File.Run}}" }, { ...script, data }, note);
    const job = jobOf([{ ...rendering, ...frames("1-2") }]);
    const { lines } = await run(job, { workingDirectory: folder, preserve: true });
    expect(lines).toEqual(["1", "note", "2", "note"]);
    const modeOf = (name) => statSync(join(folder, "embedded_files", name)).mode & 0o777;
    expect([modeOf("run"), modeOf("note")]).toEqual([0o700, 0o600]);
  });

  test.each(["../x", "a/../../x", "/x", "..", "."])("no file can be named %s", async (filename) => {
    const outer = temporaryFolder();
    const attempt = async () => {
      const job = jobOf([withFiles("S", print("ran"), { name: "F", filename, data: "x" })]);
      return (await run(job, { workingDirectory: join(outer, "session") })).outcome;
    };
    expect(await attempt().catch(() => "failed")).toBe("failed");
    expect(readdirSync(outer)).toEqual([]);
  });

  test("a path outside the directory is refused whatever the resolver says", () => {
    const session = join(temporaryFolder(), "session");
    mkdirSync(session);
    for (const path of [`${session}/../x`, `${session}-x/y`, session]) {
      expect(() => writeFileIn(session, { path, data: "", runnable: false })).toThrow(/not inside/);
    }
    expect(readdirSync(dirname(session))).toEqual([basename(session)]);
  });

  test.each([
    ["a symbolic link", "mkdir embedded_files; ln -s OUT/file embedded_files/file", "succeeded"],
    ["a hard link", "mkdir embedded_files; ln OUT/file embedded_files/file", "succeeded"],
    ["a linked folder", "ln -s OUT embedded_files", "failed"],
  ])("no file is written through %s", async (_, plant, outcome) => {
    const outside = temporaryFolder();
    writeFileSync(join(outside, "file"), "mine");
    const writing = withFiles("Write", print("ran"), { name: "F", filename: "file", data: "x" });
    const result = await run(jobOf([step("Plant", sh(plant.replace("OUT", outside))), writing]));
    expect(result.steps.map((each) => each.outcome)).toEqual(["succeeded", outcome]);
    expect(readFileSync(join(outside, "file"), "utf8")).toBe("mine");
  });
});
