import type { Options } from "tsup";

/** How every library is built: ESM, CommonJS and the types of both. */
export const library: Options = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
  sourcemap: true,
  removeNodeProtocol: false,
  clean: true,
};
