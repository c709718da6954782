/** What was found in a file. The README describes each code. */
export type ContentCode =
  | "empty"
  | "cut-short"
  | "zeros"
  | "malformed"
  | "unknown-format"
  | "unreadable"
  | "ends-in-zeros"
  | "other-resolution";

/** The size of a picture in pixels. For an EXR file it is that of the first display window. */
export interface Resolution {
  /** The number of columns. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
}

/** What a reader learns of a file in which it finds no damage. */
export interface Picture {
  readonly resolution: Resolution;
  /** The format cannot tell these zeros from black pixels. */
  readonly endsInZeros?: boolean;
}

/** Ends the reading of a file that is damaged or cannot be judged. It never leaves this folder. */
export class Finding extends Error {
  constructor(
    readonly code: ContentCode,
    message: string,
  ) {
    super(message);
  }
}
