export type { FoundFrames } from "./check.js";
export {
  type ContentFinding,
  type ContentOptions,
  type ContentReport,
  checkContent,
} from "./check.js";
export type { ContentCode, Resolution } from "./finding.js";
export { type FrameContent, inspectFrame } from "./inspect.js";
