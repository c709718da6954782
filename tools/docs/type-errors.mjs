// @ts-check
// Type-checks the examples of the manual as TypeScript, since that is where readers paste them.
import { join } from "node:path";
import ts from "typescript";
import { readManifest, root, scope } from "../bootstrap/packages.mjs";

/** @type {ts.CompilerOptions} */
const OPTIONS = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
  typeRoots: [join(root, "node_modules/@types")],
  strict: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
};

/** An example in JavaScript cannot give its own functions' parameters a type. */
const UNTYPED_PARAMETER = new Set([7006, 7019, 7031]);

/**
 * Declarations are parsed once for all the pages.
 * @type {Map<string, ts.SourceFile | undefined>}
 */
const parsed = new Map();

/**
 * Checks each block as a module of its own, and gives `PAGE:LINE: message` for each error.
 * @param {string} page
 * @param {{ line: number, body: string }[]} blocks
 */
export function typeErrors(page, blocks) {
  // The root package has the same libraries under its own name.
  const fromBundle = new RegExp(`(?<=(?:from|import) ")${readManifest(root).name}/`, "g");
  const examples = blocks.map(({ line, body }) => {
    const name = join(root, "tools/docs", `example-${line}.mts`).replaceAll("\\", "/");
    const text = "\n".repeat(line) + body.replace(fromBundle, `${scope}/`);
    return { name, text };
  });

  const host = ts.createCompilerHost(OPTIONS);
  const parseFromDisk = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    const example = examples.find((each) => each.name === name);
    if (example) return ts.createSourceFile(name, example.text, version);
    if (!parsed.has(name)) parsed.set(name, parseFromDisk(name, version));
    return parsed.get(name);
  };

  const names = examples.map(({ name }) => name);
  const program = ts.createProgram(names, OPTIONS, host);
  return names
    .flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)))
    .filter(({ code }) => !UNTYPED_PARAMETER.has(code))
    .map(({ file, start = 0, messageText }) => {
      const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
      return `${page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
}
