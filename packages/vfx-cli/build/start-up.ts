import { dirname, join } from "node:path";
import type { Options } from "tsup";

/** Keeps out of the bundle what would slow every start. */
export const startUp: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "start-up",
  setup(build) {
    // The table of character names stays in a file of its own.
    build.onResolve({ filter: /^\.\.\/dist\/name-table\.cjs$/ }, ({ path }) => ({
      path,
      external: true,
    }));

    // Commander wants child processes for a feature that we do not use.
    build.onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({
      path,
      namespace: "unused",
    }));
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));

    // The build of yaml for Node reads the environment at every token, and cannot be tree-shaken.
    build.onResolve({ filter: /^yaml$/ }, async ({ kind, resolveDir }) => {
      const manifest = await build.resolve("yaml/package.json", { kind, resolveDir });
      return { path: join(dirname(manifest.path), "browser/index.js"), sideEffects: false };
    });
  },
};

/** One other character, in a regex where esbuild leaves it, would double the source in memory. */
export const asciiOnly: NonNullable<Options["plugins"]>[number] = {
  name: "ascii-only",
  renderChunk: (code) => ({
    code: code.replace(
      /[\x80-\uffff]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    ),
  }),
};
