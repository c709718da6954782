export { quoteBatchArgument, type ReprCmdOptions, reprCmd } from "./cmd.js";
export { commandPwsh, commandSh } from "./command.js";
export { ReprError, type ReprErrorCode } from "./error.js";
export { reprJson } from "./json.js";
export type { NumberText, ReprValue } from "./literal.js";
export { reprPwsh } from "./pwsh.js";
export { reprPy } from "./py.js";
export { reprSh } from "./sh.js";
