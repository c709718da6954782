import { writeFile } from "node:fs/promises";
import { library } from "../../tsup.base.js";
import { templateSchema } from "./src/json-schema/template-schema.js";

export default {
  ...library,
  entry: { index: "src/index.ts", editor: "src/editor/index.ts", fs: "src/fs/index.ts" },
  // The entries share one copy of the classes, in CommonJS too.
  splitting: true,
  onSuccess: () => writeFile("dist/schema.json", `${JSON.stringify(templateSchema(), null, 2)}\n`),
};
