import { spawnSync } from "node:child_process";

/** Nanoseconds a call, in the best of several batches of 20 ms or more. */
export function nanoseconds(work, batches = 9) {
  function batch(count) {
    const start = performance.now();
    for (let index = 0; index < count; index++) globalThis.sink = work(index);
    return (performance.now() - start) * 1e6;
  }
  let count = 1;
  while (batch(count) < 2e7) count *= 2;
  return Math.min(...Array.from({ length: batches }, () => batch(count))) / count;
}

/** Times one call. Its outcome is "value" or the code of our own error; any other error escapes. */
export function attempt(work) {
  const start = performance.now();
  let outcome = "value";
  try {
    const result = work();
    outcome = result?.error?.code ?? outcome;
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError || !error.code) throw error;
    outcome = error.code;
  }
  return { seconds: (performance.now() - start) / 1000, outcome };
}

/** Calls an export of a module in a new process, and gives its result, or undefined for a crash. */
export function inNewProcess(nodeFlags, module, name, argument) {
  const script = `const { ${name} } = await import(${JSON.stringify(module)});
    console.log(JSON.stringify(await ${name}(${JSON.stringify(argument)})));`;
  const args = [...nodeFlags, "--input-type=module", "--eval", script];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status === 0) return JSON.parse(stdout);
  console.error(stderr.slice(0, 1500));
  return undefined;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Whether the command line asks for this name: with no arguments it asks for all. */
export function isAskedFor(name) {
  const wanted = process.argv.slice(2);
  return wanted.length === 0 || wanted.some((part) => name.includes(part));
}
