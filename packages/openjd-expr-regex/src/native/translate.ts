import type { Anchor, Node } from "../syntax/tree.js";
import { Alphabet } from "./alphabet.js";

const ANCHORS: Readonly<Record<Anchor, string>> = {
  start: "^",
  end: "$",
  "line-start": "(?<![^\\n])",
  "line-end": "(?![^\\n])",
  boundary: "\\b",
  "no-boundary": "(?!^$)\\B",
};

/** A pattern as the source of a `RegExp` with no flags that change its meaning. */
export class Translation {
  readonly source: string;
  readonly alphabet = new Alphabet();
  /** False if JavaScript's rules for repeats could give another result than Python's. */
  faithful = true;

  constructor(tree: Node) {
    this.source = this.write(tree, false, false);
  }

  /** `skippable` says that a round of an enclosing loop might pass the node by. */
  private write(node: Node, inLoop: boolean, skippable: boolean): string {
    switch (node.kind) {
      case "set":
        return this.alphabet.admit(node.set).source;
      case "anchor":
        // JavaScript's `\b` is right only in ASCII.
        this.alphabet.asciiOnly ||= node.anchor.endsWith("boundary");
        return ANCHORS[node.anchor];
      case "capture":
        // JavaScript forgets the captures of earlier rounds.
        if (skippable) this.faithful = false;
        return `(${this.write(node.body, inLoop, skippable)})`;
      case "sequence":
        return node.items.map((item) => this.write(item, inLoop, skippable)).join("");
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
