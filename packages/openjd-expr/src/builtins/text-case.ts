// Changing case, and tests on the kind of every character.

import { isAscii, TextBuilder, unitsOf, WHITE_SPACE } from "../text/code-points.js";
import type { Context } from "../values/context.js";
import { type About, about, type Builtin, builtin } from "./declare.js";

/** One character can become three, so long text is measured a block at a time first. */
const BLOCK = 1 << 16;

function changeCase(context: Context, text: string, change: (text: string) => string): string {
  context.makeText(text.length);
  // Short text is quick in any script, and not worth examining.
  if (text.length <= 8 || isAscii(context, text)) return change(text);
  context.exert(32 + text.length * 8);
  for (let at = 0; text.length > BLOCK && at < text.length; at += BLOCK) {
    const block = text.slice(at, at + BLOCK);
    context.reserve(change(block).length - block.length);
  }
  return change(text);
}

const upper = (text: string): string => text.toUpperCase();
const lower = (text: string): string => text.toLowerCase();

/** JavaScript has no title case. It is the upper case, but for these kinds of character. */
function titleCase(character: string): string {
  const capital = upper(character);
  if (character < "\x80") return capital;
  // Georgian has no capitals at the start of a word.
  if (/[\u10d0-\u10ff]/.test(character)) return character;
  // DŽ, LJ, NJ and DZ have a mixed form, which follows the capital.
  if (/[\u01c4-\u01cc\u01f1-\u01f3]/.test(character)) {
    return String.fromCharCode(capital.charCodeAt(0) + 1);
  }
  // In Greek an iota stays below its vowel.
  if (/.\u0345$/.test(character.normalize("NFD"))) {
    const marked = `${capital.slice(0, -1)}\u0345`;
    return marked.length === 2 ? marked.normalize("NFC") : marked;
  }
  // Of a ligature, only the first letter is a capital.
  return capital.replace(/(?<=\p{Cased}).+/u, lower);
}

/** Gives each capital sigma its small form, which depends on the letters round it. */
function withSmallSigmas(context: Context, text: string): string {
  if (!text.includes("Σ")) return text;
  context.reserve(text.length * 40);
  // İ is the one character whose small form is longer, which would shift the offsets.
  const small = lower(text.replaceAll("İ", "I"));
  return text.replace(/Σ/g, (_, at: number) => small[at] as string);
}

function capitalize(context: Context, original: string): string {
  if (original === "") return original;
  context.exert(isAscii(context, original) ? 0 : 100);
  const split = unitsOf(original.codePointAt(0) as number);
  const first = original.slice(0, split);
  return titleCase(first) + changeCase(context, original, lower).slice(lower(first).length);
}

function title(context: Context, original: string): string {
  context.chargeText(original.length);
  const ascii = isAscii(context, original);
  context.exert(original.length * (ascii ? 12 : 60));
  if (ascii && original.length < BLOCK) {
    context.reserve(original.length);
    return lower(original).replace(/(?<![a-z])[a-z]/g, upper);
  }
  const text = withSmallSigmas(context, original);
  const result = new TextBuilder(context);
  let copied = 0;
  // A word's first letter, or some of its others: an unbounded run would overflow the matcher.
  for (const match of text.matchAll(/(?<!\p{Cased})(\p{Cased})|\p{Cased}{1,256}/gu)) {
    result.add(text.slice(copied, match.index) + (match[1] ? titleCase : lower)(match[0]));
    copied = match.index + match[0].length;
  }
  result.add(text.slice(copied));
  return result.toString();
}

// The digits outside category Nd, such as ² and ①.
const OTHER_DIGITS =
  "\\xb2\\xb3\\xb9\\u1369-\\u1371\\u19da\\u2070\\u2074-\\u2079\\u2080-\\u2089\\u2460-\\u2468" +
  "\\u2474-\\u247c\\u2488-\\u2490\\u24ea\\u24f5-\\u24fd\\u24ff\\u2776-\\u277e\\u2780-\\u2788" +
  "\\u278a-\\u2792\\u{10a40}-\\u{10a43}\\u{10e60}-\\u{10e68}\\u{11052}-\\u{1105a}\\u{1f100}-\\u{1f10a}";

/** True of text that has a `needed` character and no `barred` one. Both are character classes. */
function characterTest(name: string, described: About, barred: string, needed = "[^]"): Builtin {
  // Unicode classes are slow to compile, so that waits for the first call.
  let patterns: [RegExp, RegExp] | undefined;
  return builtin(name, described, {
    "(s: string) -> bool": (context, s) => {
      context.chargeText(s.length);
      context.exert(isAscii(context, s) ? s.length >> 1 : s.length * 4);
      patterns ??= [new RegExp(needed, "u"), new RegExp(barred, "u")];
      return patterns[0].test(s) && !patterns[1].test(s);
    },
  });
}

export const TEXT_CASE = [
  builtin("upper", about("In upper case.", "'exr'.upper()", "EXR"), {
    "(s: string) -> string": (context, s) => changeCase(context, s, upper),
  }),
  builtin("lower", about("In lower case.", "'SH010'.lower()", "sh010"), {
    "(s: string) -> string": (context, s) => changeCase(context, s, lower),
  }),
  builtin(
    "capitalize",
    about(
      "With a capital first character, and the rest in lower case.",
      "'key LIGHT'.capitalize()",
      "Key light",
    ),
    { "(s: string) -> string": capitalize },
  ),
  builtin(
    "title",
    about(
      "With a capital at the start of each word, and the rest in lower case.",
      "'key LIGHT'.title()",
      "Key Light",
    ),
    { "(s: string) -> string": title },
  ),
  characterTest(
    "isdigit",
    about("Whether it is one or more digits.", "isdigit('0042')", "true"),
    `[^\\p{Nd}${OTHER_DIGITS}]`,
  ),
  characterTest(
    "isalpha",
    about("Whether it is one or more letters.", "isalpha('café')", "true"),
    "\\P{L}",
  ),
  characterTest(
    "isalnum",
    about("Whether it is one or more letters or numbers.", "isalnum('sh010')", "true"),
    "[^\\p{L}\\p{N}]",
  ),
  characterTest(
    "isspace",
    about("Whether it is one or more white space characters.", "isspace(' ')", "true"),
    `[^${WHITE_SPACE}]`,
  ),
  characterTest(
    "isupper",
    about("Whether it has capitals and no small letters.", "isupper('SH010')", "true"),
    "[\\p{Lowercase}\\p{Lt}]",
    "\\p{Uppercase}",
  ),
  characterTest(
    "islower",
    about("Whether it has small letters and no capitals.", "islower('sh010')", "true"),
    "[\\p{Uppercase}\\p{Lt}]",
    "\\p{Lowercase}",
  ),
  builtin(
    "isascii",
    about("Whether it has only ASCII characters, or none.", "isascii('café')", "false"),
    {
      "(s: string) -> bool": (context, s) => {
        context.chargeText(s.length);
        return isAscii(context, s);
      },
    },
  ),
];
