import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { vfx } from "./run-vfx.js";

test("--version prints the package's version", () => {
  expect(vfx(["--version"])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test("an unknown command is wrong usage, and its controls are not sent raw", () => {
  const { status, stdout, stderr } = vfx(["jo\x1b"]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("unknown command 'jo\\u001b'");
});
