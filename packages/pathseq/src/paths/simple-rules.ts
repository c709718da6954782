import { attempt, fail, type SequenceErrorCode } from "../error.js";
import { nameStart, type ParsedPattern, parsePattern } from "./pattern.js";

/** What breaks the rule, which is also the place to point at; the code; the message. */
type Rule = readonly [RegExp, SequenceErrorCode, string];

const STEM: readonly Rule[] = [
  [/^$/, "missing-stem", "The name needs a stem, as in a.1-10#.exr"],
  [/(?<!\d)0\d+$/, "invalid-range", "Write ranges without extra zeros"],
  [/[-\d](?=[._]?$)/, "invalid-stem", 'A stem cannot end with a digit or "-"'],
];
const BETWEEN: readonly Rule[] = [
  [/^\.?$/, "invalid-separator", 'A separator cannot be empty or ".". Write "_"'],
  [/^\.?\d/, "invalid-separator", 'A separator cannot start with a digit or "." and a digit'],
  [/[-\d]$/, "invalid-separator", 'A separator cannot end with a digit or "-"'],
];
const SUFFIXES: readonly Rule[] = [
  [/^$/, "missing-suffixes", "The name needs a suffix, as in a.1-10#.exr"],
  [/^[^.]+/, "invalid-suffixes", 'A suffix must start with "."'],
  [/^\.\d+/, "invalid-suffixes", "A suffix cannot start with a digit"],
  [/\.(?![^.])/, "invalid-suffixes", "A suffix cannot be empty"],
];

/** Enforces what section 1 of the specification asks beyond the loose format. */
export function checkSimple(pattern: ParsedPattern): ParsedPattern {
  const { text, head, axes, ends } = pattern;
  const check = (rules: readonly Rule[], part: string, offset: number): void => {
    for (const [broken, code, message] of rules) {
      const found = broken.exec(part);
      if (!found) continue;
      const loose = attempt(() => parsePattern(text, true)) ? " The loose format takes this." : "";
      fail(code, `${message}.${loose}`, offset + found.index, found[0].length);
    }
  };
  const start = nameStart(head);
  check(STEM, head.slice(start), start);
  axes.forEach(({ after }, index) => {
    check(axes[index + 1] ? BETWEEN : SUFFIXES, after, ends[index] as number);
  });
  return pattern;
}
