/** Copies or moves one file. */
export interface TransferStep {
  /** What is done to the file. */
  readonly action: "copy" | "move";
  /** The file. */
  readonly from: string;
  /** Its new path. */
  readonly to: string;
  /** The file that is overwritten. It is `to`, in the spelling that the disk has for it. */
  readonly replaces?: string;
}

/** Removes one file. */
export interface RemoveStep {
  /** What is done to the file. */
  readonly action: "remove";
  /** The file. */
  readonly from: string;
}

/** What a plan does to one file. */
export type ChangeStep = TransferStep | RemoveStep;

/** Why a plan cannot be applied, for programs. The manual describes each code. */
export type ChangeFaultCode =
  | "missing-source"
  | "not-a-file"
  | "invalid-name"
  | "destination-exists"
  | "same-destination"
  | "overwrites-source"
  | "circular"
  | "breaks-link"
  | "no-access"
  | "unfinished-change";

/** One reason why a plan cannot be applied. */
export interface ChangeFault {
  /** The reason, for programs. */
  readonly code: ChangeFaultCode;
  /** The file, folder or sequence at fault. */
  readonly path: string;
  /** The reason, in a sentence. */
  readonly message: string;
}

/** One sequence of a plan, or one row of a grid, as text to show. */
export interface PlannedSequence {
  /** The frames that are on disk now. */
  readonly from: string;
  /** The frames that they become, unless they are removed. */
  readonly to?: string;
  /** The gaps that `to` will have, or the frames to remove that are not there. Often empty. */
  readonly gaps: string;
}

/** All that a change would do. It is plain data, which survives `JSON.stringify`. */
export interface ChangePlan {
  /** The sequences that are concerned. */
  readonly sequences: readonly PlannedSequence[];
  /** One step for each file, in the order of work. A file that keeps its name has none. */
  readonly steps: readonly ChangeStep[];
  /** A plan with any fault cannot be applied. */
  readonly faults: readonly ChangeFault[];
}

/** For steps that have been outside the program, in JSON. */
export function isStep(value: unknown): value is ChangeStep {
  const { action, from, to, replaces = "" } = (value ?? {}) as Record<string, unknown>;
  if (typeof from !== "string") return false;
  if (action === "remove") return true;
  const isTransfer = action === "copy" || action === "move";
  return isTransfer && typeof to === "string" && typeof replaces === "string";
}

/** The path that a step fills or, if it removes, empties. */
export const targetOf = (step: ChangeStep): string =>
  step.action === "remove" ? step.from : step.to;

/** The file that is gone once the step is final. */
export const discardOf = (step: ChangeStep): string | undefined =>
  step.action === "remove" ? step.from : step.replaces;

export const fault = (code: ChangeFaultCode, path: string, message: string): ChangeFault => ({
  code,
  path,
  message,
});
