// Adding characters at the ends of text, and taking them away.

import type { Int } from "../numbers/int.js";
import { countCodePoints, isSpace, unitsOf, withZeros } from "../text/code-points.js";
import type { Context } from "../values/context.js";
import { display } from "../values/display.js";
import { type About, about, type Builtin, builtin } from "./declare.js";

function stripper(name: string, described: About): Builtin {
  function strip(context: Context, text: string, drops: (code: number) => boolean): string {
    context.chargeText(text.length);
    let start = 0;
    let end = text.length;
    while (name !== "rstrip" && start < end) {
      const code = text.codePointAt(start) as number;
      if (!drops(code)) break;
      context.exert(3);
      start += unitsOf(code);
    }
    while (name !== "lstrip" && start < end) {
      const pair = end > 1 ? (text.codePointAt(end - 2) as number) : 0;
      const code = pair > 0xffff ? pair : text.charCodeAt(end - 1);
      if (!drops(code)) break;
      context.exert(3);
      end -= unitsOf(code);
    }
    return text.slice(start, end);
  }
  return builtin(name, described, {
    "(s: string) -> string": (context, s) => strip(context, s, isSpace),
    "(s: string, chars: string) -> string": (context, s, chars) => {
      context.exert(8 + chars.length * 6);
      const codes = new Set<number | undefined>();
      for (const character of chars) codes.add(character.codePointAt(0));
      return strip(context, s, (code) => codes.has(code));
    },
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
      s + " ".repeat(lacking(context, s, width)),
  }),
  builtin("rjust", about("With spaces before it, up to `width`.", "'!' + 'ab'.rjust(4)", "!  ab"), {
    "(s: string, width: int) -> string": (context, s, width) =>
      " ".repeat(lacking(context, s, width)) + s,
  }),
  builtin(
    "center",
    about("With spaces on both sides, up to `width`.", "'[' + 'ab'.center(4) + ']'", "[ ab ]"),
    {
      "(s: string, width: int) -> string": (context, s, width) => {
        const spaces = lacking(context, s, width);
        // Python puts an odd space on the left when the width is odd.
        const left = (spaces >> 1) + (spaces & Number(width) & 1);
        return " ".repeat(left) + s + " ".repeat(spaces - left);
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
