// The two other kinds of document that go with a template.
import { ExpressionError, PathMappingRule } from "@org/openjd-expr";
import { Reporter } from "../common/diagnostics.js";
import { headOf, type MapEntry, mustBe, type Node } from "../document/nodes.js";
import { readDocument } from "../document/read-document.js";
import type { ParameterValue } from "../parameters/definition.js";
import { fromNode } from "../parameters/given.js";
import { Reader } from "../schema/reader.js";
import { sourceOf } from "./arguments.js";

/**
 * Reads a YAML or JSON mapping of parameter values, keeping 64-bit integers and the spelling of
 * numbers. Throws a `TemplateError`, whose diagnostics carry `fileName`.
 */
export function parseParameterValues(
  text: string,
  fileName?: string,
): Record<string, ParameterValue> {
  const reporter = new Reporter();
  const root = readDocument(sourceOf(text, fileName), "The parameter values", reporter.error);
  const entries = readValueMapping(root, reporter).map(({ key, value }) => [
    key.text,
    fromNode(value),
  ]);
  reporter.throwErrors();
  return Object.fromEntries(entries);
}

/** The entries of a mapping of parameter values, less those that no parameter could take. */
export function readValueMapping(root: Node | undefined, reporter: Reporter): MapEntry[] {
  if (root?.kind !== "map") {
    if (root) reporter.error("wrong-type", mustBe(root, "a mapping of Name: value"), root);
    return [];
  }
  return [...root.entries.values()].filter(({ value }) => {
    if (fromNode(value) !== undefined) return true;
    const message = `${value.label} must be text, a number, a boolean or a list of them. For empty text, write "".`;
    reporter.error("wrong-type", message, headOf(value));
    return false;
  });
}

/**
 * Reads a `pathmapping-1.0` document in JSON or YAML. Throws a `TemplateError`, whose diagnostics
 * carry `fileName`.
 */
export function parsePathMappingRules(text: string, fileName?: string): PathMappingRule[] {
  const reporter = new Reporter();
  const reader = new Reader(reporter, undefined);
  const root = readDocument(sourceOf(text, fileName), "The rules", reporter.error);
  // A session without rules has the empty object.
  const values = reader.object(root?.kind === "map" && !root.entries.size ? undefined : root, {
    noun: "a set of path mapping rules",
    required: ["version", "path_mapping_rules"],
  });
  reader.oneOf(values?.version, ["pathmapping-1.0"]);
  const list = values?.path_mapping_rules;
  const items = list?.kind === "list" ? list.items : reader.list(list);
  const rules = items.flatMap((item) => readRule(reader, item) ?? []);
  reporter.throwErrors();
  return rules;
}

function readRule(reader: Reader, node: Node): PathMappingRule | undefined {
  const values = reader.object(node, {
    noun: "a path mapping rule",
    required: ["source_path_format", "source_path", "destination_path"],
  });
  const format = reader.string(values?.source_path_format);
  const upper = format && { ...format, value: format.text.toUpperCase() };
  const sourcePathFormat = reader.oneOf(upper, ["POSIX", "WINDOWS", "URI"]);
  const source = reader.string(values?.source_path);
  const destinationPath = reader.text(values?.destination_path, {});
  if (!sourcePathFormat || !source || !destinationPath) return undefined;
  try {
    return new PathMappingRule({ sourcePathFormat, sourcePath: source.text, destinationPath });
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return reader.refuse("invalid-value", error.message, source);
  }
}
