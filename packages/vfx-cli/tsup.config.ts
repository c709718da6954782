import { defineConfig } from "tsup";

// Each command becomes a chunk of its own, which is loaded only when that command is asked for.
export default defineConfig({
  entry: ["src/main.ts"],
  format: "esm",
  target: "node20",
  splitting: true,
  sourcemap: true,
  removeNodeProtocol: false,
  clean: true,
});
