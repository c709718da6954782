import { afterEach, expect, test, vi } from "vitest";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.resetModules();
});

/** What standard error gets from progress at these times, and then from a message. */
async function written(isTTY, times) {
  const { showProgress } = await import("../src/io/progress.js");
  const { printMessage } = await import("../src/io/output.js");
  const writes = [];
  const stderr = { isTTY, columns: 12, write: (text) => writes.push(text) };
  vi.stubEnv("TERM", "xterm");
  vi.spyOn(process, "stderr", "get").mockReturnValue(stderr);
  const now = vi.spyOn(performance, "now");
  for (const time of times) {
    now.mockReturnValue(time);
    showProgress(() => `${time} frames copied`);
  }
  printMessage(["done"]);
  return writes;
}

test("progress starts late, is drawn seldom, never wraps, and gives way to a message", async () => {
  expect(await written(true, [100, 500, 550, 700])).toEqual([
    "\r500 frames \x1b[K",
    "\r700 frames \x1b[K",
    "\r\x1b[K",
    "done\n",
  ]);
});

test("a pipe gets no progress", async () => {
  expect(await written(false, [500, 700])).toEqual(["done\n"]);
});
