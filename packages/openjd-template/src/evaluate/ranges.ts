import { ExprType, IntRangeExpr } from "@org/openjd-expr";
import { type Int, parseDecimal, parseInteger } from "../common/numbers.js";
import { parseRange } from "../parameters/values.js";
import type { Field, FieldList, TaskParameter } from "../schema/model.js";
import { MAX_RANGE_ITEMS } from "../schema/parameter-space.js";
import { checkText, type TextRule } from "../schema/text-rules.js";
import { type Axis, listAxis, rangeAxis } from "../task-space/axes.js";
import { chunkAxis } from "../task-space/chunks.js";
import type { Evaluator } from "./evaluator.js";
import { integerRule, itemsOf, numberOf, readNumeral } from "./numeric-fields.js";
import type { Scope } from "./scope.js";

const TARGETS = {
  intRange: new ExprType("int | string | range_expr | list[int]"),
  intItem: new ExprType("int? | list[int]"),
  floatList: new ExprType("list[float] | list[int]"),
  floatItem: new ExprType("float? | int | list[float] | list[int]"),
  textItem: new ExprType("string? | list[string]"),
};
/** Of a range; dividing it into chunks keeps several numbers more for each part. */
const BYTES_PER_PART = 64;
const CHUNK_SIZE = integerRule("int", 1);
const TARGET_RUNTIME = integerRule("int?", 0);
const TEXT: TextRule = { canBeEmpty: true, maxLength: 1024 };

/** The values that a task parameter takes, if they are known. */
export function resolveRange(
  evaluator: Evaluator,
  { type, range, chunking }: TaskParameter,
  scope: Scope,
): Axis | undefined {
  const size = numberOf(evaluator, chunking?.size, scope, CHUNK_SIZE);
  const runtime = numberOf(evaluator, chunking?.targetRuntime, scope, TARGET_RUNTIME);
  if (!range) return undefined;
  if (type !== "INT" && type !== "CHUNK[INT]") {
    const texts = resolveTexts(evaluator, range, scope, type === "FLOAT");
    return texts && listAxis(texts);
  }
  const integers = resolveIntegers(evaluator, range, scope);
  if (!integers) return undefined;
  const parts = Array.isArray(integers) ? integers.length : integers.runs.length;
  const bytes = parts * (type === "INT" ? BYTES_PER_PART : 4 * BYTES_PER_PART);
  if (!evaluator.budget.keep(bytes, asList(range).place)) return undefined;
  if (type === "CHUNK[INT]") {
    if (!chunking || !size) return undefined;
    const { isContiguous } = chunking;
    return chunkAxis(integers, {
      size: BigInt(size),
      isContiguous,
      targetRuntime: Number(runtime ?? 0),
    });
  }
  if (Array.isArray(integers)) return listAxis(integers);
  return rangeAxis(integers);
}

function asList(range: Field | FieldList): FieldList {
  return "items" in range ? range : { items: [range], place: range.node, label: range.node.label };
}

function resolveIntegers(
  evaluator: Evaluator,
  range: Field | FieldList,
  scope: Scope,
): IntRangeExpr | Int[] | undefined {
  let textsOf = (field: Field): string[] | undefined =>
    evaluator.texts(field, scope, TARGETS.intItem);
  if (!("items" in range)) {
    const result = evaluator.resolve(range, scope, TARGETS.intRange);
    if (result === undefined) return undefined;
    const item = typeof result === "string" ? result : result.item();
    if (item instanceof IntRangeExpr) return item;
    if (!Array.isArray(item)) {
      // Reading a range takes about an operation's time for each character.
      const text = String(item);
      return evaluator.budget.spend(text.length, range.node)
        ? parseRange(text, range.node, evaluator.report)
        : undefined;
    }
    textsOf = (field) => evaluator.spread(result, field);
  }
  const rule = { parse: parseInteger, wanted: "an integer" };
  const read = (text: string, field: Field): Int | undefined =>
    readNumeral(evaluator, text, field, rule)?.value;
  return itemsOf(evaluator, asList(range), MAX_RANGE_ITEMS, textsOf, read);
}

function resolveTexts(
  evaluator: Evaluator,
  range: Field | FieldList,
  scope: Scope,
  isFloat: boolean,
): string[] | undefined {
  const [list, item] = isFloat
    ? [TARGETS.floatList, TARGETS.floatItem]
    : [ExprType.LIST_STRING, TARGETS.textItem];
  const target = "items" in range ? item : list;
  const read = (text: string, field: Field): string | undefined => {
    if (isFloat)
      return readNumeral(evaluator, text, field, { parse: parseDecimal, wanted: "a number" })?.text;
    return checkText(text, field.node, TEXT, evaluator.report) ? text : undefined;
  };
  return itemsOf(
    evaluator,
    asList(range),
    MAX_RANGE_ITEMS,
    (field) => evaluator.texts(field, scope, target),
    read,
  );
}
