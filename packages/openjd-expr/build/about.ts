import type { Options } from "tsup";
import { ABOUT_TABLE } from "../src/editor/about-table.js";

/**
 * Moves the built-ins' docs and examples, 3 kB of the 45 that a bundle may weigh, from their
 * declarations to the editor entry. The minifier drops every call of a function that is empty.
 */
export const aboutInEditorOnly: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "about-in-editor-only",
  setup(build) {
    build.onLoad({ filter: /library[\\/]about\.ts$/ }, () => ({
      contents: "export function about() {}",
    }));
    build.onLoad({ filter: /editor[\\/]about-table\.ts$/ }, () => ({
      contents: `export const ABOUT_TABLE = ${JSON.stringify(ABOUT_TABLE)};`,
    }));
  },
};
