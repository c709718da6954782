import { checkBlock, clean, ID, MAX_ID_LENGTH } from "./blocks.js";
import { validate } from "./mending.js";
import type { Scheme } from "./patterns.js";

function closestId(scheme: Scheme, text: string): string {
  // Cleaning comes first, since a validator suggests nothing for text with a slash.
  const result = validate(scheme, "item", clean(text, ID).slice(0, MAX_ID_LENGTH));
  return result.ok ? result.value : (result.error.suggestion ?? "ID");
}

function numbered(scheme: Scheme, id: string, number: number): string {
  const endingIn = (suffix: string): string => id.slice(0, MAX_ID_LENGTH - suffix.length) + suffix;
  const digits = String(number);
  const joined = endingIn(digits);
  // A dash keeps `S01` from becoming `S012`, and `V` from becoming the version `V2`.
  const followsDigit = /\d$/.test(joined.slice(0, -digits.length));
  return followsDigit || checkBlock(scheme, "item", joined) ? endingIn(`-${digits}`) : joined;
}

function lowerCased(taken: Iterable<string> | undefined): Set<string> {
  // `Array.from` makes an empty list of the index that `names.map(toId)` passes.
  const ids = typeof taken === "string" ? [taken] : Array.from(taken ?? []);
  return new Set(ids.map((id) => String(id).toLowerCase()));
}

export function toId(scheme: Scheme, text: string, taken?: Iterable<string>): string {
  const takenIds = lowerCased(taken);
  const closest = closestId(scheme, String(text));
  let id = closest;
  for (let number = 2; takenIds.has(id.toLowerCase()); number++) {
    id = numbered(scheme, closest, number);
  }
  return id;
}
