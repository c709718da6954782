// A name is read backwards from its end, by one lookbehind, so its folder is never scanned.

/** The start of the name, or a place after `.` or `_`. */
export const APART = "(?<![^._/\\\\])";
// In `a.1001.v3.exr` the `.v3` is an extension, but in `sh010.v3.exr` it is the last number.
const NO_VERSION = `(?:(?!\\.v\\d+\\b)|(?<=${APART}-?\\d+))`;
/** Letters and digits, with at least one letter. The dot of a hidden file starts none. */
const EXTENSION = `(?<=[^/\\\\])${NO_VERSION}\\.\\d*[a-z][a-z\\d]*`;

/** The groups of a match. Without a number, the token is absent. */
export type Frame = [whole: string, token: string | undefined, tail: string, gap: string];

/**
 * Finds the last number before the extensions, when run with `lastIndex` at the end of a path.
 * It always matches, so it never goes back to look for a number inside an extension.
 */
export const frameFinder = (subframes: boolean | undefined): RegExp =>
  subframes ? SUBFRAME_FINDER : FRAME_FINDER;

const FRAME_FINDER = /* @__PURE__ */ finderFor(false);
const SUBFRAME_FINDER = /* @__PURE__ */ finderFor(true);

function finderFor(subframes: boolean): RegExp {
  // The 10 of `sh10.0001.exr` belongs to the stem, so a subframe must stand apart.
  const number = `${subframes ? `${APART}-?\\d+\\.\\d+|` : ""}(?:${APART}-)?\\d+`;
  return RegExp(`(?<=(${number})?(([^\\d/\\\\]*)(?:${EXTENSION}){0,99}))`, "iy");
}

/** Whether a number after `head` starts the name, or follows `.` or `_`. */
export const isSetApart = (head: string): boolean => "._/\\".includes(head.slice(-1));

/** Whether a number after `head` is a version, as in `_v012`. */
export const isVersion = (head: string): boolean =>
  !isSetApart(head) && /(?<![\p{L}\p{M}])v$/iu.test(head.slice(-3));

/** Where a number stands in a name. */
export interface Place {
  readonly start: number;
  readonly end: number;
}

/** More numbers than this in one name are a hash, and only the last are looked at. */
const MAX_PLACES = 12;
const NUMBER = RegExp(`(?:${APART}-)?\\d+`, "g");

/** The last extension of a path, with its dot, or nothing. */
export const extensionOf = (path: string): string =>
  /\.\d*[a-z][a-z\d]*$/i.exec(path.slice(-20))?.[0] ?? "";

/** Each number in the name that starts at `from`, but those of its last extension. */
export function placesIn(path: string, from: number): Place[] {
  const limit = path.length - extensionOf(path).length;
  const places: Place[] = [];
  NUMBER.lastIndex = from;
  for (let found = NUMBER.exec(path); found && found.index < limit; found = NUMBER.exec(path)) {
    places.push({ start: found.index, end: NUMBER.lastIndex });
  }
  return places.slice(-MAX_PLACES);
}
