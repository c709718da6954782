/** What people read about a built-in. */
export interface About {
  /** One line on what it does. */
  readonly doc: string;
  /** An expression that uses it. */
  readonly example: string;
  /** The text of the example's value. */
  readonly result: string;
}

// Only the editor entry needs this text, so the build takes it out of the other: see build/about.ts.
export function about(doc: string, example: string, result: string): About {
  return { doc, example, result };
}
