import { type BasePathSequence, FileNumSequence } from "@org/pathseq";
import {
  type Conversion,
  expandViews,
  formatNotation,
  formatOpenJDRange,
  type Notation,
  parseOpenJDRange,
  readSequence,
} from "@org/pathseq/notations";
import { printMessage } from "../io/output.js";
import { abridge } from "./input.js";

export type AnyNotation = Notation | "openjd";

/** OpenJD writes only numbers, and so may PathSeq. */
export type Value = BasePathSequence | FileNumSequence;

/** One value, or one for each view of a stereo pattern. */
export function read(text: string, notation: AnyNotation | undefined): Value[] {
  if (notation === "openjd") return [parseOpenJDRange(text)];
  const isOnlyNumbers = (notation ?? "pathseq") === "pathseq" && /^-?\d[-\d.,x: ]*$/.test(text);
  if (isOnlyNumbers) return [FileNumSequence.parse(text)];
  return expandViews(text).map((view) => readSequence(view, notation));
}

/** The numbers of the last pad. */
export const framesOf = (value: Value): FileNumSequence =>
  value instanceof FileNumSequence ? value : (value.ranges.at(-1) as FileNumSequence);

export const withFrames = (sequence: BasePathSequence, frames: FileNumSequence): BasePathSequence =>
  sequence.withRanges(...sequence.ranges.slice(0, -1), frames);

export function write(value: Value, notation: AnyNotation, listPairs = false): Conversion {
  if (notation !== "openjd") {
    return value instanceof FileNumSequence
      ? { text: String(value), losses: [] }
      : formatNotation(value, notation);
  }
  const { text, losses } = formatOpenJDRange(framesOf(value), { listPairs });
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
