export type { RegexBudget } from "./budget.js";
export { type RegexErrorCode, RegexSyntaxError } from "./error.js";
export { escapeRegex } from "./escape.js";
export { compileRegex, type Regex } from "./regex.js";
