import type { ReportError, Reporter } from "../common/diagnostics.js";
import { type Place, Source } from "../common/source.js";
import { listOf, nearest, quote } from "../common/wording.js";
import { isString, type Node, type ScalarNode } from "../document/nodes.js";
import { readDocument } from "../document/read-document.js";
import type {
  ParameterDefinition,
  ParameterType,
  ParameterValue,
} from "../parameters/definition.js";
import { defaultPathProblem, joinPath } from "../parameters/paths.js";
import { holdsPaths, PARAMETER_TYPES } from "../parameters/types.js";
import { checkValue, readValue, type Value } from "../parameters/values.js";
import type { ParameterModel, TemplateModel } from "../schema/model.js";

export interface Submission {
  readonly parameters?: Readonly<Record<string, ParameterValue | undefined>> | undefined;
  readonly templateDirectory?: string | undefined;
  readonly currentDirectory?: string | undefined;
  readonly storedValues?: StoredValues | undefined;
  readonly allowsMissing?: boolean | undefined;
}

/** Reads a file's values for the declared parameters. They are taken as they are, with their places. */
export type StoredValues = (
  declared: ReadonlyMap<string, Pick<Declaration, "definition" | "allowsUris">>,
  reporter: Reporter,
) => ReadonlyMap<string, Node>;

interface Declaration extends ParameterModel {
  readonly definition: ParameterDefinition;
  readonly allowsUris: boolean;
}

/**
 * Gives each parameter of the templates its value, which must meet every definition of that name.
 * The job template comes last. A parameter with an error gets no value.
 */
export function bindParameters(
  models: readonly TemplateModel[],
  submission: Submission,
  reporter: Reporter,
): Map<string, Value> {
  const declared = new Map<string, Declaration[]>();
  for (const { parameters, extensions } of models) {
    for (const { definition, ...parameter } of parameters) {
      if (!definition) continue;
      const declaration = { ...parameter, definition, allowsUris: extensions.has("EXPR") };
      declared.set(parameter.name, [...(declared.get(parameter.name) ?? []), declaration]);
    }
  }
  const submitted = new Map(Object.entries(submission.parameters ?? {}));
  const misspelt = reportUnknownNames(submitted, [...declared.keys()], models.at(-1), reporter);
  const stored = submission.storedValues?.(
    new Map([...declared].map(([name, declarations]) => [name, effective(declarations)])),
    reporter,
  );
  const values = new Map<string, Value>();
  for (const [name, declarations] of declared) {
    let isSound = true;
    const report: ReportError = (code, message, place, fix) => {
      isSound = false;
      const isExcused = submission.allowsMissing || misspelt.has(name);
      if (code === "missing-parameter" && isExcused) return;
      // A submitted value has no text of its own to fix.
      reporter.error(code, message, place, submitted.has(name) ? undefined : fix, name);
    };
    const value = bind(declarations, submitted.get(name), stored?.get(name), submission, report);
    if (value && isSound) values.set(name, value);
  }
  return values;
}

function effective(declarations: readonly Declaration[]): Declaration {
  const allowsUris = declarations.some((each) => each.allowsUris);
  return { ...(declarations.at(-1) as Declaration), allowsUris };
}

/** Returns the names that were probably meant. */
function reportUnknownNames(
  submitted: ReadonlyMap<string, unknown>,
  names: readonly string[],
  model: TemplateModel | undefined,
  reporter: Reporter,
): Set<string | undefined> {
  const misspelt = new Set<string | undefined>();
  for (const [name, value] of submitted) {
    if (!model || reporter.isFull || value === undefined || names.includes(name)) continue;
    const meant = nearest(name, names);
    misspelt.add(meant);
    const known = names.length ? `The parameters are ${listOf(names, "and")}.` : "There are none.";
    const message = `A value is given for ${quote(name)}, which is not a parameter. ${meant ? `Did you mean ${meant}?` : known}`;
    const place = model.parameters.find((each) => each.name === meant)?.place ?? model.place;
    reporter.error("unknown-parameter", message, place, undefined, name);
  }
  return misspelt;
}

function bind(
  declarations: readonly Declaration[],
  given: ParameterValue | undefined,
  stored: Node | undefined,
  { templateDirectory, currentDirectory }: Submission,
  report: ReportError,
): Value | undefined {
  const last = effective(declarations);
  if (!agree(declarations, last, report)) return undefined;
  const { name, place, definition, allowsUris } = last;
  const { type } = definition;
  const check = (value: Value): void => {
    for (const each of declarations) checkValue(value, type, each.definition, report);
  };
  const fallback = declarations.findLast((each) => each.default)?.default;
  const node = given === undefined ? stored : submittedNode(given, type, name, place);
  if (!node && !fallback) {
    report(
      "missing-parameter",
      `The parameter ${name} has no default, so it needs a value.`,
      place,
    );
    return undefined;
  }
  if (node && fallback) check(fallback);
  let value = node ? readValue(node, type, report) : fallback;
  const isStored = given === undefined && stored !== undefined;
  if (value && holdsPaths(type) && !isStored) {
    value = mapPaths(value, (path, at) => {
      const problem = node ? undefined : defaultPathProblem(path, allowsUris);
      if (problem) report("invalid-value", `${problem} Change it, or give ${name} a value.`, at);
      return joinPath(node ? currentDirectory : templateDirectory, path, allowsUris);
    });
  }
  if (value) check(value);
  return value;
}

function agree(
  declarations: readonly Declaration[],
  last: Declaration,
  report: ReportError,
): boolean {
  const traits = {
    type: declarations.map(({ definition }) => definition.type),
    objectType: declarations.map(({ definition }) => definition.objectType ?? "DIRECTORY"),
    dataFlow: declarations.flatMap(({ definition }) => definition.dataFlow ?? []),
  };
  for (const [key, values] of Object.entries(traits)) {
    const distinct = [...new Set<string>(values)];
    if (distinct.length < 2) continue;
    const message = `The templates disagree on the \`${key}\` of ${last.name}: ${listOf(distinct, "and")}. Make it the same in each.`;
    report("conflicting-parameter", message, last.place);
    return false;
  }
  return true;
}

function mapPaths(value: Value, change: (path: string, place: Place) => string): Value {
  if ("items" in value)
    return { ...value, items: value.items.map((item) => mapPaths(item, change)) };
  const path = change(value.text, value.node);
  return { node: value.node, value: path, text: path };
}

/** Dresses a submitted value as a node, to be read like a default. It points at the definition. */
function submittedNode(given: ParameterValue, type: ParameterType, name: string, at: Place): Node {
  const { source, start, end } = at;
  const toNode = (value: unknown, expected: ParameterType, label: string): Node => {
    const { item } = PARAMETER_TYPES[expected];
    if (!Array.isArray(value)) {
      return {
        kind: "scalar",
        source,
        start,
        end,
        label,
        style: "plain",
        ...toScalar(value, expected),
      };
    }
    const items = item ? Array.from(value, (each) => toNode(each, item, `An item of ${name}`)) : [];
    return { kind: "list", source, start, end, label, items };
  };
  const list = PARAMETER_TYPES[type].item && typeof given === "string" && parseList(given);
  return toNode(list || given, type, `The value of ${name}`);
}

function toScalar(given: unknown, type: ParameterType): Pick<ScalarNode, "value" | "text"> {
  const isLiteral =
    typeof given === "object" && given !== null && "value" in given && "text" in given;
  const value = isLiteral
    ? given.value
    : Number.isSafeInteger(given)
      ? BigInt(given as number)
      : given;
  if (!["string", "number", "bigint", "boolean"].includes(typeof value)) {
    return { value: null, text: "null" };
  }
  const text = String(isLiteral ? given.text : given);
  const isText = type === "STRING" || type === "PATH" || type === "RANGE_EXPR";
  return { value: isText ? text : (value as ScalarNode["value"]), text };
}

/** Reads JSON with the document reader, which keeps 64-bit integers exact. */
function parseList(text: string): ParameterValue | undefined {
  let isSound = true;
  const node = readDocument(new Source(text, undefined), "", () => {
    isSound = false;
  });
  return isSound && node?.kind === "list" && /^\s*\[/.test(text) ? fromNode(node) : undefined;
}

/** The value that a node stands for, or undefined if it has a null or a mapping in it. */
export function fromNode(node: Node, depth = 0): ParameterValue | undefined {
  if (node.kind === "map") return undefined;
  if (node.kind === "list") {
    const items = node.items.map((item) => (depth < 2 ? fromNode(item, depth + 1) : undefined));
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  const { value, text } = node;
  if (typeof value === "number" || typeof value === "bigint") return { value, text };
  return isString(node) ? text : (value ?? undefined);
}
