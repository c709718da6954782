// Why a call cannot be made, and what to write instead.

import { ExpressionError, ExprTypeError, type Span, shortened, withFix } from "../common/errors.js";
import { builtinFor, foreignHint, JOIN_TEXT } from "../common/foreign-names.js";
import { suggestName } from "../common/suggest.js";
import { describe, type Value } from "../values/value.js";
import { type Callee, isCallable } from "./callee.js";
import type { FunctionTable } from "./function-table.js";
import { type OverloadSet, signatureText } from "./overload-set.js";

export function undefinedCallee(
  functions: FunctionTable,
  callee: Callee & Span,
  args: readonly Value[],
): ExpressionError {
  const { style, name, start } = callee;
  if (style === "operator" || style === "subscript") {
    return new ExpressionError(
      "undefined-function",
      `This library has no ${name || "[]"} operator.`,
    );
  }
  if (name === "apply_path_mapping" && style !== "property") {
    const message = `${name}() works only in fields that are resolved on the worker, such as a script.`;
    return new ExpressionError("host-only-function", message);
  }
  const isProperty = style === "property";
  const { hint, replacement } = adviceFor(functions, name, isProperty);
  const problem = isProperty
    ? `${describe(args[0] as Value)} has no property ${shortened(name)}.`
    : `There is no function ${shortened(name)}().`;
  const code = isProperty ? "undefined-property" : "undefined-function";
  const error = new ExpressionError(code, `${problem} ${hint}`.trimEnd());
  return withFix(error, { start, end: start + name.length }, replacement);
}

interface Advice {
  readonly hint: string;
  /** What to write in place of the name, if that is all it takes. */
  readonly replacement?: string;
}

function adviceFor(
  { byName, properties }: FunctionTable,
  name: string,
  isProperty: boolean,
): Advice {
  const called = (own: string): string => (isProperty ? `${own}()` : own);
  if (!isCallable(name)) return { hint: "Write the operator or property itself." };
  if (byName.has(name))
    return { hint: `It is a function: write .${name}().`, replacement: called(name) };
  if (properties.has(name)) return { hint: `It is a property: write .${name} without ().` };
  const hint = foreignHint(name);
  const own = builtinFor(name);
  if (hint && !own) return { hint };
  if (hint && own && byName.has(own)) return { hint, replacement: called(own) };
  const known = isProperty ? properties.keys() : [...byName.keys()].filter(isCallable);
  const near = suggestName(name, known);
  return near ? { hint: `Did you mean ${near}?`, replacement: near } : { hint: "" };
}

/** By the call as `noOverload` spells it. */
const HABITS: readonly (readonly [RegExp, string])[] = [
  [/^(?:string\.join\(|join\(string, )list/, "Write values.join(','): the list comes first."],
  [
    /join\(?.*list\[(?:int|float|bool)|^list\[\w+\]\.join\(string/,
    "Convert the items: [string(x) for x in values].",
  ],
  [/^string % /, `There is no % formatting. ${JOIN_TEXT}`],
  [/^list\[.*\]\.join\(\)/, "Give the separator, as in values.join(',')."],
  [
    /^list\[.*\]\.(?:index|find|count)\(/,
    "Use a comprehension, as in [i for i in range(len(a)) if a[i] == x].",
  ],
  [/^list\[.*\] - list/, "Write [x for x in a if x not in b]."],
  [
    /^list\[.*\] \+ (?:string|path|int|float|bool)/,
    "Put the item in a list, as in values + [item].",
  ],
  [/^path\((?:string|path), /, "Join the parts with /, as in path(a) / b."],
  [
    /^(?:string\.(?:starts|ends)with\(|(?:starts|ends)with\(string, )list/,
    "Write any([x.endswith(s) for s in endings]).",
  ],
  [
    /^(?:string\.[lr]just\(|[lr]just\(string, )int, string/,
    "It pads with spaces only. For zeros, use zfill().",
  ],
  [/^(?:reversed\(string\)|string\.reversed\()/, "Write x[::-1]."],
  [/^list\(string\)/, "Use split(), or [s[i] for i in range(len(s))]."],
  [/^(?:min|max)\(list\[(?:string|path)/, "Write sorted(values)[0], or [-1] for the greatest."],
  [/^(?:min|max)\((?:(?:int|float), ){3}/, "For more than three numbers, put them in a list."],
  [/^sum\(list\[bool/, "Count with len([x for x in values if x])."],
  [
    /^int\((?:bool|string, int)/,
    "int() reads decimal text and numbers only. For a bool, write 1 if x else 0.",
  ],
  [
    /^string [-*] (?:int|float|string)|^(?:int|float) [-/] string/,
    "Convert the text with int() or float().",
  ],
  [
    /^(?:string|path) \+ (?:int|float|bool)|^(?:int|float|bool) \+ string/,
    "Convert with string().",
  ],
  [/^int \* (?:string|list)/, "Put the count on the right."],
  [/^string \/ /, "Start with a path, as in path('a') / 'b'."],
  [
    /^string [<>]=? (?:int|float)|^(?:int|float) [<>]=? string/,
    "Convert the text with int() or float().",
  ],
  [/ [<>]=? /, "Order numbers with numbers, text or paths with either, and lists with lists."],
  [/^not /, "not takes a bool. Compare the value, as in x == ''."],
  [/^path\[/, "Use .parts for its components, or string() for its text."],
  [/^path\.\w+\(/, "A method does not convert its receiver: try string(x) first."],
  [
    /^string\.(?:\w+$|with_[ns][at]|with_suffix|as_posix|is_|relative_to)/,
    "Make it a path first, with path(x).",
  ],
  [/^repr_(?:sh|cmd)\((?:int|float|bool)/, "Convert with string()."],
  [/nulltype(?!\])/, "The value is null here. Give it a default, as in (x or '')."],
];

function spell({ style, name }: Callee, types: readonly string[]): string {
  const [first, ...rest] = types;
  switch (style) {
    case "function":
      return `${name}(${types.join(", ")})`;
    case "method":
      return `${first}.${name}(${rest.join(", ")})`;
    case "property":
      return `${first}.${name}`;
    case "subscript":
      return `${first}[${rest.join(":").replaceAll("nulltype", "")}]`;
    default:
      if (rest.length === 0) return `${name} ${first}`;
      return name.endsWith("in") ? `${rest[0]} ${name} ${first}` : `${first} ${name} ${rest[0]}`;
  }
}

export function noOverload(
  callee: Callee,
  overloads: OverloadSet,
  args: readonly Value[],
): ExprTypeError {
  const written = shortened(
    spell(
      callee,
      args.map((arg) => describe(arg).text),
    ),
    200,
  );
  const hint = HABITS.find(([pattern]) => pattern.test(written))?.[1];
  const named = callee.style === "function" || callee.style === "method";
  const available = overloads.all
    .filter(({ returns }) => returns.text !== "noreturn" || overloads.all.length === 1)
    .filter(({ params }) => named || params.length === args.length)
    .map((overload) =>
      named ? signatureText(callee.name, overload) : spell(callee, overload.params.map(String)),
    );
  const message = `Cannot use ${written}.${hint ? ` ${hint}` : ""} Available: ${available.join("; ")}.`;
  return new ExprTypeError("no-signature", message);
}
