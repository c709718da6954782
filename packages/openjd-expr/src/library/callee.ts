/** How a call is written, which decides the conversions that its arguments get. */
export type CallStyle = "function" | "method" | "property" | "operator" | "subscript";

/** What a call names, as it was written: `+`, `stem` or `upper`. */
export interface Callee {
  readonly style: CallStyle;
  readonly name: string;
}

const UNARY = new Map([
  ["-", "__neg__"],
  ["+", "__pos__"],
  ["not", "__not__"],
]);

const BINARY = new Map([
  ["+", "__add__"],
  ["-", "__sub__"],
  ["*", "__mul__"],
  ["/", "__truediv__"],
  ["//", "__floordiv__"],
  ["%", "__mod__"],
  ["**", "__pow__"],
  ["==", "__eq__"],
  ["!=", "__ne__"],
  ["<", "__lt__"],
  ["<=", "__le__"],
  [">", "__gt__"],
  [">=", "__ge__"],
  ["in", "__contains__"],
  ["not in", "__not_contains__"],
]);

const OPERATOR_KEYS = new Set([...UNARY.values(), ...BINARY.values(), "__getitem__"]);

export const propertyKey = (name: string): string => `__property_${name}__`;

/** The property that a library's name stands for, if it is one. */
export const propertyOf = (key: string): string | undefined =>
  key[0] === "_" ? /^__property_(.+)__$/.exec(key)?.[1] : undefined;

/** Operators and properties cannot be called by their names in the library. */
export const isCallable = (key: string): boolean =>
  key[0] !== "_" || !(OPERATOR_KEYS.has(key) || propertyOf(key));

/** The name under which a library has an operator. */
export const operatorKey = (symbol: string, argCount: number): string =>
  (argCount === 1 ? UNARY : BINARY).get(symbol) as string;
