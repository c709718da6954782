// Turns the entries of a values file into values of the template's parameters.
import type { Reporter } from "../common/diagnostics.js";
import { numberText } from "../common/numbers.js";
import { listOf, nearest, quote } from "../common/wording.js";
import { changeTo, putInQuotes } from "../document/fixes.js";
import { isString, type Node, type ScalarNode } from "../document/nodes.js";
import { preferText, warnOfYamlDifferences } from "../document/yaml-1-1.js";
import type { ParameterDefinition, ParameterType } from "../parameters/definition.js";
import { readListText } from "../parameters/given.js";
import { joinPath } from "../parameters/paths.js";
import { holdsPaths, PARAMETER_TYPES } from "../parameters/types.js";
import type { Entry } from "./values-file.js";

interface Declared {
  readonly definition: ParameterDefinition;
  readonly allowsUris: boolean;
}

/** The parameters of the queue environments that Deadline Cloud itself offers. */
const QUEUE_PARAMETERS = ["CondaPackages", "CondaChannels", "RezPackages", "RezRepositories"];

export interface Folders {
  /** What a path in the form of a bundle is joined to. */
  readonly bundle: string | undefined;
  /** What a path in a plain mapping is joined to. */
  readonly current: string | undefined;
}

/** Gives each entry as the node that its parameter should read, and reports the others. */
export function nodesFor(
  entries: readonly Entry[],
  declared: ReadonlyMap<string, Declared>,
  folders: Folders,
  reporter: Reporter,
): Map<string, Node> {
  const nodes = new Map<string, Node>();
  const names = [...declared.keys()];
  for (const entry of entries) {
    const parameter = declared.get(entry.name.text);
    if (!parameter) {
      reportUnknownName(entry, names, reporter);
      continue;
    }
    const { type } = parameter.definition;
    // Submitters write these files with Python, which leaves the texts 08 and 1e3 without quotes.
    const value = holdsText(type) ? mapScalars(entry.value, preferText) : entry.value;
    // A BOOL takes `yes` for true in either version of YAML.
    if (!type.includes("BOOL")) warnOfYamlDifferences(value, reporter);
    const node =
      entry.form === "bundle"
        ? fromBundle(value, parameter, folders.bundle, reporter)
        : fromMapping(value, parameter, folders.current);
    nodes.set(entry.name.text, node);
  }
  return nodes;
}

const holdsText = (type: ParameterType): boolean => /STRING|PATH|RANGE_EXPR/.test(type);

function reportUnknownName({ name, form }: Entry, names: string[], reporter: Reporter): void {
  const isExcused = QUEUE_PARAMETERS.includes(name.text) || !reporter.wants("ignored-value");
  if (reporter.isFull || (form === "bundle" && isExcused)) return;
  const meant = nearest(name.text, names);
  const guess = meant && `Did you mean ${meant}?`;
  const fix = changeTo(name, meant);
  if (form === "bundle") {
    const advice = "Deadline Cloud refuses it unless one of the queue's environments defines it.";
    const message = `The template has no parameter ${quote(name.text)}, so this value is skipped. ${guess ?? advice}`;
    reporter.warn("ignored-value", message, name, fix);
    return;
  }
  const known = names.length ? `The parameters are ${listOf(names, "and")}.` : "There are none.";
  const message = `A value is given for ${quote(name.text)}, which is not a parameter. ${guess ?? known}`;
  reporter.error("unknown-parameter", message, name, fix, name.text);
}

/** As for a value that a program gives: a number that stands for text keeps its spelling. */
function fromMapping(value: Node, parameter: Declared, folder: string | undefined): Node {
  const { type } = parameter.definition;
  const node = PARAMETER_TYPES[type].item ? asList(value) : value;
  if (!holdsText(type)) return node;
  return mapScalars(node, (scalar) => {
    if (scalar.value === null) return scalar;
    const text = typeof scalar.value === "boolean" ? String(scalar.value) : scalar.text;
    return withText(scalar, holdsPaths(type) ? joinPath(folder, text, parameter.allowsUris) : text);
  });
}

function fromBundle(
  value: Node,
  { definition: { type }, allowsUris }: Declared,
  folder: string | undefined,
  reporter: Reporter,
): Node {
  const node = PARAMETER_TYPES[type].item ? asList(value) : asText(value, type, reporter);
  if (!holdsPaths(type)) return node;
  return mapScalars(node, (path) => joinToBundle(path, folder, allowsUris, reporter));
}

/** The client sends a STRING, INT or FLOAT as the text that Python prints for it. */
function asText(node: Node, type: ParameterType, reporter: Reporter): Node {
  if (node.kind !== "scalar") return node;
  const { value } = node;
  const isNumber = typeof value === "number" || typeof value === "bigint";
  if (isNumber && (type === "INT" || type === "FLOAT")) return withText(node, numberText(value));
  if (type !== "STRING" || typeof value === "string") return node;
  const text = isNumber ? numberText(value) : value ? "True" : "False";
  // A leading zero has had the warning about YAML 1.1.
  if (text !== node.text && !/^[-+]?0\d+$/.test(node.text)) {
    const message = `${node.label} has no quotes, so it becomes the text ${quote(text)}. To keep it as it is written, write ${quote(node.text)}.`;
    reporter.warn("changed-value", message, node, putInQuotes(node));
  }
  return withText(node, text);
}

const withText = (node: ScalarNode, text: string): ScalarNode => ({ ...node, value: text, text });

/** Reads text that holds a JSON array. A fault in an item is shown at the whole text. */
function asList(node: Node): Node {
  const list = isString(node) ? readListText(node.text, node.label) : undefined;
  const { source, start, end } = node;
  const moved = (inner: Node): Node =>
    inner.kind === "list"
      ? { ...inner, source, start, end, items: inner.items.map(moved) }
      : { ...inner, source, start, end };
  return list ? moved(list) : node;
}

function mapScalars(node: Node, change: (scalar: ScalarNode) => Node): Node {
  if (node.kind !== "list") return node.kind === "scalar" ? change(node) : node;
  return { ...node, items: node.items.map((item) => mapScalars(item, change)) };
}

function joinToBundle(
  node: ScalarNode,
  directory: string | undefined,
  allowsUris: boolean,
  reporter: Reporter,
): Node {
  const path = node.text;
  const isRelative = !path.startsWith("\\") && joinPath("/", path, allowsUris) !== path;
  if (typeof node.value !== "string" || !isRelative) return node;
  const message =
    "This relative path is taken from the bundle's folder here, but the Deadline Cloud client sends it as it is written. Write an absolute path, or make it the parameter's default in the template.";
  reporter.warn("relative-path", message, node);
  return withText(node, joinPath(directory, path, allowsUris));
}
