import type { Options } from "tsup";
import { library } from "../../tsup.base.js";
import { buildNameTable } from "./build/name-table.js";

export default {
  ...library,
  entry: ["src/index.ts", "src/editor.ts", "src/unicode-names.ts", "src/name-table.ts"],
  // The entries share their classes, in CommonJS too.
  splitting: true,
  external: ["#load-name-table"],
  define: { UNICODE_NAME_TABLE: JSON.stringify(buildNameTable()) },
} satisfies Options;
