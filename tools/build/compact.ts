import type { Options } from "tsup";
import { constants } from "./constants.js";
import { internalNames } from "./internal-names.js";

/**
 * Terser's simplifications, which save about 1% in a user's bundle, and top-level `constants`.
 * The output stays readable.
 */
export const simplified: Options = {
  plugins: [constants],
  minifySyntax: true,
  minify: "terser",
  terserOptions: {
    compress: { passes: 2, inline: 1, reduce_funcs: false },
    mangle: false,
    format: { beautify: true },
  },
};

/**
 * For the two packages that share a limit of 45 kB. It also shortens the names of internal
 * properties, which saves 1.5 kB and which a user's bundler cannot do. Their tests run on the output.
 */
export const compact = (entries: string[], siblings: string[] = []): Options => ({
  ...simplified,
  esbuildOptions(options) {
    options.mangleProps = internalNames(entries, siblings);
    // This makes it apply to `"name" in object` too.
    options.mangleQuoted = true;
  },
});
