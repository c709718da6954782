import { isAboutAVariable } from "./messages.js";
import { masked, type Secrets } from "./secrets.js";

/** A longer line is reported in pieces, so that memory stays bounded. */
const LONGEST_LINE = 64_000;
/** A variable cannot be set or hidden in pieces, so its message may be longer. */
export const LONGEST_VARIABLE_LINE = 1_000_000;

/** A whole line as it was printed, or a piece of a long line with its secrets already hidden. */
export interface Text {
  readonly kind: "line" | "piece";
  readonly text: string;
}

/** `oversized` stands for a message about a variable that is too long to be read. */
type Part = Text | { readonly kind: "oversized" };

/** Divides an action's output into lines. Call `next` until it gives nothing, then `push` more. */
export class LineSplitter {
  readonly #secrets: Secrets;
  #text = "";
  #position = 0;
  /** What has been taken from the text for the current line, and not yet given out. */
  #held = "";
  #state: "whole" | "in-pieces" | "dropping" = "whole";
  /** How many held characters end a secret that began in the piece before. */
  #heldSecret = 0;

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
  }

  push(text: string): void {
    this.#text = text;
    this.#position = 0;
  }

  /** Pushes the last text, and ends a last line that has no line break. */
  end(text: string): void {
    this.push(this.#held || text ? `${text}\n` : "");
  }

  next(): Part | undefined {
    while (this.#position < this.#text.length) {
      const lineBreak = this.#text.indexOf("\n", this.#position);
      const end = lineBreak < 0 ? this.#text.length : lineBreak;
      if (this.#state !== "dropping") this.#held += this.#text.slice(this.#position, end);
      this.#position = end;
      const part = this.#cut() ?? (lineBreak < 0 ? undefined : this.#endLine());
      if (part) return part;
    }
    // One read can bring more than one piece.
    return this.#cut();
  }

  #endLine(): Part | undefined {
    const state = this.#state;
    this.#position++;
    this.#state = "whole";
    if (this.#held.endsWith("\r")) this.#held = this.#held.slice(0, -1);
    if (state !== "whole") return this.#held ? this.#takePiece(this.#held.length) : undefined;
    const text = this.#held;
    this.#held = "";
    return { kind: "line", text };
  }

  #cut(): Part | undefined {
    const { length } = this.#held;
    // A secret that starts before the cut must be seen to its end, or its halves would be shown.
    if (length <= LONGEST_LINE + this.#secrets.longest) return undefined;
    if (this.#state === "whole" && isAboutAVariable(this.#held)) {
      if (length <= LONGEST_VARIABLE_LINE) return undefined;
      this.#held = "";
      this.#state = "dropping";
      return { kind: "oversized" };
    }
    this.#state = "in-pieces";
    const splitsPair = (this.#held.codePointAt(LONGEST_LINE - 1) as number) > 0xffff;
    return this.#takePiece(splitsPair ? LONGEST_LINE - 1 : LONGEST_LINE);
  }

  #takePiece(length: number): Part {
    const held = this.#held;
    const piece = held.slice(0, length);
    this.#held = held.slice(length);
    if (this.#heldSecret === 0 && !this.#secrets.occursIn(held))
      return { kind: "piece", text: piece };
    const marks = this.#secrets.mark(held).fill(1, 0, this.#heldSecret);
    const firstShown = marks.indexOf(0, length);
    this.#heldSecret = (firstShown < 0 ? marks.length : firstShown) - length;
    return { kind: "piece", text: masked(piece, marks.subarray(0, length)) };
  }
}
