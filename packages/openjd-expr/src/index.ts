export type { Evaluable } from "./api/evaluable.js";
export { evaluateExpression, ParsedExpression, parseExpression } from "./api/expression.js";
export {
  type FormatExpression,
  FormatString,
  parseFormatString,
} from "./api/format-string.js";
export type { EvaluateOptions } from "./api/options.js";
export { OperationBudget } from "./common/budget.js";
export type { Dialect, ParseOptions } from "./common/dialect.js";
export {
  type ErrorCode,
  ExpressionError,
  ExprTypeError,
  type Fix,
  type Span,
} from "./common/errors.js";
export { suggestName } from "./common/suggest.js";
export type { ArgumentsOf, ItemOf, ScalarItems, TypedValue } from "./library/argument-types.js";
export { FunctionLibrary, getDefaultLibrary } from "./library/function-library.js";
export {
  type FunctionDetails,
  type FunctionImpl,
  FunctionSignature,
} from "./library/function-signature.js";
export { IntRangeExpr } from "./numbers/range.js";
export type { NumberProgressions, NumberRuns, RangeLike } from "./numbers/range-like.js";
export type { RangeRun } from "./numbers/range-runs.js";
export {
  mapPath,
  PathMappingRule,
  type PathMappingRuleDict,
  type PathMappingRuleFields,
  type PathMappingRuleInput,
} from "./paths/path-mapping.js";
export { type HostPathFormat, PathFormat } from "./paths/path-syntax.js";
export { type Interpolation, splitFormatString } from "./syntax/interpolations.js";
export type {
  CallNode,
  ChainLink,
  ChainNode,
  ComprehensionNode,
  ConditionalNode,
  ExprNode,
  FloatNode,
  Identifier,
  ListNode,
  LiteralNode,
  NameNode,
  PostfixNode,
  PostfixStep,
  UnaryNode,
} from "./syntax/tree.js";
export { ExprType, TypeCode } from "./types/expr-type.js";
export { type ExprInput, type ExprItem, type ExprJson, ExprValue } from "./values/expr-value.js";
export { type Symbols, SymbolTable } from "./values/symbol-table.js";
