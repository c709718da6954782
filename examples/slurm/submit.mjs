// @ts-check
// Submits a job to Slurm, as one array for each step. README.md beside this file says how.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const USAGE = "usage: node submit.mjs SHARES FILE [FLAG OF THE JOB]... [-- FLAG OF SBATCH...]";
const RUN_SHARE = fileURLToPath(new URL("run-share.sh", import.meta.url));

/**
 * A step, as `vfx job summary --json` gives it.
 * @typedef {{ name: string, total_chunks: number | string, dependencies: { step_name: string }[] }} Step
 */

/**
 * Runs a program and gives its output. If it fails, it has said why on standard error.
 * @param {string} program
 * @param {string[]} args
 */
function outputOf(program, args) {
  const { error, status, stdout } = spawnSync(program, args, {
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (error) throw new Error(`${program} could not be run: ${error.message}`);
  if (status !== 0) throw new Error(`${program} failed.`);
  return stdout;
}

/**
 * Gives the id of the step's array.
 * @param {Step} step
 * @param {{ shares: number, after: string[], jobArgs: string[], sbatchArgs: string[] }} options
 */
function submit(step, { shares, after, jobArgs, sbatchArgs }) {
  // Without the second flag, an array would wait for ever after a step that failed.
  const waiting = [`--dependency=afterok:${after.join(":")}`, "--kill-on-invalid-dep=yes"];
  const output = outputOf("sbatch", [
    "--parsable",
    `--job-name=${step.name}`,
    `--array=1-${shares}`,
    ...(after.length > 0 ? waiting : []),
    ...sbatchArgs,
    RUN_SHARE,
    String(shares),
    ...jobArgs,
    `--step=${step.name}`,
  ]);
  // The name of the cluster may follow, after a semicolon.
  return output.trim().replace(/;.*/, "");
}

const [limit = "", ...rest] = process.argv.slice(2);
const divider = rest.includes("--") ? rest.indexOf("--") : rest.length;
const [jobArgs, sbatchArgs] = [rest.slice(0, divider), rest.slice(divider + 1)];
if (!/^[1-9]\d*$/.test(limit) || jobArgs.length === 0) {
  console.error(USAGE);
  process.exit(2);
}

/** @type {Map<string, string>} */
const arrays = new Map();
/** @param {Step} step */
const isReady = ({ name, dependencies }) =>
  !arrays.has(name) && dependencies.every(({ step_name }) => arrays.has(step_name));

try {
  // A preview finds a missing or wrong value now, and not on each node.
  outputOf("vfx", ["job", "preview", ...jobArgs, "--maximum-tasks", "1"]);
  /** @type {{ steps: Step[] }} */
  const { steps } = JSON.parse(outputOf("vfx", ["job", "summary", ...jobArgs, "--json"]));
  while (arrays.size < steps.length) {
    // A valid job has no circle of dependencies, so some step is always ready.
    const step = /** @type {Step} */ (steps.find(isReady));
    const shares = Math.min(Number(limit), Number(step.total_chunks));
    const after = step.dependencies.map(({ step_name }) => String(arrays.get(step_name)));
    const id = submit(step, { shares, after, jobArgs, sbatchArgs });
    arrays.set(step.name, id);
    console.log(`${id}\t${step.name}`);
  }
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  if (arrays.size > 0)
    console.error(`To withdraw the rest: scancel ${[...arrays.values()].join(" ")}`);
  process.exitCode = 1;
}
