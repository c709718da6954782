// Finds the characters of a string's value in the document, whatever its quoting, escapes,
// folding and indentation. YAML only ever adds or removes white space, so the other characters
// of the value and of the source pair off in order.
import { countLeading } from "../common/search.js";
import type { Place } from "../common/source.js";
import type { ScalarNode } from "./nodes.js";

interface Alignment {
  /** For each UTF-16 unit of the value, and for its end, the offset in the document. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

const BLANK = " \t\r\n";
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|./sy;
const BLANK_ESCAPE = /^\\(?:[ \t\r\ntrn]|[xuU]0*(?:20|9|[aAdD]))$/;

const alignments = new WeakMap<ScalarNode, Alignment>();

/** The place in the document of `node.text.slice(start, end)`. */
export function placeInside(node: ScalarNode, start: number, end: number): Place {
  const { starts, ends } = alignmentOf(node);
  const from = starts[Math.min(start, node.text.length)] ?? node.start;
  return node.source.place(from, end > start ? (ends[end - 1] ?? node.end) : from);
}

/** The offset in `node.text` of an offset in the document. */
export function offsetInside(node: ScalarNode, offset: number): number {
  return countLeading(alignmentOf(node).ends, (end) => end <= offset);
}

function alignmentOf(node: ScalarNode): Alignment {
  const alignment = alignments.get(node) ?? align(node);
  alignments.set(node, alignment);
  return alignment;
}

function align(node: ScalarNode): Alignment {
  const { text } = node;
  const starts = new Int32Array(text.length + 1);
  const ends = new Int32Array(text.length);
  let offset = bodyStart(node);
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    const isBlank = BLANK.includes(character);
    let token = tokenAt(node, offset);
    // A space takes any blank; a tab or a line break looks past spaces for its own.
    while (isBlank ? character !== " " && token === " " : isBlankToken(token)) {
      offset += token.length;
      token = tokenAt(node, offset);
    }
    starts[index] = offset;
    const isHalfOfEscape = token.startsWith("\\U") && (text.codePointAt(index) ?? 0) > 0xffff;
    if (!isHalfOfEscape && (!isBlank || isBlankToken(token))) offset += token.length;
    ends[index] = offset;
  }
  starts[text.length] = offset;
  return { starts, ends };
}

function bodyStart({ style, source, start, end }: ScalarNode): number {
  if (style !== "block") return style === "plain" ? start : start + 1;
  const header = source.text.slice(start, end).search(/[\r\n]/);
  return header < 0 ? end : start + header + 1;
}

/** The source of one character of the value, or of one piece of layout. */
function tokenAt({ style, source, end }: ScalarNode, offset: number): string {
  if (offset >= end) return "";
  if (style === "double") {
    ESCAPE.lastIndex = offset;
    return ESCAPE.exec(source.text)?.[0] ?? "";
  }
  if (style === "single" && source.text.startsWith("''", offset)) return "''";
  return source.text.charAt(offset);
}

function isBlankToken(token: string): boolean {
  return token.length === 1 ? BLANK.includes(token) : BLANK_ESCAPE.test(token);
}
