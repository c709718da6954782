export { type UntidyOptions, untidyRules } from "./rules.js";
