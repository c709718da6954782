import type { Options } from "tsup";
import { internalNames } from "./internal-names.js";

/**
 * Options that do what a user's bundler cannot, for the two packages that share a limit of 45 kB.
 * Shortening the names of internal properties saves 1.5 kB, and terser's simplifications 0.5 kB.
 * The output stays readable otherwise, and the packages' tests run on it.
 */
export const compact = (entries: string[], siblings: string[] = []): Options => ({
  minifySyntax: true,
  minify: "terser",
  terserOptions: {
    compress: { passes: 2, inline: 1, reduce_funcs: false },
    mangle: false,
    format: { beautify: true },
  },
  esbuildOptions(options) {
    options.mangleProps = internalNames(entries, siblings);
    // This makes it apply to `"name" in object` too.
    options.mangleQuoted = true;
  },
});
