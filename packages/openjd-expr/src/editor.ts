export type { About } from "./builtins/declare.js";
export { type Completion, type Completions, complete } from "./editor/complete.js";
export { describeBuiltin } from "./editor/describe.js";
export { type Diagnostic, diagnose } from "./editor/diagnose.js";
export { type Hover, hover } from "./editor/hover.js";
export { findNames, type NameUse } from "./editor/names.js";
export { findPortabilityWarnings, type PortabilityWarning } from "./editor/portability.js";
export { type SignatureHelp, type SignatureInfo, signatureHelp } from "./editor/signature-help.js";
