// Adding characters at the ends of text, and taking them away.

import type { Int } from "../numbers/int.js";
import { spaces, withZeros } from "../text/building.js";
import { codePointAt, codePointBefore, countCodePoints, unitsOf } from "../text/code-points.js";
import { isSpace } from "../text/traits.js";
import type { Context } from "../values/context.js";
import { display } from "../values/display.js";
import { type About, about, type Builtin, builtin } from "./declare.js";

/** Up to this many characters, looking through them beats making a `Set`. */
const FEW_CHARACTERS = 16;

/** Tells whether a code point is one of `characters`. */
function testFor(context: Context, characters: string): (code: number) => boolean {
  const { length } = characters;
  context.exert(8 + length * 6);
  const codes: number[] = [];
  const many = length > FEW_CHARACTERS ? new Set<number>() : undefined;
  for (let at = 0; at < length; ) {
    const code = codePointAt(characters, at);
    if (many) many.add(code);
    else codes.push(code);
    at += unitsOf(code);
  }
  return (code) => (many ? many.has(code) : codes.includes(code));
}

function stripper(name: string, described: About): Builtin {
  const atStart = name !== "rstrip";
  const atEnd = name !== "lstrip";
  function strip(context: Context, text: string, drops: (code: number) => boolean): string {
    let start = 0;
    let end = text.length;
    context.chargeText(end);
    while (atStart && start < end) {
      const code = codePointAt(text, start);
      if (!drops(code)) break;
      context.exert(3);
      start += unitsOf(code);
    }
    while (atEnd && start < end) {
      const code = codePointBefore(text, end);
      if (!drops(code)) break;
      context.exert(3);
      end -= unitsOf(code);
    }
    return text.slice(start, end);
  }
  return builtin(name, described, {
    "(s: string) -> string": (context, s) => strip(context, s, isSpace),
    "(s: string, chars: string) -> string": (context, s, chars) =>
      strip(context, s, testFor(context, chars)),
  });
}

/** How many characters the text lacks to be `width` wide. The padded text is charged for. */
function lacking(
  context: Context,
  text: string,
  width: Int,
  length = countCodePoints(context, text),
): number {
  const count = Math.max(0, Number(width) - length);
  context.makeText(text.length + count);
  return count;
}

const zfill = (context: Context, text: string, width: Int): string =>
  withZeros(text, lacking(context, text, width));

export const TEXT_PADDING = [
  stripper(
    "strip",
    about("Without white space, or any of `chars`, at either end.", "'__a__'.strip('_')", "a"),
  ),
  stripper(
    "lstrip",
    about("Without white space, or any of `chars`, at the start.", "'__a__'.lstrip('_')", "a__"),
  ),
  stripper(
    "rstrip",
    about("Without white space, or any of `chars`, at the end.", "'__a__'.rstrip('_')", "__a"),
  ),
  builtin("ljust", about("With spaces after it, up to `width`.", "'ab'.ljust(4) + '!'", "ab  !"), {
    "(s: string, width: int) -> string": (context, s, width) =>
      s + spaces(lacking(context, s, width)),
  }),
  builtin("rjust", about("With spaces before it, up to `width`.", "'!' + 'ab'.rjust(4)", "!  ab"), {
    "(s: string, width: int) -> string": (context, s, width) =>
      spaces(lacking(context, s, width)) + s,
  }),
  builtin(
    "center",
    about("With spaces on both sides, up to `width`.", "'[' + 'ab'.center(4) + ']'", "[ ab ]"),
    {
      "(s: string, width: int) -> string": (context, s, width) => {
        const count = lacking(context, s, width);
        // Python puts an odd space on the left when the width is odd.
        const left = (count >> 1) + (count & Number(width) & 1);
        return spaces(left) + s + spaces(count - left);
      },
    },
  ),
  builtin(
    "zfill",
    about("With zeros before it, after any sign, up to `width`.", "zfill(42, 4)", "0042"),
    {
      "(s: string, width: int) -> string": zfill,
      "(n: int, width: int) -> string": (context, n, width) => {
        const digits = `${n}`;
        return withZeros(digits, lacking(context, digits, width, digits.length));
      },
      "(x: float, width: int) -> string": (context, x, width) =>
        zfill(context, display(context, x), width),
    },
  ),
];
