import { type RegexErrorCode, RegexSyntaxError } from "../error.js";

/** A place in a pattern, and the flags in force there. */
export class Reader {
  at = 0;
  flags = "";

  constructor(readonly pattern: string) {}

  /** The next UTF-16 unit, or "" at the end. */
  peek(ahead = 0): string {
    return this.pattern.charAt(this.at + ahead);
  }

  /** Takes a whole character, or "" at the end. */
  next(): string {
    const start = this.at;
    const code = this.pattern.codePointAt(start);
    if (code !== undefined) this.at += code > 0xffff ? 2 : 1;
    return this.pattern.slice(start, this.at);
  }

  take(text: string): boolean {
    const found = this.pattern.startsWith(text, this.at);
    if (found) this.at += text.length;
    return found;
  }

  takeMatch(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.pattern);
    if (match) this.at = sticky.lastIndex;
    return match;
  }

  hasFlag(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** An error about the text from `start`, by default up to here. */
  error(code: RegexErrorCode, message: string, start: number, end = this.at): RegexSyntaxError {
    return new RegexSyntaxError(code, message, { start, end });
  }

  unsupported(what: string, advice: string, start: number): RegexSyntaxError {
    return this.error("unsupported", `Portable patterns have no ${what}. ${advice}`, start);
  }
}
