import type { ReportError } from "../common/diagnostics.js";
import { characterCount, grouped, quote } from "../common/wording.js";
import type { ScalarNode } from "../document/nodes.js";
import { placeInside } from "../document/positions.js";

export interface TextRule {
  readonly canBeEmpty?: boolean;
  readonly maxLength?: number;
  /** The longest that FEATURE_BUNDLE_1 would allow, where it is not switched on. */
  readonly bundleMaxLength?: number;
  /** Matches the control characters that are not allowed. */
  readonly controls?: RegExp;
  /** The form of the whole text, its description after "must", and what finds a wrong character. */
  readonly form?: readonly [whole: RegExp, description: string, culprit?: RegExp];
}

export const ANY_CONTROL = /\p{Cc}/u;
export const CONTROL_BUT_LAYOUT = /[^\P{Cc}\t\r\n]/u;
export const IDENTIFIER = [
  /^[A-Za-z_]\w*$/,
  "have only Latin letters, digits and _, and not start with a digit",
  /^\d|\W/u,
] as const;

export const DESCRIPTION: TextRule = { maxLength: 2048, controls: CONTROL_BUT_LAYOUT };

/** The rule of a name whose length FEATURE_BUNDLE_1 raises. */
export function lengthRule(hasBundle: boolean, plain: number, withBundle: number): TextRule {
  return hasBundle ? { maxLength: withBundle } : { maxLength: plain, bundleMaxLength: withBundle };
}

/** Checks `text`, which is the value of `node` or what its format string gave. */
export function checkText(
  text: string,
  node: ScalarNode,
  rule: TextRule,
  report: ReportError,
): boolean {
  const problem = problemWith(text, rule);
  if (!problem) return true;
  const culprit = text === node.text && (rule.controls?.exec(text) ?? rule.form?.[2]?.exec(text));
  const place = culprit
    ? placeInside(node, culprit.index, culprit.index + culprit[0].length)
    : node;
  report("invalid-value", `${node.label} ${problem}`, place);
  return false;
}

function problemWith(text: string, rule: TextRule): string | undefined {
  if (!text) return rule.canBeEmpty ? undefined : "cannot be empty.";
  const control = rule.controls?.exec(text)?.[0];
  if (control) return `cannot hold ${describeControl(control)}.`;
  const { maxLength = Infinity, bundleMaxLength = 0, form } = rule;
  const length = text.length > maxLength ? characterCount(text) : 0;
  if (length > maxLength) {
    const remedy = length > bundleMaxLength ? "" : ` FEATURE_BUNDLE_1 allows ${bundleMaxLength}.`;
    return `has ${grouped(length)} characters, but can have at most ${grouped(maxLength)}.${remedy}`;
  }
  if (!form || form[0].test(text)) return undefined;
  const culprit = form[2]?.exec(text)?.[0];
  return `must ${form[1]}, unlike ${quote(text)}${culprit ? ` with its ${quote(culprit)}` : ""}.`;
}

function describeControl(character: string): string {
  if (character === "\n" || character === "\r") return "a line break";
  if (character === "\t") return "a tab";
  const hex = character.charCodeAt(0).toString(16).toUpperCase();
  return `the control character U+${hex.padStart(4, "0")}`;
}
