import { ExpressionError, IntRangeExpr } from "@org/openjd-expr";
import type { ReportError } from "../common/diagnostics.js";
import { numberHint, numberText, parseDecimal, parseInteger } from "../common/numbers.js";
import { characterCount, countOf, grouped, listOf, quote } from "../common/wording.js";
import { putInQuotes } from "../document/fixes.js";
import { isString, mustBe, mustBeText, type Node, type ScalarNode } from "../document/nodes.js";
import { preferNumber } from "../document/yaml-1-1.js";
import type { ParameterConstraints, ParameterType, ParameterValue } from "./definition.js";
import { PARAMETER_TYPES } from "./types.js";

export interface ScalarValue {
  readonly node: Node;
  readonly value: string | number | bigint | boolean;
  /** How it prints without EXPR. */
  readonly text: string;
}

export interface ListValue {
  readonly node: Node;
  readonly items: readonly Value[];
}

/** A default or submitted value that is of its parameter's type. */
export type Value = ScalarValue | ListValue;

const MAX_TEXT_LENGTH = 1024;

export function readValue(node: Node, type: ParameterType, report: ReportError): Value | undefined {
  const { item } = PARAMETER_TYPES[type];
  if (!item) return readScalar(node, type, report);
  if (node.kind !== "list") return void report("wrong-type", mustBe(node, "a list"), node);
  const items = node.items.flatMap((each) => readValue(each, item, report) ?? []);
  return items.length === node.items.length ? { node, items } : undefined;
}

export function readScalar(
  given: Node,
  type: ParameterType,
  report: ReportError,
): ScalarValue | undefined {
  const node = type === "INT" || type === "FLOAT" ? preferNumber(given) : given;
  const text = node.kind === "scalar" ? plainText(node) : "";
  const refuse = (wanted: string): undefined =>
    void report("wrong-type", mustBe(node, wanted) + numberHint(text), node);
  if (type === "INT" || type === "FLOAT") {
    const numeral = type === "INT" ? parseInteger(text) : parseDecimal(text);
    return numeral ? { node, ...numeral } : refuse(type === "INT" ? "an integer" : "a number");
  }
  if (type === "BOOL") {
    const word = isString(node) ? text.toLowerCase() : text.replace(/\.0$/, "");
    const value = ["true", "yes", "on", "1"].includes(word);
    const isKnown = value || ["false", "no", "off", "0"].includes(word);
    return isKnown ? { node, value, text } : refuse("true or false (or yes, no, on, off, 1, 0)");
  }
  if (!isString(node)) return void report("wrong-type", mustBeText(node), node, putInQuotes(node));
  if (type === "RANGE_EXPR" && !parseRange(text, node, report)) return undefined;
  return { node, value: text, text };
}

function plainText({ value }: ScalarNode): string {
  return typeof value === "bigint" || typeof value === "number" ? numberText(value) : String(value);
}

export function parseRange(
  text: string,
  node: Node,
  report: ReportError,
): IntRangeExpr | undefined {
  try {
    return IntRangeExpr.parse(text);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    report(
      error.code,
      `${node.label} is ${quote(text)}, which is not a range. ${error.message}`,
      node,
    );
    return undefined;
  }
}

/** Checks a whole parameter's value, which has a greatest length even where none is given. */
export function checkValue(
  value: Value,
  type: ParameterType,
  constraints: ParameterConstraints,
  report: ReportError,
): void {
  const given = constraints.maxLength;
  const capped = type === "RANGE_EXPR" ? given : Math.min(given ?? Infinity, MAX_TEXT_LENGTH);
  const maxLength = "items" in value ? given : (capped ?? MAX_TEXT_LENGTH);
  checkAll([value], { ...constraints, maxLength }, report);
}

function checkAll(
  values: readonly Value[],
  constraints: ParameterConstraints,
  report: ReportError,
): void {
  const allowed = constraints.allowedValues && new Set<unknown>(constraints.allowedValues);
  for (const value of values) {
    const isBarred = allowed && !("items" in value || allowed.has(value.value));
    const problem = isBarred ? notAllowed(value, constraints) : outOfBounds(value, constraints);
    if (problem) report("constraint", `${value.node.label} ${problem}`, value.node);
  }
  if (!constraints.item) return;
  const items = values.flatMap((value) => ("items" in value ? value.items : []));
  checkAll(items, constraints.item, report);
}

function notAllowed(value: Value, { allowedValues = [] }: ParameterConstraints): string {
  const text = "items" in value ? "" : value.text;
  // Enough for the message, however many are allowed and however many items fail.
  const choices = allowedValues.slice(0, 12).map((each) => quote(String(each)));
  const rest = allowedValues.length - choices.length;
  const listed = rest ? `${choices.join(", ")} or ${grouped(rest)} more` : listOf(choices, "or");
  return `must be ${listed}, not ${quote(text)}.`;
}

function outOfBounds(value: Value, constraints: ParameterConstraints): string | undefined {
  const {
    minValue = -Infinity,
    maxValue = Infinity,
    minLength = 0,
    maxLength = Infinity,
  } = constraints;
  const content = "items" in value ? value.items : value.value;
  if (typeof content === "boolean") return undefined;
  if (typeof content === "number" || typeof content === "bigint") {
    if (content < minValue) return `must be at least ${minValue}, not ${content}.`;
    return content > maxValue ? `must be at most ${maxValue}, not ${content}.` : undefined;
  }
  const length = typeof content === "string" ? characterCount(content) : content.length;
  const size = countOf(length, typeof content === "string" ? "character" : "item");
  if (length < minLength) return `has ${size}, but needs at least ${grouped(minLength)}.`;
  return length > maxLength
    ? `has ${size}, but can have at most ${grouped(maxLength)}.`
    : undefined;
}

/** The value for a caller. A float that was given as text stays text, to keep its spelling. */
export function toParameterValue(value: Value, type: ParameterType): ParameterValue {
  if ("items" in value) {
    return value.items.map((item) => toParameterValue(item, PARAMETER_TYPES[type].item ?? type));
  }
  return type === "FLOAT" && isString(value.node) ? value.text : value.value;
}

/** Text that gives the same value when it is submitted. */
export function toText(value: Value): string {
  if (!("items" in value)) return value.text;
  const asJson = (item: Value): string =>
    "items" in item || !isString(item.node) ? toText(item) : JSON.stringify(item.text);
  return `[${value.items.map(asJson).join(", ")}]`;
}
