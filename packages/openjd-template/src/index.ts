export {
  type CheckOptions,
  type CheckResult,
  checkTemplate,
  type ReadOptions,
} from "./check-template.js";
export { createJob } from "./create-job.js";
export { type Diagnostic, type Span, TemplateError } from "./diagnostics.js";
export { type ExpressionContext, expressionAt } from "./expression-at.js";
export { parseParameterValues, parsePathMappingRules } from "./input-files.js";
export type { JobOptions } from "./instantiate.js";
export type {
  Action,
  ActionOptions,
  AmountRequirement,
  AttributeRequirement,
  EmbeddedFile,
  Environment,
  EnvironmentAction,
  Host,
  HostRequirements,
  Job,
  Step,
  TaskAction,
  TaskSpace,
} from "./job/types.js";
export type {
  Control,
  FileFilter,
  NumberLiteral,
  ParameterConstraints,
  ParameterDefinition,
  ParameterType,
  ParameterValue,
  UserInterface,
} from "./parameters/definition.js";
export type { Template } from "./template.js";
export { WARNING_CODES, type WarningCode } from "./warnings/codes.js";
