import { SequenceError } from "../src/index.js";

/** The error that `work` throws, which must be this package's. */
export function errorOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof SequenceError) return error;
    throw error;
  }
  throw new Error("Nothing was refused.");
}

/** The result of `work`, or nothing if this package refuses it. */
export function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof SequenceError) return undefined;
    throw error;
  }
}

/** The text with its error's span between ‹ and ›. */
export function marked(text, { span }) {
  return `${text.slice(0, span.start)}‹${text.slice(span.start, span.end)}›${text.slice(span.end)}`;
}

export const unmarked = (text) => text.replace(/[‹›]/g, "");
