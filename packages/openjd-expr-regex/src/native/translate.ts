import { CharSet } from "../char-set.js";
import { type Anchor, isBoundary, type Node } from "../syntax/tree.js";
import { WORD } from "../unicode.js";
import type { Alphabet, Symbols } from "./alphabet.js";

const ANCHORS: Readonly<Record<Anchor, string>> = {
  start: "^",
  end: "$",
  "line-start": "(?<![^\\n])",
  "line-end": "(?![^\\n])",
  boundary: "\\b",
  "no-boundary": "(?!^$)\\B",
};

const WORD_CHARACTER = new CharSet([], WORD);

/** A pattern as the source of a `RegExp`, which needs the `u` flag if the alphabet is wide. */
export class Translation {
  readonly source: string;
  /** False if JavaScript's rules for repeats could give another result than Python's. */
  faithful = true;

  constructor(
    tree: Node,
    readonly alphabet: Alphabet,
  ) {
    this.source = this.write(tree, false, false);
  }

  /** JavaScript's `\b` is right only in ASCII, so a wide alphabet spells it out. */
  private writeAnchor(anchor: Anchor, previous?: Node, next?: Node): string {
    const { alphabet } = this;
    if (!alphabet.isWide || !isBoundary(anchor)) return ANCHORS[anchor];
    const word = alphabet.admit(WORD_CHARACTER).source;
    if (anchor === "no-boundary")
      return `(?!^$)(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
    // Beside a word that the pattern spells, only the other side is in doubt.
    if (this.wordAt(previous, -1)) return `(?!${word})`;
    const opening = this.wordAt(next, 0);
    if (opening) return `(?=${opening.source})(?<!${word})`;
    return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
  }

  /** The set that a node must start (0) or end (-1) with, if that has only word characters. */
  private wordAt(node: Node | undefined, side: 0 | -1): Symbols | undefined {
    if (!node || node.nullable) return undefined;
    if (node.kind === "sequence") return this.wordAt(node.items.at(side), side);
    if (node.kind !== "set") return "body" in node ? this.wordAt(node.body, side) : undefined;
    const symbols = this.alphabet.admit(node.set);
    const others = symbols.mask & ~this.alphabet.admit(WORD_CHARACTER).mask;
    return others === 0n ? symbols : undefined;
  }

  /** `skippable` says that a round of an enclosing loop might pass the node by. */
  private write(node: Node, inLoop: boolean, skippable: boolean): string {
    switch (node.kind) {
      case "set":
        return this.alphabet.admit(node.set).source;
      case "anchor":
        return this.writeAnchor(node.anchor);
      case "capture":
        // JavaScript forgets the captures of earlier rounds.
        if (skippable) this.faithful = false;
        return `(${this.write(node.body, inLoop, skippable)})`;
      case "sequence":
        return node.items
          .map((item, index, items) =>
            item.kind === "anchor"
              ? this.writeAnchor(item.anchor, items[index - 1], items[index + 1])
              : this.write(item, inLoop, skippable),
          )
          .join("");
      case "choice":
        return `(?:${node.items.map((item) => this.write(item, inLoop, inLoop)).join("|")})`;
      case "repeat": {
        const { body, min, max, lazy } = node;
        // JavaScript rejects an empty round, where Python takes it and stops.
        if (body.nullable) this.faithful = false;
        const source = this.write(body, inLoop || max > 1, skippable || (inLoop && min === 0));
        return `(?:${source}){${min},${max === Infinity ? "" : max}}${lazy ? "?" : ""}`;
      }
    }
  }
}
