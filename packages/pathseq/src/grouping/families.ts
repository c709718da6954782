// The first stage of grouping: names that differ only in one number, and the pads that print them.
import { checkLimit, MAX_DIGITS, MAX_FAMILIES } from "../limits.js";
import { scaleOf } from "../numbers/decimal.js";
import { formatUnits, hashes, type Pad } from "../paths/pad.js";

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
  readonly places: number;
  units: Units[];
}

/** Names that differ only in the frame. */
interface Family {
  head: string;
  tail: string;
  /** Whether the extensions follow the number at once. */
  readonly endsStem: boolean;
  /** Seldom more than one. */
  readonly shapes: Shape[];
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

/** Names on their way to a collection. */
export interface Sorting {
  readonly groups: Group[];
  /** Names without a frame. */
  readonly files: string[];
}

export const isLone = ({ units }: Group): boolean => units.every((each) => each === units[0]);

export const nameIn = ({ head, pad, tail }: Group, units: Units): string =>
  head + formatUnits(pad, BigInt(units), pad.places) + tail;

export const namesOf = (group: Group): string[] => group.units.map((each) => nameIn(group, each));

/** Takes names one at a time, and then gives their groups. */
export class Families {
  readonly #ignoreCase: boolean;
  readonly #subframes: boolean;
  readonly #all: Family[] = [];
  // An object finds a slice of a longer string twice as fast as a Map does.
  readonly #byTail = new Map<string, Record<string, Family>>();
  // Most names end as the one before does, and comparing is cheaper than hashing.
  #lastTail: string | undefined;
  #byHead: Record<string, Family> = {};
  #lastHead = "";
  #lastFamily: Family | undefined;
  #lastShape: Shape | undefined;

  constructor({
    ignoreCase,
    subframes,
  }: { readonly ignoreCase?: boolean; readonly subframes?: boolean }) {
    this.#subframes = !!subframes;
    this.#ignoreCase = !!ignoreCase;
  }

  /** Adds a name whose number stands between `start` and `tail`. False if no pad can print it. */
  add(name: string, start: number, tail: string, endsStem: boolean): boolean {
    const token = name.slice(start, name.length - tail.length);
    const first = token.charCodeAt(0);
    if (token.length > MAX_DIGITS || (first === MINUS && NEGATIVE_ZERO.test(token))) return false;
    const { shapes } = this.#familyOf(name.slice(0, start), tail, endsStem);
    const places = this.#subframes ? scaleOf(token) : 0;
    let shape = shapes.find(
      (each) => each.sample.length === token.length && each.places === places,
    );
    if (!shape) {
      shape = { sample: token, places, units: [] };
      shapes.push(shape);
    }
    if (first <= ZERO && LEADING_ZERO.test(token)) shape.sample = token;
    shape.units.push(unitsOf(token));
    // A sign keeps `.-1a` from being an extension, which `.10a` is, so it vouches for no sibling.
    this.#lastShape = first === MINUS ? undefined : shape;
    return true;
  }

  /**
   * Adds a name that is the one before with other digits for its frame, as nearly all of a sorted
   * folder are. That takes no search and no new string. False if it is any other name.
   */
  addSibling(name: string): boolean {
    const shape = this.#lastShape;
    const head = this.#lastHead;
    const tail = this.#lastTail;
    if (!shape || tail === undefined || this.#subframes) return false;
    const width = shape.sample.length;
    if (name.length !== head.length + width + tail.length || width > SHORT_NUMBER) return false;
    // A first leading zero changes the shape, which is left to `add`.
    if (name.charCodeAt(head.length) === ZERO && shape.sample.charCodeAt(0) !== ZERO) return false;
    let units = 0;
    for (let index = head.length; index < head.length + width; index++) {
      const digit = name.charCodeAt(index) - ZERO;
      if (digit < 0 || digit > 9) return false;
      units = units * 10 + digit;
    }
    if (!name.startsWith(head) || !name.endsWith(tail)) return false;
    shape.units.push(units);
    return true;
  }

  groups(): Group[] {
    const groups: Group[] = [];
    for (const { head, tail, endsStem, shapes } of this.#all) {
      for (const { sample, places, units } of joinWidths(shapes)) {
        const pad = hashes(places ? sample.length - places - 1 : sample.length, places);
        groups.push({ head, tail, endsStem, pad, units });
      }
    }
    return groups;
  }

  #familyOf(head: string, tail: string, endsStem: boolean): Family {
    if (tail !== this.#lastTail) this.#turnToTail(tail);
    else if (head === this.#lastHead && this.#lastFamily) return this.#lastFamily;
    const key = this.#fold(head);
    let family = this.#byHead[key];
    if (!family) {
      family = { head, tail, endsStem, shapes: [] };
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
function joinWidths(shapes: Shape[]): Shape[] {
  if (shapes.length === 1) return shapes;
  const joined: Shape[] = [];
  for (const shape of shapes.sort(
    (a, b) => a.places - b.places || a.sample.length - b.sample.length,
  )) {
    const narrower = joined.at(-1);
    if (narrower?.places === shape.places && !LEADING_ZERO.test(shape.sample)) {
      narrower.units = narrower.units.concat(shape.units);
    } else joined.push(shape);
  }
  return joined;
}
