import type { EvaluateOptions } from "../api/options.js";
import { type Span, shortened } from "../common/errors.js";
import { isCallable, propertyKey } from "../library/callee.js";
import type { ExprType } from "../types/expr-type.js";
import { describe, membersOf, sizeOf } from "../values/value.js";
import { Cursor } from "./cursor.js";
import { docOf } from "./describe.js";
import { forReceiver, signatureLine, usable } from "./members.js";
import { endsValue } from "./tokens.js";

/** What there is to say about a name or a literal. */
export interface Hover {
  /** The name or literal. */
  readonly span: Span;
  /** Its type, or for a call that of the result, if that can be worked out. */
  readonly type: ExprType | undefined;
  /** The text of its value, cut to 200 characters, if it is known. */
  readonly value: string | undefined;
  /** For a function or a property: the overload that is called, or else those that may be. */
  readonly signatures: readonly string[];
  /** For a function or a property: one line on what it does. */
  readonly doc: string | undefined;
}

const LARGEST_SHOWN = 1_000_000;

/** Describes the name or literal at `offset`, if there is one and anything is known of it. */
export function hover(text: string, offset: number, options?: EvaluateOptions): Hover | undefined {
  const cursor = new Cursor(text, offset, options ?? {});
  const { tokens, library } = cursor;
  const at = tokens.findIndex(
    (token) =>
      token.start <= offset &&
      offset <= token.end &&
      endsValue(token) &&
      !/^[)\]]/.test(token.text),
  );
  const token = tokens[at];
  if (!token) return undefined;
  const first = cursor.startOfOperand(at);
  const isCall = token.kind === "name" && tokens[at + 1]?.kind === "(";
  // The call under the cursor is the last one that is made.
  let chosen = -1;
  const result = cursor.evaluate(first, isCall ? cursor.closerOf(at + 1) : at, {
    call({ name, style }, args, { functions, dialect }) {
      const overloads = functions.find(style, name, args.length);
      const types = args.flatMap(membersOf);
      const choice = types.length === args.length && overloads?.choose(types, style, dialect);
      chosen = choice && overloads ? overloads.all.indexOf(choice.overload) : -1;
    },
  });
  const receiver = cursor.evaluate(first, at - 2);

  let key: string | undefined;
  if (isCall && isCallable(token.text)) key = token.text;
  if (!isCall && receiver) key = propertyKey(token.text);
  const all = key ? library.getSignatures(key) : [];
  const exact = result && all[chosen];
  const fitting = receiver ? forReceiver(all, receiver) : [];
  const possible = fitting.length > 0 ? fitting : usable(all);
  const signatures = exact ? [exact] : possible;
  if (!result && signatures.length === 0) return undefined;

  const isShown = result && !result.isUnresolved && sizeOf(result.value) <= LARGEST_SHOWN;
  return {
    span: { start: token.start, end: token.end },
    type: result && describe(result.value),
    value: isShown ? shortened(`${result}`, 200) : undefined,
    signatures: signatures.map(signatureLine),
    doc: signatures[0] && docOf(signatures[0]),
  };
}
