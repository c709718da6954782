import { writeFileSync } from "node:fs";
import { reference } from "./reference.mjs";

writeFileSync(new URL("../../docs/functions.md", import.meta.url), reference());
