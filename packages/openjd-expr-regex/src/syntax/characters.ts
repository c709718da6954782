import { CharSet, type Range } from "../char-set.js";
import { ANY_KIND, DIGIT, SPACE, WORD } from "../unicode.js";
import type { Reader } from "./reader.js";

/** A code point, or the kinds of character that an escape such as `\d` stands for. */
type Item = number | { readonly kinds: number };

const ESCAPES: Readonly<Record<string, Item>> = {
  a: 7,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  d: { kinds: DIGIT },
  s: { kinds: SPACE },
  w: { kinds: WORD },
  D: { kinds: ANY_KIND ^ DIGIT },
  S: { kinds: ANY_KIND ^ SPACE },
  W: { kinds: ANY_KIND ^ WORD },
};

const HEX_WIDTHS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };

/** Reads a literal, an escape, a class or the dot. */
export function readSet(reader: Reader): CharSet {
  if (reader.take(".")) return new CharSet(reader.hasFlag("s") ? [] : [[10, 10]], 0, true);
  if (reader.peek() === "[") return readClass(reader);
  const item = readItem(reader, false);
  if (typeof item !== "number") return new CharSet([], item.kinds);
  return new CharSet([[item, item]], 0, false, reader.hasFlag("i"));
}

function readClass(reader: Reader): CharSet {
  const open = reader.at++;
  const negated = reader.take("^");
  const ranges: Range[] = [];
  let kinds = 0;
  do {
    const start = reader.at;
    if (!reader.peek()) {
      throw reader.error("unbalanced", "This class is never closed. Add ] or write \\[.", open);
    }
    if (reader.take("[")) {
      throw reader.unsupported("nested or POSIX classes", "For a bracket, write \\[.", start);
    }
    refuseSetOperator(reader);
    const first = readItem(reader, true);
    if (reader.peek() === "-" && reader.peek(1) !== "]" && reader.peek(1)) {
      ranges.push(readRange(reader, first, start));
    } else if (typeof first === "number") ranges.push([first, first]);
    else kinds |= first.kinds;
  } while (!reader.take("]"));
  return new CharSet(ranges, kinds, negated, reader.hasFlag("i"));
}

function readRange(reader: Reader, first: Item, start: number): Range {
  refuseSetOperator(reader);
  reader.at++;
  const last = readItem(reader, true);
  // Python reads `[]-a]` as a range, and Rust as three characters.
  if (reader.pattern[start] === "]") throw reader.unsupported("range from ]", "Write \\].", start);
  if (typeof first === "number" && typeof last === "number" && first <= last) return [first, last];
  const message = "A range runs from one character up to another. For a hyphen, write \\-.";
  throw reader.error("invalid-class", message, start);
}

/** Rust reads these as operations on sets, and Python as characters. */
function refuseSetOperator(reader: Reader): void {
  const sign = reader.peek();
  if (!"&-~".includes(sign) || !reader.take(sign + sign)) return;
  throw reader.unsupported(`${sign + sign} in a class`, `Write \\${sign}.`, reader.at - 2);
}

function readItem(reader: Reader, inClass: boolean): Item {
  const start = reader.at;
  const character = reader.next();
  if (character === "\\") return readEscape(reader, start);
  // Rust skips these where Python matches them.
  if (reader.hasFlag("x") && /[#\p{White_Space}]/u.test(character)) {
    const what = inClass ? "bare # or white space in a class" : "white space beyond ASCII";
    throw reader.unsupported(`${what} under (?x)`, "Write it as \\xHH or \\uHHHH.", start);
  }
  return character.codePointAt(0) as number;
}

function readEscape(reader: Reader, start: number): Item {
  const letter = reader.next();
  const item = ESCAPES[letter];
  if (item) return item;
  const width = HEX_WIDTHS[letter];
  if (width) return readHex(reader, width, start);
  if (/[^A-Za-z\d<>\x80-\uffff]/.test(letter)) return letter.charCodeAt(0);
  if (/\d/.test(letter)) {
    throw reader.unsupported("backreferences or octal escapes", "Spell the text out.", start);
  }
  if (/[zZ]/.test(letter)) throw reader.unsupported(`\\${letter}`, "Write $.", start);
  if (/[pPN]/.test(letter)) {
    throw reader.unsupported(`\\${letter}{…}`, "Write \\w, \\d or a class such as [a-z].", start);
  }
  const message = `\\${letter} is not an escape here. For a backslash, write \\\\.`;
  throw reader.error("invalid-escape", message, start);
}

function readHex(reader: Reader, width: number, start: number): number {
  if (reader.takeMatch(/\{\w*\}?/y)) {
    throw reader.unsupported("braces in escapes", "Write \\xHH, \\uHHHH or \\UHHHHHHHH.", start);
  }
  const first = reader.at;
  while (reader.at < first + width && /[\da-f]/i.test(reader.peek())) reader.at++;
  if (reader.at < first + width) {
    throw reader.error("invalid-escape", `This escape needs ${width} hexadecimal digits.`, start);
  }
  const code = Number.parseInt(reader.pattern.slice(first, reader.at), 16);
  if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)) return code;
  const message = "This is not a character. Write one up to \\U0010FFFF, and no surrogate.";
  throw reader.error("invalid-escape", message, start);
}
