/** How a studio's names differ from the default ones. */
export interface NamingOptions {
  /** The IDs of the studio's own states, which add to the default ones. */
  readonly states?: readonly string[];
  /** The IDs of steps that are accepted although they start like a version, such as `2D-Anmtc`. */
  readonly steps?: readonly string[];
  /** Accepts an item or a step that starts like a version, such as `010`, `3D` or `V8Engine`. */
  readonly numericIds?: boolean;
  /**
   * Treats a restored file as the Ramses application does: its mark has three digits, and giving it
   * a version makes a version of the working file that it was restored for.
   */
  readonly restoredFiles?: boolean;
}

/** The options for names as the Ramses application writes them. Give them to `createNaming`. */
export const applicationNaming: NamingOptions = Object.freeze({
  states: Object.freeze(["FIRST", "CBB", "RTK", "RDR", "CHK"]),
  steps: Object.freeze(["2D-Anmtc", "3D-Anmtc"]),
  restoredFiles: true,
});
