// @ts-check
// `npm run bench:growth [-- NAME…]`: what ten times the input costs. Quadratic work would show as 100.
import { CASES } from "./growth/cases.mjs";
import { streamingTasks, walkingTrees } from "./growth/commands.mjs";
import { projectStatus } from "./growth/project.mjs";
import { inNewProcess, isAskedFor } from "./measure.mjs";
import { duration, times } from "./speed/report.mjs";

const module = new URL("growth/cases.mjs", import.meta.url).href;
// So large a nursery that no collection runs in a call, which makes heap growth what it allocated.
const FLAGS = ["--expose-gc", "--min-semi-space-size=2048", "--max-semi-space-size=2048"];

for (const [name, [size]] of Object.entries(CASES).filter(([name]) => isAskedFor(name))) {
  /** @param {string[]} flags */
  const measure = (flags) =>
    [Number(size) / 10, size].map((each) =>
      inNewProcess(flags, module, "measureCase", [name, each]),
    );
  const [small, large] = measure(["--expose-gc"]).map(({ time }) => time);
  const [few, many] = measure(FLAGS).map(({ bytes }) => bytes);
  const memory = many < 1e6 ? "under 1 MB" : `${times(many / few)} (${Math.round(many / 1e6)} MB)`;
  console.log(
    `${name.padEnd(24)} time ${`${times(large / small)} (${duration(large)})`.padEnd(18)} allocated ${memory}`,
  );
}
if (isAskedFor("tasks to stream")) await streamingTasks();
if (isAskedFor("trees to walk")) await walkingTrees();
if (isAskedFor("Ramses project status")) await projectStatus();
