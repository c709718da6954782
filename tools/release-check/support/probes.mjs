// @ts-check
// A probe is a short program in probes/ that uses one entry point, and says in `// →` comments
// what it prints. The same text is imported, required, type-checked and bundled.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { scope } from "../../bootstrap/packages.mjs";
import { dataFiles, entries } from "./entries.mjs";
import { rootTool, run, writeFiles } from "./harness.mjs";

/** @typedef {ReturnType<typeof readProbe>} Probe */

/** Has `require` load the CommonJS build, as it does before Node 20.19 and in some test runners. */
export const COMMONJS_BUILD = "--no-experimental-require-module";

/**
 * @param {string} library
 * @param {string} id
 */
function readProbe(library, id) {
  const path = id.includes("/") ? id : `${id}/index`;
  const source = readFileSync(new URL(`../probes/${path}.ts`, import.meta.url), "utf8");
  const output = [...source.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join("");
  assert(output, `The probe of ${id} expects no output.`);
  return { library, id, file: `probes/${path}`, source, output };
}

/** The probe that uses `\N{name}` without importing the table. */
export const NAMES_ON_DEMAND = "openjd-expr/names-on-demand";

export const probes = [
  ...entries.map(({ library, id }) => readProbe(library.id, id)),
  readProbe("openjd-expr", NAMES_ON_DEMAND),
];

/** @param {string} id */
export const probesOf = (id) => probes.filter(({ library }) => library === id);

/**
 * Writes each probe as .mts, .cts, .mjs and .cjs. `prefix` takes the place of the scope.
 * @param {string} folder
 * @param {Probe[]} chosen
 */
export function writeProbes(folder, chosen, prefix = scope) {
  for (const probe of chosen) {
    const source = probe.source.replaceAll(`${scope}/`, `${prefix}/`);
    /** @param {"esm" | "cjs"} format */
    const compile = (format) => transformSync(source, { loader: "ts", format }).code;
    writeFiles(folder, {
      [`${probe.file}.mts`]: source,
      [`${probe.file}.cts`]: source,
      [`${probe.file}.mjs`]: compile("esm"),
      [`${probe.file}.cjs`]: compile("cjs"),
    });
  }
}

const EXTENSIONS = { import: "mjs", require: "cjs" };

/**
 * Runs written probes, each in its own process, by "import" or by "require".
 * @param {string} folder
 * @param {Probe[]} chosen
 * @param {"import" | "require"} how
 */
export async function runProbes(folder, chosen, how, runtime = [process.execPath]) {
  for (const { file, output } of chosen) {
    const path = `${file}.${EXTENSIONS[how]}`;
    const printed = await run(folder, [...runtime, path]);
    assert.equal(printed, output, `${path} printed\n${printed}instead of\n${output}`);
  }
}

/**
 * Type-checks written probes, and our declarations with them, with no @types installed.
 * @param {string} folder
 * @param {Probe[]} chosen
 * @param {string} moduleResolution
 */
async function checkTypes(folder, chosen, moduleResolution) {
  const compilerOptions = {
    target: "es2022",
    module: moduleResolution === "bundler" ? "preserve" : "nodenext",
    moduleResolution,
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    skipDefaultLibCheck: true,
    noEmit: true,
  };
  const files = chosen.flatMap(({ file }) => [`${file}.mts`, `${file}.cts`]);
  writeFiles(folder, { "tsconfig.json": { compilerOptions, files } });
  await run(folder, [rootTool("tsc")]);
}

/**
 * Tests written probes in all four ways that a project on Node uses a library.
 * @param {import("./harness.mjs").Test} test
 * @param {string} title
 * @param {string} folder
 * @param {Probe[]} chosen
 */
export async function testEveryUse(test, title, folder, chosen) {
  await test(`${title} by import`, () => runProbes(folder, chosen, "import"));
  await test(`${title} as CommonJS`, () =>
    runProbes(folder, chosen, "require", [process.execPath, COMMONJS_BUILD]));
  for (const resolution of ["nodenext", "bundler"]) {
    await test(`${title} under tsc, ${resolution}`, () => checkTypes(folder, chosen, resolution));
  }
}

/**
 * Writes probes into a project, and runs them by import and by require.
 * @param {string} folder
 * @param {Probe[]} chosen
 * @param {string} [prefix]
 */
export async function tryProbes(folder, chosen, prefix) {
  writeProbes(folder, chosen, prefix);
  await runProbes(folder, chosen, "import");
  await runProbes(folder, chosen, "require");
}

/**
 * Asserts that `require` and `import` give the same module for every entry point, and that the
 * exported data can be read.
 * @param {string} folder
 */
export async function assertOneCopy(folder, prefix = scope, node = process.execPath) {
  /** @param {{ id: string }[]} list */
  const specifiers = (list) => JSON.stringify(list.map(({ id }) => `${prefix}/${id}`));
  const program = `
    for (const name of ${specifiers(dataFiles)}) require(name);
    for (const name of ${specifiers(entries)}) {
      const required = require(name);
      import(name).then((imported) => {
        if (Object.keys(imported).some((key) => imported[key] !== required[key])) console.log(name);
      });
    }`;
  const twice = await run(folder, [node, "-e", program]);
  assert(twice === "", `These load as two copies:\n${twice}`);
}
