import {
  ReprError,
  type ReprValue,
  reprCmd,
  reprJson,
  reprPwsh,
  reprPy,
  reprSh,
} from "@org/shell-repr";
import { ExpressionError } from "../common/errors.js";
import { SLOT_BYTES } from "../common/sizes.js";
import { Float } from "../numbers/float.js";
import { IntRangeExpr } from "../numbers/range.js";
import { isAscii } from "../text/code-points.js";
import { chargeEscaped, chargeEscapes, SMALL_INPUT } from "../text/escaping.js";
import { LIST_STRING } from "../types/concrete.js";
import type { Context } from "../values/context.js";
import { display } from "../values/display.js";
import { type Known, List, Path, sizeOf } from "../values/value.js";
import { type About, about, type Builtin, builtin } from "./declare.js";

/** The longest escape, `\u0000`, is six characters. */
const GROWTH = 6;
/** Room for an int's digits, or for an item's quotes and separator. */
const ITEM_BYTES = 24;

/** Turns a value into plain JavaScript, charging for what writing it out will cost. */
class Plain {
  /** Of all the text in it. */
  length = 0;

  constructor(
    private readonly context: Context,
    readonly isSmall: boolean,
  ) {}

  from(value: Known): ReprValue {
    const { context } = this;
    if (value instanceof List) {
      context.reserve(value.items.length * (SLOT_BYTES + ITEM_BYTES));
      context.charge(value.items.length);
      context.exert(value.items.length * 12);
      if (value.type !== LIST_STRING) return value.items.map((item) => this.from(item));
      const texts = value.items as readonly string[];
      for (const text of texts) this.fromText(text);
      return texts;
    }
    if (typeof value === "string") return this.fromText(value);
    if (value instanceof Path || value instanceof IntRangeExpr)
      return this.fromText(value.toString());
    const text = display(context, value);
    this.length += text.length + 2;
    if (!(value instanceof Float)) return value;
    context.reserve(text.length);
    context.exert(40 + text.length);
    return { numberText: text };
  }

  private fromText(text: string): string {
    const { length } = text;
    this.length += length + 2;
    this.context.makeText(length);
    if (!this.isSmall) chargeEscapes(this.context, text, GROWTH);
    return text;
  }
}

function quote<Input>(context: Context, value: Known, write: (input: Input) => string): string {
  const plain = new Plain(context, sizeOf(value) <= SMALL_INPUT);
  try {
    const quoted = write(plain.from(value) as Input);
    if (plain.isSmall) chargeEscaped(context, plain.length, quoted.length);
    return quoted;
  } catch (error) {
    throw error instanceof ReprError ? new ExpressionError("invalid-value", error.message) : error;
  }
}

type Words = string | readonly string[];

const withoutLineBreaks = (word: string): string => word.replace(/[\r\n]/g, "");

function forCmd({ dialect }: Context, words: Words): string {
  const kept = dialect.cmdDeletesLineBreaks ? [words].flat().map(withoutLineBreaks) : words;
  return reprCmd(kept, { delayedExpansion: dialect.cmdEscapesBang });
}

/** Whether a rare character is printable is asked of a slow Unicode class. */
const STEPS_PER_WIDE_UNIT = 8;

function forPython(context: Context, value: Known): string {
  const written = quote(context, value, reprPy);
  if (!isAscii(context, written)) context.exert(written.length * STEPS_PER_WIDE_UNIT);
  return written;
}

const shellWords = (
  name: string,
  described: About,
  body: (context: Context, value: Known) => string,
): Builtin =>
  builtin(name, described, {
    "(s: string) -> string": body,
    "(p: path) -> string": body,
    "(args: list[string]) -> string": body,
    "(args: list[path]) -> string": body,
  });

const literal = (name: string, described: About, write: (value: ReprValue) => string): Builtin =>
  builtin(name, described, {
    "(value: T) -> string": (context, value) => quote(context, value, write),
  });

export const QUOTING = [
  shellWords(
    "repr_sh",
    about(
      "Quotes a word, or a list of words, for a POSIX shell.",
      "repr_sh(['cp', 'my scene.blend'])",
      "cp 'my scene.blend'",
    ),
    (context, value) => quote(context, value, reprSh),
  ),
  shellWords(
    "repr_cmd",
    about(
      "Quotes a word, or a list of words, for a .bat file.",
      "repr_cmd('f.%04d.exr')",
      '"f.%%04d.exr"',
    ),
    (context, value) => quote(context, value, (words: Words) => forCmd(context, words)),
  ),
  literal(
    "repr_pwsh",
    about(
      "The value as a literal of PowerShell. A path or a range is a string.",
      `repr_pwsh(["it's", 'b'])`,
      "@('it''s', 'b')",
    ),
    reprPwsh,
  ),
  builtin(
    "repr_py",
    about(
      "The value as a literal of Python. A path or a range is a string.",
      `repr_py(["it's", 'b'])`,
      `["it's", 'b']`,
    ),
    { "(value: T) -> string": forPython },
  ),
  literal(
    "repr_json",
    about(
      "The value as a literal of JSON. A path or a range is a string.",
      `repr_json(["it's", 'b'])`,
      `["it's", "b"]`,
    ),
    reprJson,
  ),
];
