import type { ReportError, Reporter } from "../common/diagnostics.js";
import type { Place } from "../common/source.js";
import { listOf, nearest, quote } from "../common/wording.js";
import type { Node } from "../document/nodes.js";
import type { ParameterDefinition, ParameterInput } from "../parameters/definition.js";
import { submittedNode } from "../parameters/given.js";
import { defaultPathProblem, joinPath } from "../parameters/paths.js";
import { holdsPaths } from "../parameters/types.js";
import { checkValue, readValue, type Value } from "../parameters/values.js";
import type { ParameterModel, TemplateModel } from "../schema/model.js";

export interface Submission {
  readonly parameters?: Readonly<Record<string, ParameterInput | undefined>> | undefined;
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
  given: ParameterInput | undefined,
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
  const withDefault = declarations.findLast((each) => each.default);
  const fallback = withDefault?.default;
  if (given === undefined && !stored && !fallback) {
    report(
      "missing-parameter",
      `The parameter ${name} has no default, so it needs a value.`,
      place,
    );
    return undefined;
  }
  const isDefault =
    given === undefined
      ? !stored
      : isDefaultSentBack(given, withDefault?.definition, currentDirectory);
  if (!isDefault && fallback) check(fallback);
  const node = given === undefined ? stored : submittedNode(given, definition, place, report);
  let value = isDefault ? fallback : node && readValue(node, type, report);
  const isStored = given === undefined && stored !== undefined;
  if (value && holdsPaths(type) && !isStored) {
    value = mapPaths(value, (path, at) => {
      const problem = given === undefined && defaultPathProblem(path, allowsUris);
      if (problem) report("invalid-value", `${problem} Change it, or give ${name} a value.`, at);
      return joinPath(isDefault ? templateDirectory : currentDirectory, path, allowsUris);
    });
  }
  if (value) check(value);
  return value;
}

/**
 * A default that a form sends back is still the default: the number 2 keeps its spelling `2.0`, and
 * a path its folder, unless the caller has named the folder for submitted paths.
 */
function isDefaultSentBack(
  given: ParameterInput,
  definition: ParameterDefinition | undefined,
  currentDirectory: string | undefined,
): boolean {
  if (!definition || (holdsPaths(definition.type) && currentDirectory)) return false;
  const same = (a: unknown, b: unknown): boolean =>
    Array.isArray(a) && Array.isArray(b)
      ? a.length === b.length && a.every((item, index) => same(item, b[index]))
      : a === b;
  const isSamePath = holdsPaths(definition.type) && given === definition.defaultText;
  return isSamePath || same(given, definition.default);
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
