export type { SignatureHelp } from "@org/openjd-expr/editor";
export type { Diagnostic, Fix, Span, TextEdit } from "../common/diagnostics.js";
export { type ExpressionContext, expressionAt } from "./expression-at.js";
export { isTemplate } from "./recognize.js";
export { type DocumentOptions, TemplateDocument } from "./template-document.js";
export type {
  Completion,
  Completions,
  Hover,
  Name,
  NameKind,
  OutlineItem,
  Reference,
  RenameRefusal,
  RenameResult,
} from "./types.js";
export { ValuesDocument } from "./values-document.js";
