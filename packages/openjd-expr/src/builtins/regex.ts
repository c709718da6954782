import {
  compileRegex,
  escapeRegex,
  type Regex,
  type RegexBudget,
  RegexSyntaxError,
} from "@org/openjd-expr-regex";
import { ExpressionError, quoted } from "../common/errors.js";
import { LIST_BYTES, SLOT_BYTES, STRING_BYTES } from "../common/sizes.js";
import { isAscii } from "../text/code-points.js";
import { chargeEscaped, chargeEscapes, SMALL_INPUT } from "../text/escaping.js";
import { LIST_STRING } from "../types/concrete.js";
import { type ExprType, listOf } from "../types/expr-type.js";
import type { Context } from "../values/context.js";
import { List, type Value } from "../values/value.js";
import { type About, about, type Builtin, builtin } from "./declare.js";

const CACHE_ENTRIES = 64;
/** How many other patterns an evaluation can use before it pays for one again. */
const PAID_ENTRIES = 15;
const LARGEST_CACHED = 400_000;
const cache = new Map<string, Regex>();

function compile(pattern: string): Regex {
  try {
    const regex = compileRegex(pattern);
    if (cache.size >= CACHE_ENTRIES) cache.clear();
    if (regex.size <= LARGEST_CACHED) cache.set(pattern, regex);
    return regex;
  } catch (error) {
    if (!(error instanceof RegexSyntaxError)) throw error;
    const { span } = error;
    const place =
      span && span.end > span.start ? ` at ${quoted(pattern.slice(span.start, span.end))}` : "";
    throw new ExpressionError(
      "invalid-regex",
      `In the pattern ${quoted(pattern)}${place}: ${error.message}`,
    );
  }
}

/** Each evaluation pays for compiling, so that what is in the cache never changes its count. */
function regexFor(context: Context, pattern: string): Regex {
  context.exert(4 + (pattern.length >> 2));
  for (const paid of context.regexes ?? []) if (paid.pattern === pattern) return paid;
  context.exert(Math.min(pattern.length, LARGEST_CACHED) * 40);
  const regex = cache.get(pattern) ?? compile(pattern);
  context.exert(regex.size);
  context.regexes = withLatest(context.regexes, regex);
  return regex;
}

const WIDE_COMPILING = 3;

/** A pattern may be compiled again for text that is not ASCII, which is paid for in the same way. */
function regexForText(context: Context, pattern: string, text: string): Regex {
  const regex = regexFor(context, pattern);
  if (isAscii(context, text) || context.wideRegexes?.some((paid) => paid.pattern === pattern))
    return regex;
  context.exert(regex.size * WIDE_COMPILING);
  context.wideRegexes = withLatest(context.wideRegexes, regex);
  return regex;
}

const withLatest = (paid: readonly Regex[] | undefined, regex: Regex): Regex[] =>
  paid ? [regex, ...paid.slice(0, PAID_ENTRIES)] : [regex];

/** What the matcher reports its work to. Making one charges for reading the text. */
class Meter implements RegexBudget {
  constructor(
    private readonly context: Context,
    text: string,
    /** What each reported result takes besides its strings. */
    private readonly overhead = 0,
  ) {
    context.chargeText(text.length);
  }

  chargeSteps(steps: number): void {
    this.context.exert(Math.ceil(steps));
  }

  chargeResult(strings: number, units: number): void {
    this.context.reserve(strings * (SLOT_BYTES + STRING_BYTES) + units + this.overhead);
    this.context.exert(strings * 4 + (units >> 4));
  }
}

/** A pattern that is known is checked even when the text is not. */
const knownRegex = (context: Context, pattern: Value | undefined): Regex | undefined =>
  typeof pattern === "string" ? regexFor(context, pattern) : undefined;

function checkPattern(context: Context, ...args: Value[]): undefined {
  knownRegex(context, args[1]);
}

function checkReplacement(context: Context, replacement: Value | undefined): void {
  if (typeof replacement !== "string") return;
  context.exert(replacement.length >> 1);
  // A control character is usually a '\1' typed without its r.
  const found = /[\\$]\d|\\g<|\$\{|[^\P{Cc}\t\n\r]/u.exec(replacement)?.[0];
  if (!found) return;
  const problem = `A replacement is plain text, and cannot hold ${quoted(found)}.`;
  throw new ExpressionError(
    "invalid-regex",
    `${problem} Get groups with re_search(), and join them with +.`,
  );
}

const strings = (items: string[]): List<string> => new List(LIST_STRING, items);

const matcher = (method: "match" | "search", described: About): Builtin =>
  builtin(`re_${method}`, described, {
    "(s: string, pattern: string) -> list[string]?": {
      check: checkPattern,
      body(context, s, pattern) {
        const groups = regexForText(context, pattern, s)[method](s, new Meter(context, s));
        return groups && strings(groups);
      },
    },
  });

const findAllType = ({ groupCount }: Regex): ExprType =>
  groupCount > 1 ? listOf(LIST_STRING) : LIST_STRING;

function findAll(
  context: Context,
  text: string,
  pattern: string,
): List<string> | List<List<string>> {
  const regex = regexForText(context, pattern, text);
  // Each match is also a list of its own, for now or for good.
  const matches = regex.findAll(text, new Meter(context, text, LIST_BYTES));
  if (regex.groupCount <= 1) return strings(matches.map((match) => match.at(-1) as string));
  return new List(
    findAllType(regex),
    matches.map((match) => strings(match.slice(1))),
  );
}

const split = (context: Context, text: string, pattern: string, limit?: number): List<string> =>
  strings(regexForText(context, pattern, text).split(text, limit, new Meter(context, text)));

export const REGEX = [
  matcher(
    "match",
    about(
      "The match at the start of the text and then its groups, or null.",
      "re_match('v12_final', r'v(\\d+)')",
      '["v12", "12"]',
    ),
  ),
  matcher(
    "search",
    about(
      "The first match anywhere in the text and then its groups, or null.",
      "re_search('comp_v12.nk', r'_v(\\d+)')[1]",
      "12",
    ),
  ),
  builtin(
    "re_findall",
    about(
      "Every match; with one group, that group of each; with more, a list of each one's groups.",
      "re_findall('1920x1080', r'\\d+')",
      '["1920", "1080"]',
    ),
    {
      "(s: string, pattern: string) -> list[string] | list[list[string]]": {
        check(context, _, pattern) {
          const regex = knownRegex(context, pattern);
          return regex && findAllType(regex);
        },
        body: findAll,
      },
    },
  ),
  builtin(
    "re_sub",
    about(
      "With `repl` in place of every match. It is plain text, and cannot refer to a group.",
      "re_sub('key  light', r'\\s+', '_')",
      "key_light",
    ),
    {
      "(s: string, pattern: string, repl: string) -> string": {
        check(context, _, pattern, repl) {
          knownRegex(context, pattern);
          checkReplacement(context, repl);
          return undefined;
        },
        body(context, s, pattern, repl) {
          checkReplacement(context, repl);
          const result = regexForText(context, pattern, s).replaceAll(
            s,
            repl,
            new Meter(context, s),
          );
          context.chargeGrowth(s.length, result.length);
          return result;
        },
      },
    },
  ),
  builtin(
    "re_escape",
    about("A pattern that matches exactly this text.", "re_escape('a.exr')", "a\\.exr"),
    {
      "(s: string) -> string": (context, s) => {
        context.makeText(s.length);
        if (s.length > SMALL_INPUT) chargeEscapes(context, s, 2);
        const escaped = escapeRegex(s);
        if (s.length <= SMALL_INPUT) chargeEscaped(context, s.length, escaped.length);
        return escaped;
      },
    },
  ),
  builtin(
    "re_split",
    about(
      "Cuts at each match, at most `maxsplit` times unless that is 0. Groups are left out.",
      "re_split('a, b;c', r'[,;] ?')",
      '["a", "b", "c"]',
    ),
    {
      "(s: string, pattern: string) -> list[string]": { check: checkPattern, body: split },
      "(s: string, pattern: string, maxsplit: int) -> list[string]": {
        check: checkPattern,
        body: (context, s, pattern, maxsplit) =>
          split(context, s, pattern, maxsplit === 0 ? undefined : Math.max(0, Number(maxsplit))),
      },
    },
  ),
];
