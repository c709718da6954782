import { type BasePathSequence, FileNumSequence } from "@org/pathseq";
import {
  type Conversion,
  formatNotation,
  formatOpenJDRange,
  type Notation,
  parseNotation,
  parseOpenJDRange,
} from "@org/pathseq/notations";
import { printMessage } from "../io/output.js";
import { abridge } from "./input.js";

export type AnyNotation = Notation | "openjd";

/** OpenJD writes only numbers, and so may PathSeq. */
export type Value = BasePathSequence | FileNumSequence;

export function read(text: string, notation: AnyNotation): Value {
  if (notation === "openjd") return parseOpenJDRange(text);
  const numbersOnly = notation === "pathseq" && /^-?\d[-\d.,x]*$/.test(text);
  return numbersOnly ? FileNumSequence.parse(text) : parseNotation(text, notation);
}

/** The numbers of the last pad. */
export const framesOf = (value: Value): FileNumSequence =>
  value instanceof FileNumSequence ? value : (value.ranges.at(-1) as FileNumSequence);

export const withFrames = (sequence: BasePathSequence, frames: FileNumSequence): BasePathSequence =>
  sequence.withRanges(...sequence.ranges.slice(0, -1), frames);

export function write(value: Value, notation: AnyNotation): Conversion {
  if (notation !== "openjd") {
    return value instanceof FileNumSequence
      ? { text: String(value), losses: [] }
      : formatNotation(value, notation);
  }
  const { text, losses } = formatOpenJDRange(framesOf(value));
  const outer = value instanceof FileNumSequence ? [] : value.ranges.slice(0, -1);
  const lost = outer.map((ranges) => `The ranges ${ranges} are lost.`);
  return {
    text,
    losses: [...lost.map((message) => ({ code: "ranges" as const, message })), ...losses],
  };
}

export function warnOfLosses({ text, losses }: Conversion): void {
  for (const { message } of losses) {
    printMessage([`warning: ${abridge(text, 120)}: ${abridge(message, 200)}`]);
  }
}
