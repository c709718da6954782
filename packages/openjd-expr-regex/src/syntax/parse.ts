import { readSet } from "./characters.js";
import { readGroupOpening, readLeadingFlags } from "./groups.js";
import { Reader } from "./reader.js";
import {
  type Anchor,
  anchorNode,
  captureNode,
  listNode,
  type Node,
  repeatNode,
  setNode,
} from "./tree.js";

const MAX_LENGTH = 20_000;
const MAX_DEPTH = 200;
const MAX_STATES = 50_000;
/** Each state may hold the offsets of every group, so this bounds the memory of a search. */
const MAX_STATES_TIMES_GROUPS = 1_000_000;

/** Parses the syntax that Python's `re` and Rust's `regex` both accept and read alike. */
export function parse(pattern: string): { tree: Node; groupCount: number } {
  const parser = new Parser(pattern);
  return { tree: parser.readPattern(), groupCount: parser.groupCount };
}

class Parser extends Reader {
  groupCount = 0;
  private readonly names = new Set<string>();

  readPattern(): Node {
    const { length } = this.pattern;
    if (length === 0) {
      throw this.error("empty-pattern", "The pattern is empty. Write what it should match.", 0);
    }
    if (length > MAX_LENGTH) {
      const message = `The pattern is over ${MAX_LENGTH} characters. Shorten it.`;
      throw this.error("too-large", message, MAX_LENGTH, length);
    }
    readLeadingFlags(this);
    const tree = this.readChoice(0);
    if (this.take(")")) {
      throw this.error("unbalanced", "This closes no group. Add ( or write \\).", this.at - 1);
    }
    return this.checkSize(tree, 0);
  }

  private readChoice(depth: number): Node {
    const branches: Node[] = [];
    do branches.push(this.readSequence(depth));
    while (this.take("|"));
    return listNode("choice", branches);
  }

  private readSequence(depth: number): Node {
    const items: Node[] = [];
    for (;;) {
      this.skipLayout();
      const start = this.at;
      const next = this.peek();
      if (next === "" || next === "|" || next === ")") return listNode("sequence", items);
      if (this.readCounts()) {
        const message = `Only a character or a group can repeat. Write (?:…)${next} or \\${next}.`;
        throw this.error("invalid-repeat", message, start);
      }
      const anchor = this.readAnchor();
      if (anchor) items.push(anchorNode(anchor));
      else {
        const atom = next === "(" ? this.readGroup(depth + 1) : setNode(readSet(this));
        items.push(this.readRepeat(atom, start));
      }
    }
  }

  private readAnchor(): Anchor | undefined {
    if (this.take("^")) return this.hasFlag("m") ? "line-start" : "start";
    if (this.take("$")) return this.hasFlag("m") ? "line-end" : "end";
    if (this.peek() !== "\\") return undefined;
    if (this.take("\\A")) return "start";
    if (this.take("\\b")) return "boundary";
    return this.take("\\B") ? "no-boundary" : undefined;
  }

  private readGroup(depth: number): Node {
    const { at: start, flags } = this;
    if (depth > MAX_DEPTH) {
      const message = `Groups nest over ${MAX_DEPTH} deep. Flatten the pattern.`;
      throw this.error("too-deep", message, start, start + 1);
    }
    const index = readGroupOpening(this, this.names) ? ++this.groupCount : 0;
    const body = this.readChoice(depth);
    if (!this.take(")")) {
      throw this.error("unbalanced", "This group is never closed. Add ) or write \\(.", start);
    }
    this.flags = flags;
    return index ? captureNode(index, body) : body;
  }

  private readRepeat(atom: Node, start: number): Node {
    this.skipLayout();
    const counts = this.readCounts();
    if (!counts) return atom;
    if (this.take("+")) throw this.unsupported("possessive repeats", "Drop the +.", this.at - 1);
    return this.checkSize(repeatNode(atom, ...counts, this.take("?")), start);
  }

  private readCounts(): [min: number, max: number] | undefined {
    const start = this.at;
    const sign = this.peek();
    if (sign === "*" || sign === "+" || sign === "?") {
      this.at++;
      return [sign === "+" ? 1 : 0, sign === "?" ? 1 : Infinity];
    }
    if (!this.take("{")) return undefined;
    const match = this.takeMatch(/(\d+)(?:,(\d*))?\}/y);
    if (match) {
      // Clamped, so that a long run of digits is too large rather than infinite.
      const count = (digits = match[1]): number => Math.min(Number(digits), MAX_STATES);
      const max = match[2] === "" ? Infinity : count(match[2]);
      if (count() <= max) return [count(), max];
    }
    const message = "Write {n}, {n,} or {n,m} with n up to m. For a brace, write \\{.";
    throw this.error("invalid-repeat", message, start);
  }

  /** Skips white space and comments under `(?x)`. */
  private skipLayout(): void {
    if (!this.hasFlag("x")) return;
    while (this.takeMatch(/[ \t-\r]+|#(?:[^\\\n]|\\[^\n])*(\\?)/y)?.[1] !== "\\") {
      if (!/[ \t-\r#]/.test(this.peek())) return;
    }
    // Python carries such a comment over to the next line, and Rust does not.
    throw this.unsupported("backslash at the end of a comment", "Remove it.", this.at - 1);
  }

  private checkSize(node: Node, start: number): Node {
    const { states } = node;
    if (states <= MAX_STATES && states * this.groupCount <= MAX_STATES_TIMES_GROUPS) return node;
    const message = "The pattern is too large once compiled. Use smaller counts or fewer groups.";
    throw this.error("too-large", message, start);
  }
}
