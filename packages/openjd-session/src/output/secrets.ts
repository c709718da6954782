export const MASK = "********";

// Every line is searched for every secret, so an action must not be able to add them without end.
const MOST_SECRETS = 20_000;
const MOST_BYTES = 8_000_000;
const BYTES_PER_SECRET = 100;
/** A longer line may be reported in pieces, none of which is the whole line. */
const LONGEST_WHOLE_LINE = 10_000;

/** The texts that a session has been told to hide. */
export class Secrets {
  /** The length of the longest secret. */
  longest = 0;
  readonly #anywhere = new Set<string>();
  readonly #wholeLines = new Set<string>();
  #bytes = 0;

  /** Tells whether there was room for it. */
  add(value: string): boolean {
    const isFull = this.#anywhere.size >= MOST_SECRETS || this.#bytes >= MOST_BYTES;
    if (isFull) return this.#anywhere.has(value);
    const lines = value.split("\n").map((line) => line.replace(/\r$/, ""));
    for (const text of [value, ...jsonSpellings(value)]) this.#keep(text, this.#anywhere);
    for (const [index, line] of lines.entries()) {
      // Only the first and last lines can share a line of output with other text.
      const isInner = index > 0 && index < lines.length - 1 && line.length <= LONGEST_WHOLE_LINE;
      this.#keep(line, isInner ? this.#wholeLines : this.#anywhere);
    }
    return true;
  }

  /** Replaces each secret with the mask. Secrets that overlap or touch get one mask together. */
  hide(text: string): string {
    if (this.#anywhere.size === 0) return text;
    if (this.#wholeLines.has(text)) return MASK;
    if (!this.occursIn(text)) return text;
    return masked(text, this.mark(text));
  }

  /** For each character of a text, 1 if it is part of a secret. */
  mark(text: string): Uint8Array {
    const marks = new Uint8Array(text.length);
    for (const secret of this.#anywhere) {
      let markedTo = 0;
      for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + 1)) {
        marks.fill(1, Math.max(at, markedTo), at + secret.length);
        markedTo = at + secret.length;
      }
    }
    return marks;
  }

  occursIn(text: string): boolean {
    for (const secret of this.#anywhere) if (text.includes(secret)) return true;
    return false;
  }

  #keep(text: string, secrets: Set<string>): void {
    if (text === "" || secrets.has(text)) return;
    secrets.add(text);
    this.#bytes += BYTES_PER_SECRET + text.length;
    this.longest = Math.max(this.longest, text.length);
  }
}

/** A value inside a JSON string, as JavaScript writes it and as Python does, in ASCII alone. */
function jsonSpellings(value: string): string[] {
  const spelled = JSON.stringify(value).slice(1, -1);
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return [spelled, spelled.replace(/[\u007f-\uffff]/g, escaped)];
}

/** Puts one mask in place of each run of marked characters. */
export function masked(text: string, marks: Uint8Array): string {
  let shown = "";
  let position = 0;
  for (;;) {
    const start = marks.indexOf(1, position);
    if (start < 0) return shown + text.slice(position);
    shown += text.slice(position, start) + MASK;
    position = marks.indexOf(0, start);
    if (position < 0) return shown;
  }
}
