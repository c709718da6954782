import { createNaming, type Naming, NamingError, type Problem } from "@org/ramses-naming";
import { UsageError } from "../io/exit.js";
import { visible } from "../io/terminal.js";

const CONTEXT_LENGTH = 80;

/** The flags that every `vfx ramses` command takes. */
export interface StudioFlags {
  readonly states?: readonly string[];
  readonly numericIds?: boolean;
  readonly json?: boolean;
}

export function namingFor({ states = [], numericIds }: StudioFlags): Naming {
  try {
    return createNaming({ states: states.map((id) => id.trim()).filter(Boolean), numericIds });
  } catch (error) {
    if (!(error instanceof NamingError)) throw error;
    throw new UsageError(`--states: ${error.message}`);
  }
}

/** The lines under a refusal: the text, a mark under the place, and the suggestion. */
export function pointAt(text: string, { span, suggestion }: Problem): string[] {
  const from = Math.max(0, span.start - CONTEXT_LENGTH);
  const to = span.start + CONTEXT_LENGTH;
  const shown = (start: number, end: number): string =>
    visible(text.slice(start, end)).replaceAll("\t", "\\t");
  const width = (part: string): number => [...part.replace(/\p{M}/gu, "")].length;
  const before = (from > 0 ? "…" : "") + shown(from, span.start);
  const marks = "^".repeat(width(shown(span.start, Math.min(span.end, to))) || 1);
  return [
    ...(text
      ? [
          `  ${before}${shown(span.start, to)}${to < text.length ? "…" : ""}`,
          `  ${" ".repeat(width(before))}${marks}`,
        ]
      : []),
    ...(suggestion ? [`  try: ${suggestion}`] : []),
  ];
}
