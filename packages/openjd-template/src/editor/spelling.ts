// How to write a text so that YAML and JSON read it back as that text.
import type { Span, TextEdit } from "../common/diagnostics.js";
import type { ScalarNode } from "../document/nodes.js";

const PLAIN = /^[\p{L}_$](?:[\p{L}\p{N}_. -]*[\p{L}\p{N}_.-])?$/u;
/** The words that YAML 1.2, or the 1.1 of the Python tools, reads as something other than text. */
const RESERVED = /^(?:null|true|false|yes|no|on|off)$/i;

/** A whole scalar: bare where YAML allows that, and else in double quotes. */
export function spell(text: string, isJson = false): string {
  return isJson || !PLAIN.test(text) || RESERVED.test(text) ? JSON.stringify(text) : text;
}

/** Text to stand between a pair of quotes. */
export function escapeFor(quote: string, text: string): string {
  return quote === "'" ? text.replaceAll("'", "''") : JSON.stringify(text).slice(1, -1);
}

/** The edit that puts `text` in the place of a span of a scalar. */
export function replaceInside(node: ScalarNode, span: Span, text: string): TextEdit {
  if (node.style === "single") return { span, text: escapeFor("'", text) };
  if (node.style === "double") return { span, text: escapeFor('"', text) };
  const isWhole = node.style === "plain" && span.start === node.start && span.end === node.end;
  return { span, text: isWhole ? spell(text) : text };
}

/** Whether a document is written as JSON is, in one pair of braces. */
export function looksLikeJson(text: string): boolean {
  return /^\s*\{/.test(text);
}
