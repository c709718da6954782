// @ts-check
// Gives the objects of the libraries that one project has installed to those of another.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join } from "node:path";
import { scope } from "../../bootstrap/packages.mjs";

const TEMPLATE = `{specificationVersion: jobtemplate-2023-09, extensions: [EXPR], name: "{{ Param.Frames }}",
  parameterDefinitions: [{name: Frames, type: RANGE_EXPR, default: "7"}],
  steps: [{name: A, script: {actions: {onRun: {command: a}}}}]}`;
const RULE = { sourcePathFormat: "POSIX", sourcePath: "/a", destinationPath: "/b" };

/** @param {string} project */
function librariesOf(project) {
  const require = createRequire(join(project, "index.js"));
  return { ...require(`${scope}/openjd-expr`), ...require(`${scope}/openjd-template`) };
}

const [theirs, ours] = process.argv.slice(2).map(librariesOf);
assert.notEqual(theirs.ExprValue, ours.ExprValue);

/** @type {(text: string, options: object) => unknown} */
const evaluate = (text, options) => ours.evaluateExpression(text, options);

/** @type {[given: string, wanted: string, use: () => unknown][]} */
const USES = [
  [
    "ExprValue",
    "a",
    () => evaluate("P.stem", { values: { P: new theirs.ExprValue("/a.b", "path") } }),
  ],
  [
    "IntRangeExpr",
    "3",
    () => evaluate("len(R)", { values: { R: theirs.IntRangeExpr.parse("1-3") } }),
  ],
  ["SymbolTable", "1", () => evaluate("A", { values: new theirs.SymbolTable({ A: 1 }) })],
  ["ExprType", "1.0", () => evaluate("1", { targetType: theirs.ExprType.FLOAT })],
  ["FunctionLibrary", "1", () => evaluate("abs(-1)", { library: theirs.getDefaultLibrary() })],
  ["OperationBudget", "2", () => evaluate("1 + 1", { budget: new theirs.OperationBudget(9) })],
  [
    "PathMappingRule",
    "/b/c",
    () => ours.mapPath("/a/c", [new theirs.PathMappingRule(RULE)], "POSIX"),
  ],
  ["Template", "7", () => ours.createJob(theirs.checkTemplate(TEMPLATE).template).name],
  [
    "a parameter",
    "1-3",
    () =>
      ours.createJob(TEMPLATE, { parameters: { Frames: theirs.IntRangeExpr.parse("1-3") } }).name,
  ],
];

const refused = [];
for (const [given, wanted, use] of USES) {
  let result;
  try {
    result = String(use());
  } catch (error) {
    assert.match(`${given}: ${error}`, /\b(?:second|another|other) (?:installed )?copy\b/);
    refused.push(given);
    continue;
  }
  assert.equal(result, wanted, `${given} gave ${result}`);
}
process.stdout.write(`refused ${refused.join(", ") || "none"}`);
