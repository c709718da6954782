import {
  type Dialect,
  ExpressionError,
  type ExprType,
  type FunctionLibrary,
  type HostPathFormat,
  type SymbolTable,
  splitFormatString,
} from "@org/openjd-expr";
import { checkOptions, sourceOf } from "../api/arguments.js";
import type { ReadOptions } from "../api/options.js";
import { Reporter, requireArgument, type Span } from "../common/diagnostics.js";
import type { Node } from "../document/nodes.js";
import { offsetInside, placeInside } from "../document/positions.js";
import { Evaluator } from "../evaluate/evaluator.js";
import { planTemplate } from "../evaluate/plan.js";
import type { Scope } from "../evaluate/scope.js";
import type { Field } from "../schema/model.js";
import { readModel } from "../schema/template.js";
import { readTree, scalarAt, type Tree } from "./tree.js";

/** An expression in a template, with what `@org/openjd-expr/editor` needs to work on it. */
export interface ExpressionContext {
  /** The expression without its braces, after YAML's escapes and folding. It may be unfinished. */
  readonly expression: string;
  /** Where the expression starts in the template. */
  readonly start: number;
  /** The offset that was asked about, within `expression`. */
  readonly cursor: number;
  /** The symbols in scope. Those that depend on parameters or on the worker are unresolved. */
  readonly values: SymbolTable;
  /** The functions in scope. */
  readonly library: FunctionLibrary;
  /** The format of paths there. */
  readonly pathFormat: HostPathFormat;
  /** The type that the field needs, if the expression is all of the field. */
  readonly targetType: ExprType | undefined;
  /** Whether the template lists EXPR. Without it, only a symbol's name may stand here. */
  readonly hasExpr: boolean;
  /** Turns a span of `expression` into one of the template, across escapes and folded lines. */
  toTemplateSpan(span: Span): Span;
}

/**
 * Finds the expression at an offset of a template's text, which may be half typed: the closing
 * braces or quote may be missing, and other parts may have errors. Undefined outside expressions.
 */
export function expressionAt(
  text: string,
  offset: number,
  options: ReadOptions = {},
): ExpressionContext | undefined {
  checkOptions(options);
  sourceOf(text, options.fileName);
  requireArgument(Number.isInteger(offset), "The offset must be a whole number.");
  return findExpression(text, readTree(text), offset, options.dialect);
}

/** `expressionAt` for a text whose tree is already read. */
export function findExpression(
  text: string,
  tree: Tree,
  offset: number,
  dialect: Dialect | undefined,
): ExpressionContext | undefined {
  const root = tree.isSound ? tree.root : closeQuote(text, tree.root, offset);
  const model = root && readModel(root, dialect, new Reporter());
  if (!model) return undefined;
  let found: ExpressionContext | undefined;
  const field = (each: Field, scope: Scope, target: ExprType | undefined): void => {
    const { start, end } = each.node;
    // A plain scalar ends before the spaces that were just typed after it.
    const isInside =
      offset >= start &&
      (offset <= end || (offset - end < 100 && !/[^ ]/.test(text.slice(end, offset))));
    if (isInside) found ??= contextIn(each, scope, target, offset, dialect);
  };
  planTemplate(new ScopeWalker(() => {}, { field }), model, { pathFormat: "POSIX" });
  return found;
}

/** Visits each field in its scope, and evaluates only the `let` bindings, which add to a scope. */
class ScopeWalker extends Evaluator {
  override resolve(field: Field, scope: Scope, target: ExprType): undefined {
    this.observer?.field?.(field, scope, target);
  }
}

/** An open quote swallows the lines below it, so closing it at the end of its line is tried. */
function closeQuote(text: string, guess: Node | undefined, offset: number): Node | undefined {
  const lineEnd = offset + text.slice(offset).search(/[\r\n]|$/);
  const node = scalarAt(guess, offset)?.node;
  const written = node && node.end <= lineEnd ? text.slice(node.start, node.end) : "";
  const isClosed = node?.style === "block" || /^(?:[^"']|(["']).*[^\\]\1$)/.test(written);
  for (const closer of isClosed ? [] : ['"', "'", '"]', "']", '",', '"],']) {
    const mended = readTree(text.slice(0, lineEnd) + closer + text.slice(lineEnd));
    if (mended.isSound) return mended.root;
  }
  return guess;
}

function contextIn(
  field: Field,
  scope: Scope,
  target: ExprType | undefined,
  offset: number,
  dialect: Dialect | undefined,
): ExpressionContext | undefined {
  const { node } = field;
  const trailing = node.style === "plain" ? " ".repeat(Math.max(0, offset - node.end)) : "";
  const text = node.text + trailing;
  const cursor = offsetInside(node, offset) + trailing.length;
  const span =
    field.form === "expression"
      ? { start: text.indexOf("=") + 1, end: text.length }
      : bracesAround(text, cursor, dialect);
  if (!span || cursor < span.start) return undefined;
  const blank = /^\s*/.exec(text.slice(span.start, cursor))?.[0] ?? "";
  const start = span.start + blank.length;
  const toTemplateSpan = (inner: Span): Span => {
    const [from, to] = [start + inner.start, start + inner.end];
    const place = placeInside(node, from, Math.min(to, node.text.length));
    const past = (index: number): number => Math.max(0, index - node.text.length);
    return { start: place.start + past(from), end: place.end + past(to) };
  };
  const isWhole = span.start === 2 && span.end >= text.length - 2;
  return {
    expression: text.slice(start, cursor) + text.slice(cursor, span.end).trimEnd(),
    start: toTemplateSpan({ start: 0, end: 0 }).start,
    cursor: cursor - start,
    values: scope.tableOf(scope.names()),
    library: scope.library,
    pathFormat: scope.pathFormat,
    targetType: isWhole && scope.hasExpr ? target : undefined,
    hasExpr: scope.hasExpr,
    toTemplateSpan,
  };
}

/** What lies between the braces round the cursor. Unclosed, it runs to the end of the line. */
function bracesAround(
  text: string,
  cursor: number,
  dialect: Dialect | undefined,
): Span | undefined {
  for (const found of splitFormatString(text, { dialect })) {
    if (found instanceof ExpressionError) break;
    const [start, end] = [found.span.start + 2, found.span.end - 2];
    // An unclosed expression would borrow the closing braces of the next one.
    if (/^[^'"]*\{\{/.test(text.slice(start, end))) break;
    if (cursor <= end) return { start, end };
  }
  const start = text.slice(0, cursor).lastIndexOf("{{") + 2;
  const close = text.indexOf("}}", start);
  if (start < 2 || (close >= 0 && close < cursor)) return undefined;
  const rest = text.slice(cursor);
  const isClosed = close >= 0 && !text.slice(cursor, close).includes("{{");
  return { start, end: isClosed ? close : cursor + rest.search(/\{\{|\n|$/) };
}
