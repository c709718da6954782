import type { Scheme } from "./patterns.js";
import { type Block, type Problem, problem, type Result, refusal } from "./problem.js";

const MAX_LENGTH = 2_000_000;
/** No file system takes a longer name, so no fix is worked out for one. */
const MAX_MENDED_LENGTH = 1000;
const MAX_FIXES = 20;

/** A character that a block may not hold, those that it may in words, and its greatest length. */
type Rule = readonly [forbidden: RegExp, allowed: string, maxLength?: number];
type Rules = { readonly [B in Block]?: Rule };

const ID: Rule = [/[^a-z0-9+-]/i, "a-z, 0-9, + and -", 10];
const DIGITS: Rule = [/\D/, "0-9"];
const LETTERS: Rule = [/[^a-z]/i, "a-z"];

/** A block that is not listed is an ID. */
const READING: Rules = {
  name: [/[^ a-z0-9+-]/i, "a-z, 0-9, +, - and spaces", 256],
  resource: [/[^\sa-z0-9+-]/i, "a-z, 0-9, +, - and spaces"],
  extension: [/[^a-z0-9.]/i, "a-z, 0-9 and dots"],
  codec: [/[^a-z0-9]/i, "a-z and 0-9", 10],
  colorSpace: [
    /[^a-z0-9-]|^-|-$|-(?=.*-)|(?<=\w{10})\w/i,
    "a-z, 0-9 and one -, 10 characters at most a word",
  ],
  scan: [/[^ip]/i, "i or p", 1],
  frameRate: [/[^0-9.]/, "0-9 and dots"],
  width: DIGITS,
  height: DIGITS,
  version: DIGITS,
  language: LETTERS,
  subtitles: LETTERS,
  group: [/[/\\]|^\.\.?$/, "one folder name"],
};

/** A new name has no white space but the plain one, and a version that a double holds exactly. */
export const BUILDING: Rules = {
  ...READING,
  resource: [/[^ a-z0-9+-]/i, "a-z, 0-9, +, - and spaces"],
  version: [/\D/, "0-9", 15],
};

export const sameName = (a: string, b: string): boolean =>
  String(a).toLowerCase() === String(b).toLowerCase();

/** Drops accents and forbidden characters. Words stay apart by a space, or else by a capital. */
const clean = (text: string, forbidden: RegExp): string =>
  text
    .slice(0, MAX_MENDED_LENGTH)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .split(forbidden)
    .join(" ")
    .trim()
    .replace(/ +(.)/g, (_, first) => (forbidden.test(" ") ? first.toUpperCase() : ` ${first}`));

const checkLength = (block: Block, text: string, max = MAX_LENGTH): Problem | undefined => {
  if (typeof text !== "string" || !text) return problem("missing-block", block, "is missing");
  if (text.length <= max) return undefined;
  const mended = block === "version" ? undefined : text.slice(0, max);
  return problem(
    "too-long",
    block,
    `is too long. Use ${max} characters at most`,
    max,
    text.length,
    mended,
  );
};

/** The first thing that is wrong with one block. Its suggestion mends that thing alone. */
export const checkBlock = (
  scheme: Scheme,
  block: Block,
  text: string,
  rules = READING,
): Problem | undefined => {
  if (block === "type" && !/^[ASG]$/i.test(text)) {
    const meant = /^(asset|shot|general)$/i.test(text) ? text[0] : undefined;
    return problem("unknown-type", block, "is unknown. Use A, S or G", 0, text.length, meant);
  }
  if (block === "state" && !scheme.states.some((state) => sameName(state, text))) {
    return problem(
      "unknown-state",
      block,
      "is unknown. Add it to states (--states)",
      0,
      text.length,
    );
  }

  const isId = /^(id|item|step)$/.test(block);
  const guarded = isId ? !scheme.numericIds : /^(name|resource|state)$/.test(block);
  const version = guarded && scheme.versionStart.exec(text);
  if (version) {
    const [start, state = ""] = version;
    const option = isId ? ", or use numericIds (--numeric-ids)" : "";
    const mended = isId ? `${state || "ID"}-${text.slice(state.length)}` : undefined;
    return problem(
      "looks-like-version",
      block,
      `starts like a version. Change it${option}`,
      0,
      start.length,
      mended,
    );
  }

  const [forbidden, allowed, max] = rules[block] ?? ID;
  const at = text.search(forbidden);
  if (at < 0) return checkLength(block, text, max);
  const [character = ""] = text.slice(at);
  const shown = /[ -~\p{L}]/u.test(character)
    ? `"${character}"`
    : `U+${character.codePointAt(0)?.toString(16).padStart(4, "0").toUpperCase()}`;
  // A number, an extension or a path would mean something else without the character.
  const isWord = forbidden.test(".") && !forbidden.test("a") && !/[/\\]/.test(text);
  const mended = isWord ? clean(text, forbidden) : undefined;
  return problem(
    "forbidden-character",
    block,
    `cannot hold ${shown}. Use ${allowed}`,
    at,
    at + character.length,
    mended,
  );
};

/** Runs `read`, and follows the suggestion of a refusal until it is acceptable, or drops it. */
export const withMending = <T>(
  block: Block,
  text: string,
  read: (text: string) => Result<T>,
): Result<T> => {
  const unreadable = checkLength(block, text);
  const result = unreadable ? refusal(unreadable) : read(text);
  if (result.ok) return result;
  let { suggestion } = result.error;
  for (let fixes = MAX_FIXES; suggestion; fixes--) {
    const next = fixes && text.length <= MAX_MENDED_LENGTH ? read(suggestion) : undefined;
    if (next?.ok) break;
    suggestion = next?.error.suggestion;
  }
  return refusal({ ...result.error, suggestion: suggestion || undefined });
};

export const validate = (
  scheme: Scheme,
  block: Block,
  text: string,
  rules?: Rules,
): Result<string> =>
  withMending(block, text, (value) => {
    const error = checkBlock(scheme, block, value, rules);
    return error ? refusal(error) : { ok: true, value };
  });

/** Cleaning comes first, since a validator suggests nothing for text with a slash. */
export const toId = (scheme: Scheme, text: string): string => {
  const result = validate(scheme, "id", clean(String(text), ID[0]).slice(0, 10));
  return result.ok ? result.value : (result.error.suggestion ?? "ID");
};
