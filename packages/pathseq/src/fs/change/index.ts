export { type ApplyOptions, applyPlan } from "./apply.js";
export type { WorkOptions } from "./carry-out.js";
export {
  type CompareOptions,
  type Comparison,
  compareSequences,
  type Difference,
} from "./compare.js";
export type {
  ChangeFault,
  ChangeFaultCode,
  ChangePlan,
  ChangeStep,
  PlannedSequence,
  RemoveStep,
  TransferStep,
} from "./plan.js";
export { type CopyOptions, type MoveOptions, planCopy, planMove, planRemove } from "./planning.js";
export {
  findUnfinishedChanges,
  type RecoverOptions,
  recoverChange,
  type UnfinishedChange,
} from "./recover.js";
export type { FrameSource } from "./source.js";
export type { Renumbering } from "./strips.js";
