import { attempt, expected, fail } from "../error.js";
import { checkText } from "../limits.js";
import { adoptSequence, type BasePathSequence, LoosePathSequence } from "../paths/path-sequence.js";
import { type Axis, parsePattern, spellPattern } from "../paths/pattern.js";
import { brackets } from "./brackets.js";
import type { Codec, Conversion, Loss } from "./conversion.js";
import { fileseq } from "./fileseq.js";
import { houdini } from "./houdini.js";
import { printf } from "./printf.js";

/** A way to write a sequence. The caller names it, since `#` is one digit here and four in fileseq. */
export type Notation = "pathseq" | "printf" | "houdini" | "fileseq" | "brackets";

const CODECS: Readonly<Record<Notation, Codec>> = {
  pathseq: {
    read: (text) => parsePattern(text, true),
    write: (pattern) => spellPattern(pattern, true).text,
  },
  printf,
  houdini,
  fileseq,
  brackets,
};

export function codecOf(notation: Notation): Codec {
  return Object.hasOwn(CODECS, notation)
    ? CODECS[notation]
    : expected(`one of the notations ${Object.keys(CODECS).join(", ")}`);
}

/** Reads a text such as `a.%04d.exr 1-10`. Without ranges, the sequence is empty. */
export function parseNotation(text: string, notation: Notation): LoosePathSequence {
  checkText(text);
  if (notation === "pathseq") return LoosePathSequence.parse(text);
  return new LoosePathSequence(spellPattern(codecOf(notation).read(text), true));
}

/** Writes a sequence in a notation, and says what that loses. Throws if it would name other files. */
export function formatNotation(sequence: BasePathSequence, notation: Notation): Conversion {
  const { pattern } = adoptSequence(sequence);
  const codec = codecOf(notation);
  const { head, axes } = pattern;
  const text = codec.write(pattern);
  const read = attempt(() => codec.read(text));
  const sameText = (axis: Axis, index: number): boolean => axis.after === axes[index]?.after;
  if (read?.head !== head || read.axes.length !== axes.length || !read.axes.every(sameText)) {
    fail(
      "unspellable",
      `In the ${notation} notation, "${text}" would not read back as these files: ` +
        "a part of the name would be taken for a pad, a sign or a range.",
    );
  }
  return { text, losses: axes.flatMap((axis, index) => lossesOf(axis, read.axes[index] as Axis)) };
}

function lossesOf(given: Axis, read: Axis): Loss[] {
  const losses: Loss[] = [];
  if (given.list.size && !read.list.size) {
    losses.push({ code: "ranges", message: `The ranges ${given.list.text} are lost.` });
  } else if (given.list.size > read.list.size) {
    losses.push({ code: "repeats", message: `Repeats are lost, which leaves ${read.list.text}.` });
  }
  if (given.pad.text !== read.pad.text) {
    const message = `The pad ${given.pad.text} is lost: it reads back as ${read.pad.text}.`;
    losses.push({ code: "padding", message });
  }
  return losses;
}
