import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// Every package uses this file. Suites in test/peers need more than Node, so they run on request.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "peers" ? "test/peers/**/*.test.ts" : "test/**/*.test.ts"],
    exclude: mode === "peers" ? [] : ["test/peers/**"],
    setupFiles: [fileURLToPath(new URL("tools/testing/seed.mjs", import.meta.url))],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
}));
