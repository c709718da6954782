import { expect } from "vitest";
import { NamingError } from "../src/index.js";

/** The fields of a result that must be accepted. */
export function fieldsOf(result) {
  expect(result.error).toBeUndefined();
  const { source: _source, spans: _spans, ...fields } = result.value;
  return fields;
}

/** A refusal as a row: code, block, the text with its span in brackets, and the suggestion. */
export function refusalOf(text, { error: { code, block, span, suggestion } }) {
  const marked = `${text.slice(0, span.start)}[${text.slice(span.start, span.end)}]${text.slice(span.end)}`;
  return [code, block, marked, suggestion];
}

export const unmarked = (marked) => marked.replace(/[[\]]/g, "");

/** The `NamingError` that `run` must throw. */
export function thrownBy(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(NamingError);
    return error;
  }
  return expect.unreachable("nothing was thrown");
}
