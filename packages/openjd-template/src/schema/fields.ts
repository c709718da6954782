import { ExpressionError, parseExpression, splitFormatString } from "@org/openjd-expr";
import type { Fix, Span } from "../common/diagnostics.js";
import { LIMITS } from "../common/limits.js";
import { numberText } from "../common/numbers.js";
import type { Place } from "../common/source.js";
import { grouped, quote, shorten } from "../common/wording.js";
import { changeTo } from "../document/fixes.js";
import { isString, mustBe, type Node, type ScalarNode } from "../document/nodes.js";
import { placeInside } from "../document/positions.js";
import { preferNumber, preferText } from "../document/yaml-1-1.js";
import type { Binding, Expression, Field, FieldList } from "./model.js";
import type { Reader } from "./reader.js";
import { checkText, type TextRule } from "./text-rules.js";

const MAX_BINDINGS = 50;
const DOTTED_NAME = /^[A-Za-z_]\w*(?:\s*\.\s*[A-Za-z_]\w*)*$/;

/** The place of a span of an expression's text, or of all of it. */
export function placeOf({ node, start, end }: Expression, span?: Span): Place {
  return span
    ? placeInside(node, start + span.start, start + span.end)
    : placeInside(node, start, end);
}

/** The replacement that an expression's error suggests, as an edit of the document. */
export function fixOf({ node, start }: Expression, { fix }: ExpressionError): Fix | undefined {
  return fix && changeTo(node, fix.text, start + fix.span.start, start + fix.span.end);
}

export function expressionsOf(field: Field | undefined): Expression[] {
  return field?.parts.filter((part) => typeof part !== "string") ?? [];
}

export function literalField(node: ScalarNode, text: string): Field {
  return { node, form: "format-string", parts: [text], whole: undefined };
}

/** Reads a format string. `rule` is for the text as it is written. */
export function readField(
  reader: Reader,
  given: Node | undefined,
  rule: TextRule = {},
): Field | undefined {
  const node = reader.string(given && preferText(given));
  if (!node) return undefined;
  const { text } = node;
  const broken: Expression = { parsed: undefined, node, start: 0, end: text.length };
  const parts = splitParts(reader, node) ?? [broken];
  // A part of unknown value keeps the same fault from being found again in the result.
  if (!checkText(text, node, rule, reader.error)) parts.push(broken);
  const [only] = parts;
  const isWhole = parts.length === 1 && typeof only === "object" && reader.extensions.has("EXPR");
  return { node, form: "format-string", parts, whole: isWhole ? only : undefined };
}

function splitParts(reader: Reader, node: ScalarNode): (string | Expression)[] | undefined {
  const { text } = node;
  if (!text.includes("{{") && !text.includes("}}")) return [text];
  const parts: (string | Expression)[] = [];
  let offset = 0;
  for (const found of splitFormatString(text, { dialect: reader.dialect })) {
    if (found instanceof ExpressionError) {
      const broken: Expression = { parsed: undefined, node, start: 0, end: text.length };
      reportError(reader, found, broken);
      if (reader.reporter.isFull) return undefined;
      parts.push(broken);
      continue;
    }
    parts.push(text.slice(offset, found.span.start));
    const expression = readExpression(reader, node, found.inner.start, found.inner.end);
    if (reader.isPastLimits) return undefined;
    if (expression.parsed && !DOTTED_NAME.test(expression.parsed.expr)) {
      reader.needs("EXPR", "Anything but a name inside {{ }}", placeOf(expression));
    }
    parts.push(expression);
    offset = found.span.end;
  }
  parts.push(text.slice(offset));
  return parts.filter((part) => part !== "");
}

function readExpression(reader: Reader, node: ScalarNode, start: number, end: number): Expression {
  const broken: Expression = { parsed: undefined, node, start, end };
  if (reader.reporter.isFull || !admit(reader, broken)) return broken;
  try {
    const parsed = parseExpression(node.text.slice(start, end), { dialect: reader.dialect });
    return { parsed, node, start, end };
  } catch (error) {
    reportError(reader, error, broken);
    return broken;
  }
}

/** Counts an expression towards the template's limits, and reports the first one past them. */
function admit(reader: Reader, expression: Expression): boolean {
  if (reader.isPastLimits) return false;
  reader.totals.expressions++;
  reader.totals.expressionCharacters += expression.end - expression.start;
  if (!reader.isPastLimits) return true;
  const message = `A template can have ${grouped(LIMITS.expressions)} expressions, of ${grouped(LIMITS.expressionCharacters)} characters in all.`;
  reader.error("document-too-large", message, placeOf(expression));
  return false;
}

function reportError(reader: Reader, error: unknown, expression: Expression): undefined {
  if (!(error instanceof ExpressionError)) throw error;
  return reader.refuse(
    error.code,
    error.message,
    placeOf(expression, error.span),
    fixOf(expression, error),
  );
}

/** Reads a number or, if `extension` is on or none is named, a format string that gives one. */
export function readNumberField(
  reader: Reader,
  given: Node | undefined,
  extension?: string,
): Field | undefined {
  const node = given && preferNumber(given);
  if (!node) return undefined;
  if (
    node.kind === "scalar" &&
    (typeof node.value === "bigint" || typeof node.value === "number")
  ) {
    return literalField(node, numberText(node.value));
  }
  if (!isString(node)) return reader.refuse("wrong-type", mustBe(node, "a number"), node);
  // Text that could never be a number has an error of its own coming.
  if (extension && /\{\{|^\s*\+?[\d.]+\s*$/.test(node.text)) {
    reader.needs(extension, `${node.label} as text, rather than a number,`, node);
  }
  return readField(reader, node, { canBeEmpty: true });
}

/** Reads a list whose items may be dropped or spliced. It is undefined if its length is wrong. */
export function readFieldList(
  reader: Reader,
  node: Node | undefined,
  max: number,
  read: (item: Node) => Field | undefined,
): FieldList | undefined {
  const nodes = reader.list(node, max);
  if (!node || !nodes.length) return undefined;
  const items = nodes.map(read).filter((item) => item !== undefined);
  const [first] = items;
  if (first && (items.length < nodes.length || nodes.length > max)) {
    // The length is unknown or already refused, which an unknown item makes known.
    const broken: Expression = { parsed: undefined, node: first.node, start: 0, end: 0 };
    items.push({ ...first, parts: [broken], whole: broken });
  }
  return first && { items, place: node, label: node.label };
}

export function readBindings(reader: Reader, node: Node | undefined): Binding[] {
  if (!node) return [];
  reader.needs("EXPR", "`let`", node);
  const items = reader.list(node, MAX_BINDINGS);
  // Every inner scope gets a copy of the names, so a list far past the limit is not read through.
  const bindings = items.slice(0, 2 * MAX_BINDINGS).map((item) => readBinding(reader, item));
  const isWhole = bindings.length === items.length && !bindings.includes(undefined);
  if (!items.length || !isWhole) reader.unreadable.add("let");
  return bindings.filter((binding) => binding !== undefined);
}

function readBinding(reader: Reader, item: Node): Binding | undefined {
  const node = reader.string(item);
  if (!node) return undefined;
  const { text } = node;
  const equals = text.indexOf("=");
  const name = text.slice(0, Math.max(equals, 0)).trim();
  if (!/^[A-Za-z_]\w*$/.test(name)) {
    const message = `A binding is written name = expression, with a name of letters, digits and _, unlike ${quote(text)}.`;
    return reader.refuse("invalid-value", message, node);
  }
  const place = placeInside(node, text.indexOf(name), text.indexOf(name) + name.length);
  if (!/^[a-z_]/.test(name)) {
    const lower = shorten(name.charAt(0).toLowerCase() + name.slice(1));
    const message = `A bound name starts with a small letter or _. Write ${lower}.`;
    reader.error("invalid-value", message, place);
  } else if (name.length > 512) {
    reader.error("invalid-value", "A bound name can have at most 512 characters.", place);
  }
  reader.boundNames.add(name);
  const start = text.length - text.slice(equals + 1).trimStart().length;
  const end = Math.max(start, text.trimEnd().length);
  let whole: Expression = { parsed: undefined, node, start, end };
  if (text.startsWith("{{", start)) {
    const message = "A binding's expression is written without {{ }}. Remove the braces.";
    reader.error("invalid-value", message, placeOf(whole));
  } else {
    whole = readExpression(reader, node, start, end);
  }
  return { name, place, field: { node, form: "expression", parts: [whole], whole } };
}
