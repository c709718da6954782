// Changing case, and tests on the kind of every character.

import { TextBuilder } from "../text/building.js";
import { codePointAt, isAscii, unitsOf } from "../text/code-points.js";
import {
  ANY,
  CASED,
  DIGIT,
  LETTER,
  LOWER,
  NUMBER,
  passes,
  SPACE,
  TITLE,
  type TraitTest,
  traitsOf,
  UPPER,
} from "../text/traits.js";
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
function titleCase(code: number): string {
  if (code < 0x80) return String.fromCharCode(traitsOf(code) & LOWER ? code - 0x20 : code);
  const character = String.fromCodePoint(code);
  // Georgian has no capitals at the start of a word.
  if (code >= 0x10d0 && code <= 0x10ff) return character;
  const capital = upper(character);
  // DŽ, LJ, NJ and DZ have a mixed form, which follows the capital.
  if ((code >= 0x1c4 && code <= 0x1cc) || (code >= 0x1f1 && code <= 0x1f3)) {
    return String.fromCharCode(capital.charCodeAt(0) + 1);
  }
  if (capital.length === character.length) return capital;
  // In Greek an iota stays below its vowel.
  if (/.\u0345$/.test(character.normalize("NFD"))) {
    const marked = `${capital.slice(0, -1)}\u0345`;
    return marked.length === 2 ? marked.normalize("NFC") : marked;
  }
  // Of a ligature, only the first letter is a capital.
  return capital.replace(/(?<=\p{Cased}).+/u, lower);
}

const DOTTED_I = 0x130;

/** The units of a character's small form. İ is the one character for which that is longer. */
const smallUnitsOf = (code: number): number => (code === DOTTED_I ? 2 : unitsOf(code));

// Both of these put the whole text in lower case first, since the small form of a sigma depends on
// the letters round it.

function capitalize(context: Context, text: string): string {
  if (text === "") return text;
  const first = codePointAt(text, 0);
  if (first >= 0x80) context.exert(100);
  return titleCase(first) + changeCase(context, text, lower).slice(smallUnitsOf(first));
}

function title(context: Context, text: string): string {
  const { length } = text;
  context.exert(length * 4);
  const small = changeCase(context, text, lower);
  const result = new TextBuilder(context);
  let copied = 0;
  let isInWord = false;
  for (let at = 0, smallAt = 0; at < length; ) {
    const code = codePointAt(text, at);
    const isCased = (traitsOf(code) & CASED) !== 0;
    if (isCased && !isInWord) {
      context.exert(code < 0x80 ? 8 : 100);
      result.add(small.slice(copied, smallAt) + titleCase(code));
      copied = smallAt + smallUnitsOf(code);
    }
    isInWord = isCased;
    at += unitsOf(code);
    smallAt += smallUnitsOf(code);
  }
  result.add(small.slice(copied));
  return result.toString();
}

function characterTest(name: string, described: About, traits: Partial<TraitTest>): Builtin {
  const test: TraitTest = { every: ANY, some: ANY, none: 0, ...traits };
  return builtin(name, described, {
    "(s: string) -> bool": (context, s) => {
      const { length } = s;
      context.chargeText(length);
      context.exert(length >> 1);
      return passes(s, test);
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
  characterTest("isdigit", about("Whether it is one or more digits.", "isdigit('0042')", "true"), {
    every: DIGIT,
  }),
  characterTest("isalpha", about("Whether it is one or more letters.", "isalpha('café')", "true"), {
    every: LETTER,
  }),
  characterTest(
    "isalnum",
    about("Whether it is one or more letters or numbers.", "isalnum('sh010')", "true"),
    { every: LETTER | NUMBER },
  ),
  characterTest(
    "isspace",
    about("Whether it is one or more white space characters.", "isspace(' ')", "true"),
    { every: SPACE },
  ),
  characterTest(
    "isupper",
    about("Whether it has capitals and no small letters.", "isupper('SH010')", "true"),
    { some: UPPER, none: LOWER | TITLE },
  ),
  characterTest(
    "islower",
    about("Whether it has small letters and no capitals.", "islower('sh010')", "true"),
    { some: LOWER, none: UPPER | TITLE },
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
