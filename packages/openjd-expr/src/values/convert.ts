import { ExpressionError, quoted } from "../common/errors.js";
import { SLOT_BYTES } from "../common/sizes.js";
import { Float, parseFloat64 } from "../numbers/float.js";
import { intFromNumber, parseInt64 } from "../numbers/int.js";
import { IntRangeExpr } from "../numbers/range.js";
import { MAX_RANGE_PARTS } from "../numbers/range-runs.js";
import { commonType, EMPTY_LIST, elementOf, FLOAT } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import type { Context } from "./context.js";
import { display } from "./display.js";
import { expandRange, iterate, listTypeFor, mixedItems } from "./lists.js";
import { pathWithText } from "./path-values.js";
import { type Known, List, sizeOf, typeOf } from "./value.js";

/** Converts along one of the ways that types/coercion.ts allows, or fails if that would lose. */
export function convert(context: Context, value: Known, to: ExprType): Known {
  if (typeof value === "number" && to === FLOAT) return new Float(value);
  return typeOf(value) === to ? value : convertOther(context, value, to);
}

function convertOther(context: Context, value: Known, to: ExprType): Known {
  if (typeof value === "string") return fromText(context, value, to);
  if (value instanceof List) return widenList(context, iterate(context, value), to);
  if (to.typeCode === "STRING") return display(context, value);
  if (value instanceof IntRangeExpr) return expandRange(context, value);
  if (!(value instanceof Float)) return new Float(Number(value));
  if (Number.isInteger(value.value)) return intFromNumber(value.value);
  throw cannot(`${value.value} is not a whole number. Use round(), floor() or ceil().`);
}

const cannot = (message: string): ExpressionError => new ExpressionError("conversion", message);

/** For a caller that has charged for the items already. */
export function widenList(context: Context, list: List, to: ExprType): List {
  return list.type === to ? list : new List(to, convertItems(context, list.items, elementOf(to)));
}

function convertItems(context: Context, items: readonly Known[], to: ExprType): Known[] {
  return items.map((item) => {
    const mark = context.memory;
    const converted = convert(context, item, to);
    context.hold(mark + SLOT_BYTES + sizeOf(converted));
    return converted;
  });
}

const TRUTH = /^(?:(1|true|on|yes)|0|false|off|no)$/i;

/** Unicode's White_Space, which is what `trim` takes but for two characters. */
function withoutSpace(text: string): string {
  if (text.includes("\ufeff")) return text;
  return (text.includes("\x85") ? text.replaceAll("\x85", " ") : text).trim();
}

function fromText(context: Context, text: string, to: ExprType): Known {
  if (to.typeCode === "PATH") return pathWithText(context, text);
  context.exert(8 + text.length);
  if (to.typeCode === "RANGE_EXPR") return rangeFromText(context, text);
  if (to.typeCode === "BOOL") {
    const truth = TRUTH.exec(text);
    if (truth) return truth[1] !== undefined;
    throw cannot(`${quoted(text)} is not a bool. Write true, yes, on or 1; false, no, off or 0.`);
  }
  const isInt = to.typeCode === "INT";
  const parse = isInt ? parseInt64 : parseFloat64;
  const number = parse(text) ?? parse(withoutSpace(text));
  if (number !== undefined) return number;
  let hint = isInt ? "Write digits only, within 64 bits." : "Write a finite number such as 1.5.";
  if (/^\s*[+-]?\d+,\d+\s*$/.test(text) && !isInt) hint = "Write a point, not a decimal comma.";
  throw cannot(`${quoted(text)} is not ${isInt ? "an int" : "a float"}. ${hint}`);
}

function rangeFromText(context: Context, text: string): IntRangeExpr {
  context.exert(Math.min(text.length, MAX_RANGE_PARTS * 8) * 24);
  try {
    return IntRangeExpr.parse(text);
  } catch (error) {
    // Its span is in the range's own text, not in the expression.
    if (error instanceof ExpressionError) error.span = undefined;
    throw error;
  }
}

/** Section 1.2.6: a list of the type that all the items widen to. */
export function listOfItems(context: Context, items: readonly Known[]): List {
  if (items.length === 0) return new List(EMPTY_LIST, items);
  let common = typeOf(items[0] as Known);
  let mixed = false;
  for (const item of items) {
    const type = typeOf(item);
    if (type === common) continue;
    const wider = commonType(common, type);
    if (!wider) {
      listTypeFor(common);
      listTypeFor(type);
      throw mixedItems(common, type);
    }
    common = wider;
    mixed = true;
  }
  const type = listTypeFor(common);
  return new List(type, mixed ? convertItems(context, items, common) : items);
}
