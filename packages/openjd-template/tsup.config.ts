import { library } from "../../tsup.base.js";

export default {
  ...library,
  entry: { index: "src/index.ts", editor: "src/editor/index.ts", fs: "src/fs/index.ts" },
  // The entries share one copy of the classes, in CommonJS too.
  splitting: true,
};
