import type { EvaluateOptions } from "../api/options.js";
import { rulesOf } from "../common/dialect.js";
import type { Span } from "../common/errors.js";
import { isCallable } from "../library/callee.js";
import type { FunctionSignature } from "../library/function-signature.js";
import { argumentCoercion, type Coercion } from "../types/coercion.js";
import { accepts } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import type { ExprValue } from "../values/expr-value.js";
import { membersOf } from "../values/value.js";
import { Cursor } from "./cursor.js";
import { docOf } from "./describe.js";
import { forReceiver, usable } from "./members.js";
import { bracketAt, endsValue, type Token } from "./tokens.js";

/** One way to call a function. */
export interface SignatureInfo {
  /** Such as `zfill(n: int, width: int) -> string`. */
  readonly label: string;
  /** Where each parameter is in `label`. */
  readonly parameters: readonly Span[];
  /** One line on what the function does. */
  readonly doc: string | undefined;
}

/** What there is to say about the call whose arguments are being typed. */
export interface SignatureHelp {
  /** The function that is called. */
  readonly name: string;
  /** Where that name is in the expression. */
  readonly span: Span;
  /** Its overloads; for a method, those that take the receiver. There is at least one. */
  readonly signatures: readonly SignatureInfo[];
  /** The index of the signature that best fits the arguments so far. */
  readonly activeSignature: number;
  /** The index of the parameter that is being typed. A method's receiver is parameter 0. */
  readonly activeParameter: number;
}

/** Describes the innermost call that is open at `offset`, if the library has its function. */
export function signatureHelp(
  text: string,
  offset: number,
  options?: EvaluateOptions,
): SignatureHelp | undefined {
  const cursor = new Cursor(text, offset, options ?? {});
  const { tokens, library } = cursor;
  const open = callAt(tokens, offset);
  const callee = tokens[open - 1];
  if (!callee || !isCallable(callee.text)) return undefined;
  const all = usable(library.getSignatures(callee.text));
  if (all.length === 0) return undefined;

  const isMethod = tokens[open - 2]?.kind === "." && endsValue(tokens[open - 3]);
  const receiver = isMethod
    ? cursor.evaluate(cursor.startOfOperand(open - 3), open - 3)
    : undefined;
  const fitting = receiver ? forReceiver(all, receiver) : [];
  const signatures = fitting.length > 0 ? fitting : all;

  const commas = commasOf(tokens, open);
  const longest = Math.max(...signatures.map(({ paramTypes }) => paramTypes.length));
  const closer = cursor.closerOf(open);
  const stops = [...commas, closer < 0 ? tokens.length : closer];
  const args = stops
    .slice(0, longest + 1)
    .map((stop, index) => cursor.evaluate((stops[index - 1] ?? open) + 1, stop - 1));
  if (isMethod) args.unshift(receiver);
  const passed = commas.filter((comma) => (tokens[comma] as Token).end <= offset).length;

  const coercion = argumentCoercion(rulesOf(options?.dialect));
  const misfits = signatures.map((signature) => misfit(signature, args, coercion));
  return {
    name: callee.text,
    span: { start: callee.start, end: callee.end },
    signatures: signatures.map(describeSignature),
    activeSignature: misfits.indexOf(Math.min(...misfits)),
    activeParameter: isMethod ? passed + 1 : passed,
  };
}

/** The index of the bracket of the innermost call that is open at `offset`, or -1. */
function callAt(tokens: readonly Token[], offset: number): number {
  let open = bracketAt(tokens, offset);
  while (open >= 0 && !(tokens[open]?.kind === "(" && tokens[open - 1]?.kind === "name")) {
    open = (tokens[open] as Token).within;
  }
  return open;
}

const commasOf = (tokens: readonly Token[], open: number): number[] =>
  tokens.flatMap(({ kind, within }, at) => (kind === "," && within === open ? [at] : []));

const CONVERTED = 1;
const WRONG_TYPE = 10;
const TOO_MANY = 100;

/** How badly a signature fits. An argument that has no value yet fits any parameter. */
function misfit(
  { paramTypes }: FunctionSignature,
  args: readonly (ExprValue | undefined)[],
  coercion: Coercion,
): number {
  let total = 0;
  for (const [index, arg] of args.entries()) {
    const param = paramTypes[index];
    const types = arg && membersOf(arg.value);
    const fits = (type: ExprType): boolean => param !== undefined && accepts(param, type);
    if (!param) total += TOO_MANY;
    else if (!types || types.some(fits)) continue;
    else total += types.flatMap(coercion).some(fits) ? CONVERTED : WRONG_TYPE;
  }
  return total;
}

function describeSignature(signature: FunctionSignature): SignatureInfo {
  const { name, paramNames, paramTypes } = signature;
  let start = `${name}(`.length;
  const parameters = paramTypes.map((type, index) => {
    const span = { start, end: start + `${paramNames[index]}: ${type}`.length };
    start = span.end + ", ".length;
    return span;
  });
  return { label: `${signature}`, parameters, doc: docOf(signature) };
}
