import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative addresses let the built page be served from any folder.
  base: "./",
  build: { chunkSizeWarningLimit: 2000 },
  test: {
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
