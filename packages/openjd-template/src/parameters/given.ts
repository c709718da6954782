// Values as callers give them.
import { ExpressionError, IntRangeExpr, type RangeLike } from "@org/openjd-expr";
import type { ReportError } from "../common/diagnostics.js";
import { type Place, Source } from "../common/source.js";
import { isString, type Node, type ScalarNode } from "../document/nodes.js";
import { readDocument } from "../document/read-document.js";
import type {
  NumberLiteral,
  ParameterDefinition,
  ParameterInput,
  ParameterType,
  ParameterValue,
} from "./definition.js";
import { PARAMETER_TYPES } from "./types.js";

function isNumberLiteral(given: unknown): given is NumberLiteral {
  return typeof given === "object" && given !== null && "value" in given && "text" in given;
}

function rangeText(
  range: RangeLike,
  refuse: (cause: string) => void = () => {},
): string | undefined {
  try {
    return String(IntRangeExpr.from(range));
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return void refuse(error.message);
  }
}

/** The text of a single value. Undefined for a list or anything else. */
export function textOfValue(given: unknown): string | undefined {
  if (IntRangeExpr.isRangeLike(given)) return rangeText(given);
  if (isNumberLiteral(given)) return String(given.text);
  return ["string", "number", "bigint", "boolean"].includes(typeof given)
    ? String(given)
    : undefined;
}

/** Dresses a submitted value as a node, to be read like a default. It points at the definition. */
export function submittedNode(
  given: ParameterInput,
  { name, type }: Pick<ParameterDefinition, "name" | "type">,
  at: Place,
  report: ReportError,
): Node | undefined {
  const { source, start, end } = at;
  if (IntRangeExpr.isRangeLike(given)) {
    const text = rangeText(given, (cause) =>
      report("invalid-range", `The value of ${name} is no range of frames. ${cause}`, at),
    );
    return text === undefined ? undefined : submittedNode(text, { name, type }, at, report);
  }
  const toNode = (value: unknown, expected: ParameterType, label: string): Node => {
    const { item } = PARAMETER_TYPES[expected];
    if (!Array.isArray(value)) {
      return {
        kind: "scalar",
        source,
        start,
        end,
        label,
        style: "double",
        ...toScalar(value, expected),
      };
    }
    const items = item ? Array.from(value, (each) => toNode(each, item, `An item of ${name}`)) : [];
    return { kind: "list", source, start, end, label, items };
  };
  const list = PARAMETER_TYPES[type].item && typeof given === "string" && parseList(given);
  return toNode(list || given, type, `The value of ${name}`);
}

function toScalar(given: unknown, type: ParameterType): Pick<ScalarNode, "value" | "text"> {
  const isLiteral = isNumberLiteral(given);
  const value = isLiteral
    ? given.value
    : Number.isSafeInteger(given)
      ? BigInt(given as number)
      : given;
  if (!["string", "number", "bigint", "boolean"].includes(typeof value)) {
    return { value: null, text: "null" };
  }
  const text = String(isLiteral ? given.text : given);
  const isText = type === "STRING" || type === "PATH" || type === "RANGE_EXPR";
  return { value: isText ? text : (value as ScalarNode["value"]), text };
}

function parseList(text: string): ParameterValue | undefined {
  const node = readListText(text, "");
  return node?.kind === "list" ? fromNode(node) : undefined;
}

/** Reads text that holds a JSON array with the document reader, which keeps 64-bit integers exact. */
export function readListText(text: string, label: string): Node | undefined {
  if (!/^\s*\[/.test(text)) return undefined;
  let isSound = true;
  const node = readDocument(new Source(text, undefined), label, () => {
    isSound = false;
  });
  return isSound ? node : undefined;
}

/** The value that a node stands for, or undefined if it has a null or a mapping in it. */
export function fromNode(node: Node, depth = 0): ParameterValue | undefined {
  if (node.kind === "map") return undefined;
  if (node.kind === "list") {
    const items = node.items.map((item) => (depth < 2 ? fromNode(item, depth + 1) : undefined));
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  const { value, text } = node;
  if (typeof value === "number" || typeof value === "bigint") return { value, text };
  return isString(node) ? text : (value ?? undefined);
}
