// What each block of a name may hold, and the first thing that is wrong with one.
import type { Scheme } from "./patterns.js";
import { type Block, type Problem, problem, spanOfAll } from "./problem.js";

const MAX_LENGTH = 2_000_000;
/** No file system takes a longer name, so no fix is worked out for one. */
export const MAX_MENDED_LENGTH = 1000;
export const MAX_ID_LENGTH = 10;

interface Rule {
  /** Finds a character that the block may not hold. */
  readonly forbidden: RegExp;
  /** The characters that it may hold, in words. */
  readonly allowed: string;
  readonly maxLength?: number;
  /** Whether it keeps its meaning without a character, which a number or an extension does not. */
  readonly isWords?: boolean;
}

/** A block that is not listed is an ID. */
export type Rules = { readonly [B in Block]?: Rule };

export const ID: Rule = {
  forbidden: /[^a-z0-9+-]/i,
  allowed: "a-z, 0-9, + and -",
  maxLength: MAX_ID_LENGTH,
  isWords: true,
};
const WORDS: Rule = {
  forbidden: /[^ a-z0-9+-]/i,
  allowed: "a-z, 0-9, +, - and spaces",
  isWords: true,
};
const LETTERS: Rule = { forbidden: /[^a-z]/i, allowed: "a-z", isWords: true };
const DIGITS: Rule = { forbidden: /\D/, allowed: "0-9" };

const READING: Rules = {
  name: { ...WORDS, maxLength: 256 },
  resource: { ...WORDS, forbidden: /[^\sa-z0-9+-]/i },
  extension: { forbidden: /[^a-z0-9.]/i, allowed: "a-z, 0-9 and dots" },
  codec: { ...ID, forbidden: /[^a-z0-9]/i, allowed: "a-z and 0-9" },
  colorSpace: {
    forbidden: /[^a-z0-9-]|^-|-$|-(?=.*-)|(?<=\w{10})\w/i,
    allowed: "a-z, 0-9 and one -, 10 characters at most a word",
    isWords: true,
  },
  scan: { forbidden: /[^ip]/i, allowed: "i or p", maxLength: 1 },
  frameRate: { forbidden: /[^0-9.]/, allowed: "0-9 and dots" },
  width: DIGITS,
  height: DIGITS,
  version: DIGITS,
  language: LETTERS,
  subtitles: LETTERS,
  group: { forbidden: /[/\\]|^\.\.?$/, allowed: "one folder name" },
};

/** A new name has no white space but the plain one, and a version that a double holds exactly. */
export const BUILDING: Rules = {
  ...READING,
  resource: WORDS,
  version: { ...DIGITS, maxLength: 15 },
};

export function sameName(a: string, b: string): boolean {
  return String(a).toLowerCase() === String(b).toLowerCase();
}

/** Drops accents and forbidden characters. Words stay apart by a space, or else by a capital. */
export function clean(text: string, { forbidden }: Rule): string {
  const unaccented = text.slice(0, MAX_MENDED_LENGTH).normalize("NFKD").replace(/\p{M}/gu, "");
  const words = unaccented.split(forbidden).join(" ").trim();
  const allowsSpaces = !forbidden.test(" ");
  return words.replace(/ +(.)/g, (_, initial: string) =>
    allowsSpaces ? ` ${initial}` : initial.toUpperCase(),
  );
}

export function checkLength(block: Block, text: string, max = MAX_LENGTH): Problem | undefined {
  if (typeof text !== "string" || text === "") return problem("missing-block", block, "is missing");
  if (text.length <= max) return undefined;
  const excess = { start: max, end: text.length };
  const shortened = block === "version" ? undefined : text.slice(0, max);
  return problem(
    "too-long",
    block,
    `is too long. Use ${max} characters at most`,
    excess,
    shortened,
  );
}

function checkType(text: string): Problem | undefined {
  if (/^[ASG]$/i.test(text)) return undefined;
  const initial = /^(asset|shot|general)$/i.test(text) ? text[0] : undefined;
  return problem("unknown-type", "type", "is unknown. Use A, S or G", spanOfAll(text), initial);
}

function checkState({ states }: Scheme, text: string): Problem | undefined {
  if (states.some((state) => sameName(state, text))) return undefined;
  const complaint = "is unknown. Add it to states (--states)";
  return problem("unknown-state", "state", complaint, spanOfAll(text));
}

const isId = (block: Block): boolean => block === "id" || block === "item" || block === "step";

function mayStartLikeVersion({ numericIds, steps }: Scheme, block: Block, text: string): boolean {
  if (!isId(block)) return block !== "name" && block !== "resource" && block !== "state";
  return numericIds || (block !== "item" && steps.some((step) => sameName(step, text)));
}

function checkStart(scheme: Scheme, block: Block, text: string): Problem | undefined {
  const version = scheme.versionStart.exec(text);
  if (!version || mayStartLikeVersion(scheme, block, text)) return undefined;
  const [start, state = ""] = version;
  const complaint = "starts like a version. Change it";
  if (!isId(block)) return problem("looks-like-version", block, complaint, spanOfAll(start));
  const withDash = `${state || "ID"}-${text.slice(state.length)}`;
  const withOption = `${complaint}, or use numericIds (--numeric-ids)`;
  return problem("looks-like-version", block, withOption, spanOfAll(start), withDash);
}

/** A character in quotes, or by its code point if it would not be seen. */
function describe(character: string): string {
  if (/[ -~\p{L}]/u.test(character)) return `"${character}"`;
  return `U+${character.codePointAt(0)?.toString(16).padStart(4, "0").toUpperCase()}`;
}

function checkCharacters(block: Block, text: string, rule: Rule): Problem | undefined {
  const start = text.search(rule.forbidden);
  if (start < 0) return undefined;
  const [character = ""] = text.slice(start);
  const span = { start, end: start + character.length };
  const isPath = /[/\\]/.test(text);
  const cleaned = rule.isWords && !isPath ? clean(text, rule) : undefined;
  const complaint = `cannot hold ${describe(character)}. Use ${rule.allowed}`;
  return problem("forbidden-character", block, complaint, span, cleaned);
}

/** The first thing that is wrong with one block. Its suggestion mends that thing alone. */
export function checkBlock(
  scheme: Scheme,
  block: Block,
  text: string,
  rules = READING,
): Problem | undefined {
  if (block === "type") return checkType(text);
  const rule = rules[block] ?? ID;
  return (
    (block === "state" ? checkState(scheme, text) : undefined) ??
    checkStart(scheme, block, text) ??
    checkCharacters(block, text, rule) ??
    checkLength(block, text, rule.maxLength)
  );
}
