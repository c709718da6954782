import type { Span } from "../../common/diagnostics.js";
import type { Expression, Field } from "../../schema/model.js";

/** Stands for the first character of `{{ … }}` in the text that is scanned. */
export const HOLE = "\0";
/** Stands for its other characters, so that offsets stay those of the field's text. */
export const FILLER = "\x01";

/** How far to look for the ends of a word or a line, so that a long one costs no more. */
export const REACH = 200;

/** What an expression stands in, as the reader of the text will see it. */
export interface Setting {
  /** `inert` is a comment, a here-document or a block of YAML, where quotes would be of no use. */
  readonly kind: "bare" | "quoted" | "inert";
  /** The opening quote with any letters before it, such as `r"`. */
  readonly opener: string;
  /** The word, or the string with its quotes, unless its end is out of reach. */
  readonly extent: Span | undefined;
}

export const INERT: Setting = { kind: "inert", opener: "", extent: undefined };

/** An expression, with the span of its braces in the field's text. */
export interface Hole extends Span {
  readonly expression: Expression;
}

/** Finds the setting of each `HOLE` in a text, by its offset. */
export type Settings = Map<number, Setting>;

export function holesOf({ node, parts }: Field): Hole[] {
  const holes: Hole[] = [];
  let offset = 0;
  for (const part of parts) {
    if (typeof part === "string") {
      offset += part.length;
    } else {
      // After a syntax error the parts no longer add up to the text.
      if (!part.parsed) return [];
      const end = node.text.indexOf("}}", part.end) + "}}".length;
      holes.push({ expression: part, start: offset, end });
      offset = end;
    }
  }
  return holes;
}

/** The field's text with each expression blanked out. */
export function masked(text: string, holes: readonly Hole[]): string {
  const plain = text.replaceAll(HOLE, " ").replaceAll(FILLER, " ");
  let result = "";
  for (const { start, end } of holes) {
    result += plain.slice(result.length, start) + HOLE + FILLER.repeat(end - start - 1);
  }
  return result + plain.slice(result.length);
}

/** Gives all the holes of a stretch of text one setting. */
export function setAll(settings: Settings, text: string, span: Span, setting: Setting): void {
  for (let offset = span.start; offset < span.end; offset++) {
    if (text[offset] === HOLE) settings.set(offset, setting);
  }
}

/** The offset after the hole that starts at an offset. */
export function endOfHole(text: string, start: number): number {
  let end = start + 1;
  while (text[end] === FILLER) end++;
  return end;
}
