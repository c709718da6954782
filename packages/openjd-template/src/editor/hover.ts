import { type Dialect, ExpressionError, type ExprValue, parseExpression } from "@org/openjd-expr";
import { findNames, hover } from "@org/openjd-expr/editor";
import { shorten } from "../common/wording.js";
import type { Node } from "../document/nodes.js";
import { TASK_SYMBOL_TYPES } from "../evaluate/symbols.js";
import type { ParameterType } from "../parameters/definition.js";
import { PARAMETER_TYPES } from "../parameters/types.js";
import type { TaskParameterType } from "../schema/model.js";
import type { ExpressionContext } from "./expression-at.js";
import { Guide, schemaOfTemplates } from "./json-schema-guide.js";
import type { Definition, Mention } from "./mentions.js";
import { withGroup } from "./name-index.js";
import { builtInDoc, definitionDoc } from "./symbol-docs.js";
import { scalarAt, spanInside, stringAt, touches } from "./tree.js";
import type { Hover } from "./types.js";

/** Describes a name, a literal or a call inside an expression. */
export function hoverInExpression(
  context: ExpressionContext,
  mention: Mention | undefined,
  dialect: Dialect | undefined,
): Hover | undefined {
  const { expression, cursor, values, library, pathFormat, toTemplateSpan } = context;
  const symbol = symbolAt(context, dialect);
  const found = hover(expression, symbol?.end ?? cursor, { values, library, pathFormat, dialect });
  if (!found) return mention && hoverOnName(mention);
  const facts = { type: found.type?.toString(), value: found.value };
  if (mention) return { ...hoverOnName(mention), ...facts };
  if (symbol) {
    return {
      span: toTemplateSpan(symbol),
      name: symbol.name,
      ...facts,
      doc: builtInDoc(symbol.name),
    };
  }
  return {
    span: toTemplateSpan(found.span),
    ...facts,
    signatures: found.signatures,
    doc: found.doc,
  };
}

/** The whole symbol round the cursor, so that `Param` in `Param.Scene` is described too. */
function symbolAt(
  { expression, cursor, values }: ExpressionContext,
  dialect: Dialect | undefined,
): { name: string; start: number; end: number } | undefined {
  const use = findNames(expression, { dialect }).find(({ span }) => touches(span, cursor));
  const symbols = new Set(values.names());
  let name = "";
  for (const { name: part, end } of use?.parts ?? []) {
    name += name ? `.${part}` : part;
    if (use && symbols.has(name)) {
      return cursor <= end ? { name, start: use.span.start, end } : undefined;
    }
  }
  return undefined;
}

/** Describes a name from its definition alone. */
export function hoverOnName(mention: Mention): Hover {
  const { definition, group } = mention;
  return {
    span: withGroup(mention),
    name: group + definition.name,
    type: declaredType(definition),
    doc: definitionDoc(definition),
  };
}

/** Describes the name that a binding defines, by the value of the binding's expression. */
export function hoverOnBinding(
  mention: Mention,
  context: ExpressionContext | undefined,
  dialect: Dialect | undefined,
): Hover {
  const value = context && evaluate(context, dialect);
  const isSmall = value && !value.isUnresolved && !Array.isArray(value.item());
  return {
    ...hoverOnName(mention),
    type: value?.type.toString().replace(/^unresolved\[(.*)\]$/, "$1"),
    value: isSmall ? shorten(value.toString()) : undefined,
  };
}

function evaluate(
  { expression, values, library, pathFormat }: ExpressionContext,
  dialect: Dialect | undefined,
): ExprValue | undefined {
  try {
    return parseExpression(expression, { dialect }).evaluate({ values, library, pathFormat });
  } catch (error) {
    if (error instanceof ExpressionError) return undefined;
    throw error;
  }
}

/** Describes a key or a fixed value from the JSON Schema. */
export function hoverOnStructure(root: Node | undefined, offset: number): Hover | undefined {
  const found = scalarAt(root, offset);
  if (!found) return undefined;
  const guide = Guide.at(schemaOfTemplates(), found.path);
  const isFixed = guide.values().some((value) => value === found.node.value);
  const doc = found.isKey || isFixed ? guide.description : undefined;
  return doc ? { span: spanInside(found.node), doc } : undefined;
}

function declaredType({ kind, owner }: Definition): string | undefined {
  if (kind === "file") return "path";
  const type = stringAt(owner, "type")?.text.toUpperCase() ?? "";
  if (kind === "task-parameter") return TASK_SYMBOL_TYPES[type as TaskParameterType];
  return kind === "parameter" ? PARAMETER_TYPES[type as ParameterType]?.symbol : undefined;
}
