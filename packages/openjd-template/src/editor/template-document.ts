import { type SignatureHelp, signatureHelp } from "@org/openjd-expr/editor";
import { checkOptions, sourceOf } from "../api/arguments.js";
import { checkTemplate } from "../api/check-template.js";
import type { CheckOptions, ReadOptions } from "../api/options.js";
import { type Diagnostic, requireArgument, type Span } from "../common/diagnostics.js";
import { completeExpression } from "./complete-expression.js";
import { completeStructure } from "./complete-structure.js";
import { type ExpressionContext, findExpression } from "./expression-at.js";
import { hoverInExpression, hoverOnBinding, hoverOnName, hoverOnStructure } from "./hover.js";
import { findMentions } from "./mentions.js";
import { isDefinition, NameIndex } from "./name-index.js";
import { outlineOf } from "./outline.js";
import { type Analysis, planRename } from "./rename.js";
import { itemsAt, readTree, type Tree, touches } from "./tree.js";
import type { Completions, Hover, Name, OutlineItem, Reference, RenameResult } from "./types.js";

/** How to read a document, and which warnings to leave out. */
export interface DocumentOptions extends ReadOptions, Pick<CheckOptions, "ignoreWarnings"> {}

/**
 * One version of a template's text, in YAML or JSON, and the answers to an editor's questions about
 * it. The text may be half typed. Offsets count UTF-16 units. Nothing is read until it is asked
 * for, so make a new document after every edit.
 */
export class TemplateDocument {
  /** The text that it was made from. */
  readonly text: string;
  /** The options that it was made with. */
  readonly options: DocumentOptions;
  #diagnostics: readonly Diagnostic[] | undefined;
  #tree: Tree | undefined;
  #names: NameIndex | undefined;

  /** Throws a `TemplateError` for an argument of the wrong kind, and never for what a text says. */
  constructor(text: string, options: DocumentOptions = {}) {
    checkOptions(options);
    this.text = sourceOf(text, options.fileName).text;
    const { dialect, fileName, ignoreWarnings } = options;
    this.options = { dialect, fileName, ignoreWarnings };
  }

  /** The errors and warnings that `checkTemplate` finds, with their fixes. */
  diagnostics(): readonly Diagnostic[] {
    this.#diagnostics ??= checkTemplate(this.text, this.options).diagnostics;
    return this.#diagnostics;
  }

  /** The keys, values or parts of an expression that can be typed at an offset. */
  complete(offset: number): Completions {
    const context = this.#expressionAt(offset);
    if (!context) return completeStructure(this.text, this.tree.root, offset);
    const step = itemsAt(this.tree.root, "steps").find((each) => touches(each, offset));
    return completeExpression(context, this.options.dialect, (symbol) =>
      this.#index.definitionOf(symbol, step),
    );
  }

  /** The type and meaning of the key, name, call or literal at an offset. */
  hover(offset: number): Hover | undefined {
    const { dialect } = this.options;
    const context = this.#expressionAt(offset);
    const mention = this.#index.at(offset);
    if (context) return hoverInExpression(context, mention, dialect);
    if (!mention) return hoverOnStructure(this.tree.root, offset);
    if (mention.definition.kind !== "binding") return hoverOnName(mention);
    return hoverOnBinding(mention, this.#expressionAt(mention.node.end), dialect);
  }

  /** The overloads of the call whose brackets hold an offset, and which argument is being typed. */
  signatureHelp(offset: number): SignatureHelp | undefined {
    const context = this.#expressionAt(offset);
    if (!context?.hasExpr) return undefined;
    const { expression, cursor, values, library, pathFormat } = context;
    const { dialect } = this.options;
    const help = signatureHelp(expression, cursor, { values, library, pathFormat, dialect });
    return help && { ...help, span: context.toTemplateSpan(help.span) };
  }

  /** The name at an offset, if the template defines it. Only such a name can be renamed. */
  nameAt(offset: number): Name | undefined {
    const mention = this.#index.at(checkOffset(offset, this.text));
    if (!mention) return undefined;
    return { name: mention.definition.name, kind: mention.definition.kind, span: mention.span };
  }

  /** Where the name at an offset is defined. */
  definition(offset: number): Span | undefined {
    return this.#index.at(checkOffset(offset, this.text))?.definition.span;
  }

  /** The definition and every use of the name at an offset, in the order of the text. */
  references(offset: number): Reference[] {
    const mention = this.#index.at(checkOffset(offset, this.text));
    const related = mention ? this.#index.relatedTo(mention) : [];
    return related.map((each) => ({ span: each.span, isDefinition: isDefinition(each) }));
  }

  /**
   * The edits that change the name at an offset everywhere. It refuses a new name that is invalid
   * or taken, and a text with a syntax error, in which a use could be missed.
   */
  rename(offset: number, newName: string): RenameResult {
    requireArgument(typeof newName === "string", "The new name must be a string.");
    const mention = this.#index.at(checkOffset(offset, this.text));
    const analyze = (text: string): Analysis => new TemplateDocument(text, this.options).#analysis;
    return planRename(this.#analysis, mention, newName, analyze);
  }

  /** The parameters, environments and steps, each with what it holds. */
  outline(): OutlineItem[] {
    return outlineOf(this.tree.root);
  }

  /** @internal */
  get tree(): Tree {
    this.#tree ??= readTree(this.text);
    return this.#tree;
  }

  get #index(): NameIndex {
    this.#names ??= new NameIndex(findMentions(this.tree.root, this.options.dialect));
    return this.#names;
  }

  get #analysis(): Analysis {
    return { text: this.text, names: this.#index, diagnostics: this.diagnostics() };
  }

  #expressionAt(offset: number): ExpressionContext | undefined {
    checkOffset(offset, this.text);
    return findExpression(this.text, this.tree, offset, this.options.dialect);
  }
}

export function checkOffset(offset: number, text: string): number {
  const isInside = Number.isInteger(offset) && offset >= 0 && offset <= text.length;
  requireArgument(isInside, "The offset must be a whole number from 0 to the text's length.");
  return offset;
}
