import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const submit = (...args) => spawnSync(process.execPath, [main, ...args], { encoding: "utf8" });

test("shows the form and one page of tasks", () => {
  expect(submit("--page", "2", "Frames=1-4", "GlowAB=1.50").stdout).toBe(`Samples: 64
Frames: 1-4
Glow A+B: 1.50
Titles {{draft}}: page 2 of 4 tasks
  render /show/titles.scene 4 --samples 64 --set Glow A+B=1.50
`);
});

test.each([
  ["Samples=1024", "must be at most 512"],
  ["Frames=1-999999", "steps.0.name: With this step the job has 999,999 tasks"],
  ["Sample=1", "Did you mean Samples?"],
])("refuses %s", (field, message) => {
  expect(submit(field)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
