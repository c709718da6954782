// @ts-check
import { build } from "esbuild";

/**
 * Bundles a module for a browser, minified, with its imports resolved from a folder.
 * @param {string} contents
 * @param {string} resolveDir
 */
export async function bundleForBrowser(contents, resolveDir) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader: "ts" },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    target: "es2022",
    write: false,
    logLevel: "silent",
  });
  return outputFiles.map(({ text }) => text).join("");
}
