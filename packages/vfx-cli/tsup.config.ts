import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";
import { asciiOnly, startUp } from "./build/start-up.js";

const licences = ["node_modules/commander", "../openjd-template/node_modules/yaml"].map((folder) =>
  readFileSync(`${folder}/LICENSE`, "utf8"),
);

// One CommonJS file with everything in it: loading a hundred modules took longer than all the work.
export default defineConfig({
  entry: { vfx: "src/main.ts", "name-table": "../openjd-expr/dist/name-table.js" },
  format: "cjs",
  target: "node20",
  noExternal: [/./],
  esbuildPlugins: [startUp],
  plugins: [asciiOnly],
  banner: { js: `/*! This bundle includes commander and yaml.\n\n${licences.join("\n")}*/` },
  minify: true,
  removeNodeProtocol: false,
  clean: true,
});
