// Adding characters at the ends of text, and taking them away.
import type { Run } from "../evaluator/run.js";
import { type About, about } from "../library/about.js";
import { type Builtin, builtin } from "../library/declare.js";
import { display } from "../values/display.js";
import type { Int } from "../values/int.js";
import { countCodePoints, isSpace, unitsOf, withZeros } from "../values/text.js";

function stripper(name: string, described: About): Builtin {
  function strip(run: Run, text: string, drops: (code: number) => boolean): string {
    run.chargeText(text.length);
    let start = 0;
    let end = text.length;
    while (name !== "rstrip" && start < end) {
      const code = text.codePointAt(start) as number;
      if (!drops(code)) break;
      run.exert(3);
      start += unitsOf(code);
    }
    while (name !== "lstrip" && start < end) {
      const pair = end > 1 ? (text.codePointAt(end - 2) as number) : 0;
      const code = pair > 0xffff ? pair : text.charCodeAt(end - 1);
      if (!drops(code)) break;
      run.exert(3);
      end -= unitsOf(code);
    }
    return text.slice(start, end);
  }
  return builtin(name, described, {
    "(s: string) -> string": (run, s) => strip(run, s, isSpace),
    "(s: string, chars: string) -> string": (run, s, chars) => {
      run.exert(8 + chars.length * 6);
      const codes = new Set<number | undefined>();
      for (const character of chars) codes.add(character.codePointAt(0));
      return strip(run, s, (code) => codes.has(code));
    },
  });
}

/** How many characters the text lacks to be `width` wide. The padded text is charged for. */
function lacking(run: Run, text: string, width: Int, length = countCodePoints(run, text)): number {
  const count = Math.max(0, Number(width) - length);
  run.makeText(text.length + count);
  return count;
}

const zfill = (run: Run, text: string, width: Int): string =>
  withZeros(text, lacking(run, text, width));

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
    "(s: string, width: int) -> string": (run, s, width) => s + " ".repeat(lacking(run, s, width)),
  }),
  builtin("rjust", about("With spaces before it, up to `width`.", "'!' + 'ab'.rjust(4)", "!  ab"), {
    "(s: string, width: int) -> string": (run, s, width) => " ".repeat(lacking(run, s, width)) + s,
  }),
  builtin(
    "center",
    about("With spaces on both sides, up to `width`.", "'[' + 'ab'.center(4) + ']'", "[ ab ]"),
    {
      "(s: string, width: int) -> string": (run, s, width) => {
        const spaces = lacking(run, s, width);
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
      "(n: int, width: int) -> string": (run, n, width) => {
        const digits = `${n}`;
        return withZeros(digits, lacking(run, digits, width, digits.length));
      },
      "(x: float, width: int) -> string": (run, x, width) => zfill(run, display(run, x), width),
    },
  ),
];
