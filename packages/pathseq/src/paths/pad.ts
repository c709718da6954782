import { checkString, expected, fail } from "../error.js";
import { checkLimit, MAX_DIGITS } from "../limits.js";
import {
  abs,
  DECIMAL,
  decimalText,
  type FileNum,
  modulo,
  printDecimal,
  scaleOf,
  tenTo,
  unitsOf,
} from "../numbers/decimal.js";

export const PAD = /#+(?:\.#+)?|<UDIM>|<UVTILE>/g;

export interface Pad {
  readonly text: string;
  /** The least width of the sign and the whole part. */
  readonly width: number;
  readonly places: number;
  /** Whether it prints `u1_v1`. */
  readonly tile: boolean;
}

/** `text` is a match of `PAD`. */
export function padOf(text: string): Pad {
  checkLimit(text.length, MAX_DIGITS, "digits");
  const places = scaleOf(text);
  const width = text[0] === "<" ? 4 : text.search(/\.|$/);
  return { text, width, places, tile: text === "<UVTILE>" };
}

export function parsePad(text: string): Pad {
  if (checkString(text).match(PAD)?.[0] !== text) {
    expected("a pad: ####, #.#, <UDIM> or <UVTILE>");
  }
  return padOf(text);
}

export function failForTile(start?: number, length?: number): never {
  fail("invalid-number", "A <UVTILE> needs a whole number.", start, length);
}

export function formatUnits({ width, places, tile }: Pad, units: bigint, scale: number): string {
  if (tile) {
    if (units % tenTo(scale)) failForTile();
    const index = units / tenTo(scale) - 1001n;
    const u = modulo(index, 10n);
    return `u${u + 1n}_v${(index - u) / 10n + 1n}`;
  }
  if (!places) return printDecimal(units, scale, width);
  const divisor = tenTo(scale);
  const exact = abs(units) * tenTo(places);
  const down = exact / divisor;
  // The last digit tips a tie towards the even neighbour.
  const rounded = (exact % divisor) * 2n + (down & 1n) > divisor ? down + 1n : down;
  return printDecimal(units < 0n ? -rounded : rounded, places, width, true);
}

function formatText(pad: Pad, number: string): string {
  const scale = scaleOf(number);
  return formatUnits(pad, unitsOf(number, scale), scale);
}

/** The number that `pad` prints as `token`, if there is one. */
export function readToken(pad: Pad, token: string): string | undefined {
  const [, u, v = ""] = /^u(\d+)_v(-?\d+)$/.exec(token) ?? [];
  const number = u ? String(990n + BigInt(u) + BigInt(v) * 10n) : token;
  const valid = (u || !pad.tile) && DECIMAL.test(number);
  return valid && formatText(pad, number) === token ? number : undefined;
}

/** One number as a file name shows it: `formatFileNum(7, "####")` is `"0007"`. */
export function formatFileNum(number: FileNum, pad: string): string {
  return formatText(parsePad(pad), decimalText(number));
}
