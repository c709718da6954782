import type { EvaluateOptions } from "../api/options.js";
import type { Span } from "../common/errors.js";
import { isCallable, propertyOf } from "../library/callee.js";
import type { FunctionSignature } from "../library/function-signature.js";
import { SymbolTable } from "../values/symbol-table.js";
import { describe } from "../values/value.js";
import { Cursor } from "./cursor.js";
import { docOf } from "./describe.js";
import { forReceiver, signatureLine, usable } from "./members.js";
import { endsValue } from "./tokens.js";

/** One thing that can be typed. */
export interface Completion {
  /** The text to insert. */
  readonly label: string;
  /** A `group` is a name such as `Param`, which has symbols under it. */
  readonly kind: "symbol" | "group" | "function" | "method" | "property" | "keyword";
  /** A symbol's type, or the first signature that fits. */
  readonly detail?: string | undefined;
  /** One line on what a function or property does. */
  readonly doc?: string | undefined;
}

/** What can be typed at a place. */
export interface Completions {
  /** The word that a completion replaces; empty if none has been begun. */
  readonly span: Span;
  /** Everything that fits the place. Editors filter it by the word in their own way. */
  readonly items: readonly Completion[];
}

const keywords = (...labels: string[]): Completion[] =>
  labels.map((label) => ({ label, kind: "keyword" }));

/** What can be typed at `offset`: symbols and functions, or after a dot the receiver's members. */
export function complete(text: string, offset: number, options?: EvaluateOptions): Completions {
  const cursor = new Cursor(text, offset, options ?? {});
  const { tokens } = cursor;
  const touched = tokens.findIndex(({ start, end }) => start < offset && offset <= end);
  const token = tokens[touched];
  const word = token && /^[a-z_]\w*$/i.test(token.text) ? token : undefined;
  const span = { start: word?.start ?? offset, end: word?.end ?? offset };
  const inLiteral = !word && (token?.kind === "literal" || token?.kind === "float");
  if (cursor.isLost || inLiteral) return { span, items: [] };
  const previous = word ? touched - 1 : tokens.findLastIndex(({ end }) => end <= offset);
  return { span, items: itemsAfter(cursor, previous) };
}

function itemsAfter(cursor: Cursor, previous: number): Completion[] {
  const { tokens, symbols, library } = cursor;
  const token = tokens[previous];
  if (token?.kind === "for") return [];
  if (token?.kind === ".")
    return endsValue(tokens[previous - 1]) ? members(cursor, previous - 1) : [];
  if (endsValue(token)) return keywords("and", "or", "if", "else", "in", "not in", "for");
  const functions = library.names().filter(isCallable);
  return [
    ...symbolsIn(symbols),
    ...functions.flatMap((name) =>
      completionOf(name, "function", usable(library.getSignatures(name))),
    ),
    ...keywords("true", "false", "null", "not"),
  ];
}

function symbolsIn(table: SymbolTable): Completion[] {
  const labels = new Set(table.names().map((name) => name.split(".", 1)[0] as string));
  return Array.from(labels, (label) => {
    const slot = table.slots.get(label) as number;
    const value = table.values[slot];
    return value === undefined
      ? { label, kind: "group" }
      : { label, kind: "symbol", detail: `${describe(value)}` };
  });
}

function members(cursor: Cursor, last: number): Completion[] {
  const { tokens, symbols, library } = cursor;
  const first = cursor.startOfOperand(last);
  const group = symbols.get(
    tokens
      .slice(first, last + 1)
      .map(({ text }) => text)
      .join(""),
  );
  if (group instanceof SymbolTable) return symbolsIn(group);
  const receiver = cursor.evaluate(first, last);
  if (!receiver) return [];
  const items = library.names().flatMap((name) => {
    const property = propertyOf(name);
    if (!property && !isCallable(name)) return [];
    const signatures = forReceiver(library.getSignatures(name), receiver);
    return completionOf(property ?? name, property ? "property" : "method", signatures);
  });
  return items.sort((a, b) => Number(a.kind === "method") - Number(b.kind === "method"));
}

function completionOf(
  label: string,
  kind: Completion["kind"],
  [first]: readonly FunctionSignature[],
): Completion[] {
  return first ? [{ label, kind, detail: signatureLine(first), doc: docOf(first) }] : [];
}
