export type { Dialect } from "./dialect.js";
export { type ErrorCode, ExpressionError, ExprTypeError, type Span } from "./errors.js";
export type { Evaluable } from "./evaluable.js";
export { OperationBudget } from "./evaluator/budget.js";
export { evaluateExpression, ParsedExpression, parseExpression } from "./expression.js";
export {
  type FormatExpression,
  FormatString,
  parseFormatString,
} from "./format-string.js";
export { FunctionLibrary, getDefaultLibrary } from "./library/function-library.js";
export {
  type FunctionDetails,
  type FunctionImpl,
  FunctionSignature,
} from "./library/function-signature.js";
export type { EvaluateOptions, ParseOptions } from "./options.js";
export { mapPath, PathMappingRule, type PathMappingRuleDict } from "./paths/path-mapping.js";
export { type HostPathFormat, PathFormat } from "./paths/path-syntax.js";
export { suggestName } from "./suggest.js";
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
export { type ExprInput, type ExprItem, ExprValue } from "./values/expr-value.js";
export { IntRangeExpr } from "./values/range.js";
export type { RangeRun } from "./values/range-runs.js";
export { type Symbols, SymbolTable } from "./values/symbol-table.js";
