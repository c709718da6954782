/** A match whose strings need not exist yet. */
export interface Match {
  readonly start: number;
  readonly end: number;
  /** The total length of what `groups` gives. */
  units(): number;
  groups(): string[];
}

/** What both engines offer: the matches in one text, from left to right. */
export interface Finder {
  /** The first match that starts at `from` or later. `from` is never before the last one's end. */
  find(from: number): Match | null;
}
