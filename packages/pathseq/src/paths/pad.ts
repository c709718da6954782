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

const UDIM_WIDTH = 4;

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
  const width = text.startsWith("<") ? UDIM_WIDTH : text.search(/\.|$/);
  return { text, width, places, tile: text === "<UVTILE>" };
}

/** The pad of so many `#`, and at least one. */
export function hashes(width: number, places = 0): Pad {
  checkLimit(places ? width + 1 + places : width, MAX_DIGITS, "digits");
  const whole = "#".repeat(width || 1);
  const text = places ? `${whole}.${"#".repeat(places)}` : whole;
  return { text, width: whole.length, places, tile: false };
}

export function parsePad(text: string): Pad {
  if (checkString(text).match(PAD)?.[0] !== text) {
    expected("a pad: ####, #.#, <UDIM> or <UVTILE>");
  }
  return padOf(text);
}

/** Whether the pad is `<UDIM>` or `<UVTILE>`, whose numbers are places on a texture and not times. */
export const holdsTiles = (pad: Pad): boolean => pad.text.startsWith("<");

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

export function formatText(pad: Pad, number: string): string {
  const scale = scaleOf(number);
  return formatUnits(pad, unitsOf(number, scale), scale);
}

/** The number that `pad` prints as `token`, if there is one. */
export function readToken(pad: Pad, token: string): string | undefined {
  const number = pad.tile ? udimOf(token) : token;
  if (number === undefined || !DECIMAL.test(number)) return undefined;
  return formatText(pad, number) === token ? number : undefined;
}

/** `u1_v1` is tile 1001, and a row has ten tiles. */
function udimOf(token: string): string | undefined {
  const [, u, v] = /^u(\d+)_v(-?\d+)$/.exec(token) ?? [];
  if (u === undefined || v === undefined) return undefined;
  return String(1001n + (BigInt(u) - 1n) + (BigInt(v) - 1n) * 10n);
}

/** How far from a whole frame a result of floating-point arithmetic may be, and still mean it. */
const FLOAT_NOISE = 1e-6;

/** The decimal text of a caller's frame, which may have been computed in floats, as `-7e-15` was. */
export function frameText(number: FileNum, pad: Pad): string {
  if (typeof number !== "number" || !(Math.abs(number) < 2 ** 53)) return decimalText(number);
  if (pad.places > 0) {
    // Only a number below a millionth prints with an exponent. The pad does the rounding.
    return String(number).includes("e") ? number.toFixed(100) : String(number);
  }
  const whole = Math.round(number);
  if (Math.abs(number - whole) <= FLOAT_NOISE) return String(whole);
  // A true fraction prints its own digits, without the noise that 0.1 + 0.2 has in the last ones.
  return String(Number(number.toPrecision(15)));
}

/** One number as a file name shows it: `formatFileNum(7, "####")` is `"0007"`. */
export function formatFileNum(number: FileNum, pad: string): string {
  const parsed = parsePad(pad);
  return formatText(parsed, frameText(number, parsed));
}
