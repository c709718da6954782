// The first stage of grouping: names that differ only in one number, and the pads that print them.
import { checkLimit, MAX_DIGITS, MAX_FAMILIES } from "../limits.js";
import { scaleOf } from "../numbers/decimal.js";
import { formatUnits, type Pad, padOf } from "../paths/pad.js";

const ZERO = 48;
const MINUS = 45;
const LEADING_ZERO = /^-?0\d/;
const NEGATIVE_ZERO = /^-[0.]+$/;
/** A number of so many characters is exact as a double. */
const SHORT_NUMBER = 15;

/** A number without its decimal point: a double, or a bigint if it is long. */
type Units = number | bigint;

/** The numbers of a family that were written with one width and one count of decimal places. */
interface Shape {
  /** One of them as it was written, with a leading zero if any has one. */
  sample: string;
  units: Units[];
}

/** Names that differ only in the frame. */
interface Family {
  head: string;
  tail: string;
  /** Whether the extensions follow the number at once. */
  readonly endsStem: boolean;
  /** An object gives its integer keys in order: here by places, then by width. */
  readonly shapes: Record<number, Shape>;
}

/** The names of a family that one pad prints. */
export interface Group {
  readonly head: string;
  readonly tail: string;
  readonly endsStem: boolean;
  readonly pad: Pad;
  /** Unsorted, and with any repeats of the input. */
  readonly units: readonly Units[];
}

export const nameIn = ({ head, pad, tail }: Group, units: Units): string =>
  head + formatUnits(pad, BigInt(units), pad.places) + tail;

export const namesOf = (group: Group): string[] => group.units.map((each) => nameIn(group, each));

/** Takes names one at a time, and then gives their groups. */
export class Families {
  readonly #ignoreCase: boolean;
  readonly #all: Family[] = [];
  // An object finds a slice of a longer string twice as fast as a Map does.
  readonly #byTail = new Map<string, Record<string, Family>>();
  // Most names end as the one before does, and comparing is cheaper than hashing.
  #lastTail: string | undefined;
  #byHead: Record<string, Family> = {};
  #lastHead = "";
  #lastFamily: Family | undefined;

  constructor(ignoreCase: boolean | undefined) {
    this.#ignoreCase = !!ignoreCase;
  }

  /** Adds a name whose number stands between `start` and `tail`. False if no pad can print it. */
  add(name: string, start: number, tail: string, endsStem: boolean): boolean {
    const token = name.slice(start, name.length - tail.length);
    const first = token.charCodeAt(0);
    if (token.length > MAX_DIGITS || (first === MINUS && NEGATIVE_ZERO.test(token))) return false;
    const { shapes } = this.#familyOf(name.slice(0, start), tail, endsStem);
    const key = scaleOf(token) * MAX_DIGITS + token.length;
    shapes[key] ??= { sample: token, units: [] };
    const shape = shapes[key];
    if (first <= ZERO && LEADING_ZERO.test(token)) shape.sample = token;
    shape.units.push(unitsOf(token));
    return true;
  }

  groups(): Group[] {
    return this.#all.flatMap(({ head, tail, endsStem, shapes }) =>
      joinWidths(Object.values(shapes)).map(({ sample, units }) => {
        const pad = padOf(sample.replace(/[^.]/g, "#"));
        return { head, tail, endsStem, pad, units };
      }),
    );
  }

  #familyOf(head: string, tail: string, endsStem: boolean): Family {
    if (tail !== this.#lastTail) this.#turnToTail(tail);
    else if (head === this.#lastHead && this.#lastFamily) return this.#lastFamily;
    const key = this.#fold(head);
    let family = this.#byHead[key];
    if (!family) {
      family = { head, tail, endsStem, shapes: {} };
      this.#byHead[key] = family;
      checkLimit(this.#all.push(family), MAX_FAMILIES, "sequences");
    }
    if (this.#ignoreCase && head + tail > family.head + family.tail) {
      family.head = head;
      family.tail = tail;
    }
    this.#lastHead = head;
    this.#lastFamily = family;
    return family;
  }

  #turnToTail(tail: string): void {
    const key = this.#fold(tail);
    this.#lastTail = tail;
    this.#byHead = this.#byTail.get(key) ?? Object.create(null);
    this.#byTail.set(key, this.#byHead);
  }

  #fold(text: string): string {
    return this.#ignoreCase ? text.toLowerCase() : text;
  }
}

function unitsOf(token: string): Units {
  if (token.length > SHORT_NUMBER) return BigInt(token.replace(".", ""));
  // A loop takes less than half the time of `Number`.
  let units = 0;
  for (let index = 0; index < token.length; index++) {
    const digit = token.charCodeAt(index) - ZERO;
    if (digit >= 0) units = units * 10 + digit;
  }
  return token.charCodeAt(0) === MINUS ? -units : units;
}

/** A leading zero fixes a width, and any other number joins the widest pad that prints it. */
function joinWidths(shapes: readonly Shape[]): Shape[] {
  const joined: Shape[] = [];
  for (const { sample, units } of shapes) {
    const narrower = joined.at(-1);
    const hasSamePlaces = narrower && scaleOf(narrower.sample) === scaleOf(sample);
    if (hasSamePlaces && !LEADING_ZERO.test(sample)) narrower.units = narrower.units.concat(units);
    else joined.push({ sample, units });
  }
  return joined;
}
