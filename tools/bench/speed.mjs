// @ts-check
// `npm run bench [-- NAME…]`: our speed beside the references', with a check that results agree.
import { isAskedFor } from "./measure.mjs";
import { expressions, slowest } from "./speed/expressions.mjs";
import { regex } from "./speed/regex.mjs";
import { running } from "./speed/running.mjs";
import { scripts } from "./speed/scripts.mjs";
import { grouping, parsing } from "./speed/sequences.mjs";
import { startup, tasks } from "./speed/templates.mjs";

for (const part of [
  expressions,
  slowest,
  scripts,
  grouping,
  parsing,
  regex,
  tasks,
  startup,
  running,
]) {
  if (!isAskedFor(part.name)) continue;
  console.log(`\n${part.name}`);
  await part();
}
