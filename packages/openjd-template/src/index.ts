export { escapeFormatString, toParameterName } from "./api/authoring.js";
export {
  type CheckResult,
  checkTemplate,
} from "./api/check-template.js";
export { createJob } from "./api/create-job.js";
export { checkParameterValue, mergeParameters } from "./api/forms.js";
export { parseParameterValues, parsePathMappingRules } from "./api/input-files.js";
export type { CheckOptions, JobOptions, Limits, ReadOptions } from "./api/options.js";
export { parseTasks } from "./api/parse-tasks.js";
export type { Template } from "./api/template.js";
export * from "./bundle/index.js";
export {
  type Diagnostic,
  type Fix,
  type Span,
  TemplateError,
  type TextEdit,
} from "./common/diagnostics.js";
export type { KeyPath } from "./common/source.js";
export { WARNING_CODES, type WarningCode } from "./common/warning-codes.js";
export { type ExpressionContext, expressionAt } from "./editor/expression-at.js";
export type {
  AmountRequirement,
  AttributeRequirement,
  HostRequirements,
} from "./evaluate/requirement-types.js";
export type {
  Action,
  EmbeddedFile,
  Environment,
  EnvironmentAction,
  TaskAction,
  WrappedAction,
} from "./job/action-types.js";
export type {
  ActionOptions,
  Chunk,
  Chunking,
  Host,
  Job,
  SessionEnvironment,
  SessionResolver,
  Step,
  TaskChoice,
  TaskList,
  TaskSpace,
} from "./job/types.js";
export type { JsonSchema } from "./json-schema/build.js";
export type * from "./json-schema/parameter-types.js";
export { type SpecificationVersion, templateSchema } from "./json-schema/template-schema.js";
export type * from "./json-schema/template-types.js";
export type {
  Control,
  FileFilter,
  NumberLiteral,
  ParameterConstraints,
  ParameterDefinition,
  ParameterInput,
  ParameterType,
  ParameterValue,
  UserInterface,
} from "./parameters/definition.js";
export { EXTENSIONS, type Extension } from "./schema/template.js";
export * from "./summary/index.js";
