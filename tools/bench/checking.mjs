// @ts-check
// `node tools/bench/checking.mjs`: one call of `vfx job check` on 100 templates, beside a shell's
// loop over the Rust `openjd check`. OPENJD_RS is the path of that program.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const TEMPLATES = 100;
const ROUNDS = 11;
const TARGET = 2;

const inProject = (/** @type {string} */ path) =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));

const EXAMPLES = ["render", "chunks", "tiles", "wedge", "comp/template"].map((name) =>
  readFileSync(inProject(`examples/${name}.yaml`), "utf8"),
);

/**
 * A template as an application's submitter writes one: no EXPR, a form's worth of parameters, and
 * a step with its own environment for each render layer.
 * @param {number} layers
 */
function submitted(layers) {
  const names = Array.from({ length: layers }, (_, index) => `Layer${index}`);
  const parameter = (/** @type {string} */ name, /** @type {string} */ type, control = "") => `
- name: ${name}
  type: ${type}
  userInterface:
    control: ${control}
    label: ${name}
    groupLabel: Render settings
  description: What the artist chose for ${name} in the submitter.`;
  const step = (/** @type {string} */ name) => `
- name: ${name}
  parameterSpace:
    taskParameterDefinitions:
    - name: Frame
      type: INT
      range: '{{Param.${name}Frames}}'
  stepEnvironments:
  - name: Renderer
    description: Keeps the scene loaded between tasks.
    script:
      embeddedFiles:
      - name: Setup
        filename: setup.yaml
        type: TEXT
        data: |
          scene: '{{Param.Scene}}'
          output: '{{Param.Output}}'
          layer: ${name}
          width: {{Param.${name}Width}}
      actions:
        onEnter:
          command: renderd
          args:
          - start
          - --socket
          - '{{Session.WorkingDirectory}}/socket'
          - --setup
          - '{{Env.File.Setup}}'
          cancelation:
            mode: NOTIFY_THEN_TERMINATE
        onExit:
          command: renderd
          args:
          - stop
          - --socket
          - '{{Session.WorkingDirectory}}/socket'
  script:
    actions:
      onRun:
        command: renderd
        args:
        - render
        - --socket
        - '{{Session.WorkingDirectory}}/socket'
        - --frame
        - '{{Task.Param.Frame}}'`;
  const parameters = [
    parameter("Scene", "PATH", "CHOOSE_DIRECTORY"),
    parameter("Output", "PATH", "CHOOSE_DIRECTORY"),
    ...names.map((name) => parameter(`${name}Frames`, "STRING", "LINE_EDIT")),
    ...names.map((name) => parameter(`${name}Width`, "INT", "SPIN_BOX")),
  ];
  return `specificationVersion: jobtemplate-2023-09
name: Scene
parameterDefinitions:${parameters.join("")}
steps:${names.map(step).join("")}
`;
}

/** Half are the examples and half are a submitter's. No two have the same names in them. */
function templateAt(/** @type {number} */ index) {
  const turn = Math.floor(index / 2);
  const text = index % 2 ? submitted(1 + (turn % 5)) : (EXAMPLES[turn % EXAMPLES.length] ?? "");
  return text.replace(/\b(Scene|Frames|Frame|Shot)\b/g, `$1${index}`);
}

/** Throws unless every template is accepted. */
function milliseconds(/** @type {string[]} */ [program = "", ...args]) {
  // Extra certificates slow every start of Node, and are no part of the work.
  const { NODE_EXTRA_CA_CERTS, ...env } = process.env;
  const start = performance.now();
  execFileSync(program, args, { env });
  return performance.now() - start;
}

function spread(/** @type {number[]} */ values, digits = 0) {
  const sorted = values.toSorted((a, b) => a - b);
  const [least, median, most] = [0, sorted.length >> 1, -1].map((at) =>
    sorted.at(at)?.toFixed(digits),
  );
  return `${median} (from ${least} to ${most})`;
}

const folder = mkdtempSync(join(tmpdir(), "vfx-checking-"));
try {
  let bytes = 0;
  const files = Array.from({ length: TEMPLATES }, (_, index) => {
    const [file, text] = [join(folder, `${index}.yaml`), templateAt(index)];
    writeFileSync(file, text);
    bytes += Buffer.byteLength(text);
    return file;
  });
  const rust = process.env.OPENJD_RS ?? "";
  const loop = 'for file; do "$0" check "$file" || exit; done';
  const vfx = [process.execPath, inProject("packages/vfx-cli/bin/vfx.js"), "job", "check"];
  // What no checker that reads YAML with this library can go below.
  const library = createRequire(inProject("packages/openjd-template/package.json")).resolve("yaml");
  const parseAlone = `const { parseDocument } = require(${JSON.stringify(library)});
    for (const file of process.argv.slice(1)) parseDocument(fs.readFileSync(file, "utf8"));`;
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: milliseconds([...vfx, ...files]),
    floor: milliseconds([process.execPath, "--eval", parseAlone, ...files]),
    theirs: existsSync(rust) ? milliseconds(["sh", "-c", loop, rust, ...files]) : Number.NaN,
  }));
  console.log(
    `${TEMPLATES} templates, ${Math.round(bytes / 1000)} kB; medians of ${ROUNDS} rounds`,
  );
  console.log(`vfx job check, one call: ${spread(rounds.map(({ ours }) => ours))} ms`);
  console.log(`Node and the YAML parser alone: ${spread(rounds.map(({ floor }) => floor))} ms`);
  if (existsSync(rust)) {
    const ratios = rounds.map(({ ours, theirs }) => theirs / ours);
    console.log(`openjd check, a loop: ${spread(rounds.map(({ theirs }) => theirs))} ms`);
    console.log(`times as fast: ${spread(ratios, 2)}; the target is ${TARGET}`);
  } else {
    console.log("To compare, set OPENJD_RS to the path of the Rust openjd command.");
  }
} finally {
  rmSync(folder, { recursive: true });
}
