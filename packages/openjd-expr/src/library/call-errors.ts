// Why a call cannot be made, and what to write instead.
import { ExpressionError, ExprTypeError, shortened } from "../common/errors.js";
import { suggestName } from "../common/suggest.js";
import { describe, type Value } from "../values/value.js";
import { type Callee, isCallable } from "./callee.js";
import type { FunctionTable } from "./function-table.js";
import { type OverloadSet, signatureText } from "./overload-set.js";

/** Names from Python and JavaScript. */
const FOREIGN_NAMES = new Map([
  ["str", "Write string(x)."],
  ["length", "Write len(x)."],
  ["format", "Join text with +, and pad numbers with zfill()."],
  ["pow", "Write a ** b."],
  ["append", "Write values + [item]."],
  ["contains", "Write item in values."],
]);

export function undefinedCallee(
  functions: FunctionTable,
  { style, name }: Callee,
  args: readonly Value[],
): ExpressionError {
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
  const { byName, properties } = functions;
  const near = suggestName(
    name,
    isProperty ? properties.keys() : [...byName.keys()].filter(isCallable),
  );
  let hint = FOREIGN_NAMES.get(name) ?? (near ? `Did you mean ${near}?` : "");
  if (!isCallable(name)) hint = "Write the operator or property itself.";
  else if (byName.has(name)) hint = `It is a function: write .${name}().`;
  else if (properties.has(name)) hint = `It is a property: write .${name} without ().`;
  const problem = isProperty
    ? `${describe(args[0] as Value)} has no property ${shortened(name)}.`
    : `There is no function ${shortened(name)}().`;
  const code = isProperty ? "undefined-property" : "undefined-function";
  return new ExpressionError(code, `${problem} ${hint}`.trimEnd());
}

/** By the call as `noOverload` spells it. */
const HABITS: readonly (readonly [RegExp, string])[] = [
  [/^(?:string\.join\(|join\(string, )list/, "Write values.join(','): the list comes first."],
  [
    /join\(?.*list\[(?:int|float|bool)|^list\[\w+\]\.join\(string/,
    "Convert the items: [string(x) for x in values].",
  ],
  [/^string % /, "There is no % formatting. Join text with +, and pad numbers with zfill()."],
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
