import { spawn } from "node:child_process";
import { once } from "node:events";
import { openSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { bin, folderWith, vfx } from "./run-vfx.js";

test("--version prints the package's version", () => {
  expect(vfx(["--version"])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test("an unknown command is wrong usage, and its controls are not sent raw", () => {
  const { status, stdout, stderr } = vfx(["jo\x1b"]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("unknown command 'jo\\u001b'");
});

test.each([
  ["waits", ""],
  // Opening the stream makes the pipe non-blocking, as a parent process may leave it.
  ["will not wait", "process.stdout"],
])("a slow reader gets all the output through a pipe that %s", async (_, preload) => {
  const args = [
    "--import",
    `data:text/javascript,${preload}`,
    bin,
    "seq",
    "expand",
    "é.1-200000#.e",
  ];
  const child = spawn(process.execPath, args);
  await once(child.stdout, "readable");
  await sleep(200);
  const wanted = Array.from({ length: 200_000 }, (_, index) => `é.${index + 1}.e\n`).join("");
  expect((await text(child.stdout)) === wanted).toBe(true);
});

test("output that cannot be written is an error", () => {
  const readOnly = openSync(join(folderWith({ out: "" }), "out"), "r");
  const { status, stderr } = vfx(["expr", "eval", "1"], { stdio: ["ignore", readOnly, "pipe"] });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: cannot write the output: /);
});
