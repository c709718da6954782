import { library } from "../../tsup.base.js";

export default {
  ...library,
  entry: {
    index: "src/index.ts",
    notations: "src/notations/index.ts",
    untidy: "src/untidy/index.ts",
    fs: "src/fs/index.ts",
  },
  // The entries share one copy of the classes, in CommonJS too.
  splitting: true,
};
