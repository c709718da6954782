import type { Dialect } from "@org/openjd-expr";
import { complete } from "@org/openjd-expr/editor";
import type { ExpressionContext } from "./expression-at.js";
import type { Definition } from "./mentions.js";
import { builtInDoc, definitionDoc } from "./symbol-docs.js";
import type { Completion, Completions } from "./types.js";

const isName = ({ kind }: Pick<Completion, "kind">): boolean =>
  kind === "symbol" || kind === "group";

/** `definitionOf` finds what a symbol such as `Param.Scene` means at the cursor. */
export function completeExpression(
  context: ExpressionContext,
  dialect: Dialect | undefined,
  definitionOf: (symbol: string) => Definition | undefined,
): Completions {
  const { expression, cursor, values, library, pathFormat, hasExpr } = context;
  const { span, items } = complete(expression, cursor, { values, library, pathFormat, dialect });
  const group = /[\w.]*$/.exec(expression.slice(Math.max(0, span.start - 50), span.start))?.[0];
  const docOf = (symbol: string): string | undefined => {
    const definition = definitionOf(symbol);
    return definition ? definitionDoc(definition) : builtInDoc(symbol);
  };
  const names = items.filter(isName).map((item) => ({ ...item, doc: docOf(group + item.label) }));
  // Without EXPR nothing but a symbol's name may stand between the braces.
  const others = hasExpr ? items.filter((item) => !isName(item)) : [];
  return {
    span: context.toTemplateSpan(span),
    items: [...names, ...others].map((item) => ({ ...item, insertText: item.label })),
  };
}
