import { library } from "../../tsup.base.js";

export default {
  ...library,
  entry: { index: "src/index.ts", project: "src/project/index.ts" },
  // The entries share one copy of `NamingError`, in CommonJS too.
  splitting: true,
};
