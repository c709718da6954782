import { compact } from "../../tools/build/compact.js";
import { library } from "../../tsup.base.js";

export default { ...library, ...compact(["src/index.ts"]) };
