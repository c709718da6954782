import { defineConfig } from "tsup";

// An installed extension has no node_modules, so each of the two programs is bundled whole.
export default defineConfig({
  entry: {
    extension: "src/extension.ts",
    server: "../../packages/openjd-language-server/bin/openjd-language-server.js",
  },
  format: "cjs",
  target: "node20",
  external: ["vscode"],
  metafile: true,
  removeNodeProtocol: false,
  clean: true,
});
