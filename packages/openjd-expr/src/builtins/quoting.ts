import {
  ReprError,
  type ReprValue,
  reprCmd,
  reprJson,
  reprPwsh,
  reprPy,
  reprSh,
} from "@org/shell-repr";
import { ExpressionError } from "../errors.js";
import type { Run } from "../evaluator/run.js";
import { type Builtin, builtin } from "../library/declare.js";
import { display } from "../values/display.js";
import { Float } from "../values/float.js";
import { chargeEscaping } from "../values/text.js";
import { type Known, List, SLOT_BYTES } from "../values/value.js";

const MAY_BE_ESCAPED = /[^\w ,./:=-]/;
/** The longest escape, `\u0000`, is six characters. */
const GROWTH = 6;
/** Room for an int's digits, or for an item's quotes and separator. */
const ITEM_BYTES = 24;

/** The value in plain JavaScript, with the cost of writing it out charged. */
function toPlain(run: Run, value: Known): ReprValue {
  if (value instanceof List) {
    run.reserve(value.items.length * (SLOT_BYTES + ITEM_BYTES));
    run.charge(value.items.length);
    run.exert(value.items.length * 12);
    return value.items.map((item) => toPlain(run, item));
  }
  if (value === null || (typeof value !== "object" && typeof value !== "string")) return value;
  const text = display(run, value);
  if (value instanceof Float) {
    run.reserve(text.length + ITEM_BYTES);
    run.exert(40 + text.length);
    return { numberText: text };
  }
  chargeEscaping(run, text, MAY_BE_ESCAPED, GROWTH);
  return text;
}

function quote<Plain>(run: Run, value: Known, write: (plain: Plain) => string): string {
  try {
    return write(toPlain(run, value) as Plain);
  } catch (error) {
    throw error instanceof ReprError ? new ExpressionError("invalid-value", error.message) : error;
  }
}

type Words = string | readonly string[];

function forCmd({ dialect }: Run, words: Words): string {
  const all = typeof words === "string" ? [words] : words;
  const kept = dialect.cmdDeletesLineBreaks ? all.map((word) => word.replace(/[\r\n]/g, "")) : all;
  return reprCmd(kept, { delayedExpansion: dialect.cmdEscapesBang });
}

const shellWords = (
  name: string,
  doc: string,
  example: [string, string],
  body: (run: Run, value: Known) => string,
): Builtin =>
  builtin({
    name,
    doc,
    example,
    overloads: {
      "(s: string) -> string": body,
      "(p: path) -> string": body,
      "(args: list[string]) -> string": body,
      "(args: list[path]) -> string": body,
    },
  });

const literal = (
  name: string,
  language: string,
  result: string,
  write: (value: ReprValue) => string,
): Builtin =>
  builtin({
    name,
    doc: `The value as a literal of ${language}. A path or a range is a string.`,
    example: [`${name}(["it's", 'b'])`, result],
    overloads: { "(value: T) -> string": (run, value) => quote(run, value, write) },
  });

export const QUOTING = [
  shellWords(
    "repr_sh",
    "Quotes a word, or a list of words, for a POSIX shell.",
    ["repr_sh(['cp', 'my scene.blend'])", "cp 'my scene.blend'"],
    (run, value) => quote(run, value, reprSh),
  ),
  shellWords(
    "repr_cmd",
    "Quotes a word, or a list of words, for a .bat file.",
    ["repr_cmd('f.%04d.exr')", '"f.%%04d.exr"'],
    (run, value) => quote(run, value, (words: Words) => forCmd(run, words)),
  ),
  literal("repr_pwsh", "PowerShell", "@('it''s', 'b')", reprPwsh),
  literal("repr_py", "Python", `["it's", 'b']`, reprPy),
  literal("repr_json", "JSON", `["it's", "b"]`, reprJson),
];
