import { build } from "esbuild";

/** Bundles a module for a browser, minified, with its imports resolved from a folder. */
export async function bundleForBrowser(contents, resolveDir, external = []) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader: "ts" },
    bundle: true,
    external,
    minify: true,
    format: "esm",
    platform: "browser",
    target: "es2022",
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0].text;
}
