import { ExpressionError, quoted } from "../errors.js";
import type { Run } from "../evaluator/run.js";
import { pathWithText } from "../paths/path-values.js";
import { commonType, EMPTY_LIST, elementOf, FLOAT } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import { display } from "./display.js";
import { Float, parseFloat64 } from "./float.js";
import { intFromNumber, parseInt64 } from "./int.js";
import { expandRange, iterate, listTypeFor, mixedItems } from "./lists.js";
import { IntRangeExpr } from "./range.js";
import { MAX_RANGE_PARTS } from "./range-runs.js";
import { SLOT_BYTES } from "./sizes.js";
import { type Known, List, sizeOf, typeOf } from "./value.js";

/** Converts along one of the ways that types/coercion.ts allows, or fails if that would lose. */
export function convert(run: Run, value: Known, to: ExprType): Known {
  if (typeof value === "number" && to === FLOAT) return new Float(value);
  return typeOf(value) === to ? value : convertOther(run, value, to);
}

function convertOther(run: Run, value: Known, to: ExprType): Known {
  if (typeof value === "string") return fromText(run, value, to);
  if (value instanceof List) return widenList(run, iterate(run, value), to);
  if (to.typeCode === "STRING") return display(run, value);
  if (value instanceof IntRangeExpr) return expandRange(run, value);
  if (!(value instanceof Float)) return new Float(Number(value));
  if (Number.isInteger(value.value)) return intFromNumber(value.value);
  throw cannot(`${value.value} is not a whole number. Use round(), floor() or ceil().`);
}

const cannot = (message: string): ExpressionError => new ExpressionError("conversion", message);

/** For a caller that has charged for the items already. */
export function widenList(run: Run, list: List, to: ExprType): List {
  return list.type === to ? list : new List(to, convertItems(run, list.items, elementOf(to)));
}

function convertItems(run: Run, items: readonly Known[], to: ExprType): Known[] {
  return items.map((item) => {
    const mark = run.memory;
    const converted = convert(run, item, to);
    run.hold(mark + SLOT_BYTES + sizeOf(converted));
    return converted;
  });
}

const TRUTH = /^(?:(1|true|on|yes)|0|false|off|no)$/i;

/** Unicode's White_Space, which is what `trim` takes but for two characters. */
function withoutSpace(text: string): string {
  if (text.includes("\ufeff")) return text;
  return (text.includes("\x85") ? text.replaceAll("\x85", " ") : text).trim();
}

function fromText(run: Run, text: string, to: ExprType): Known {
  if (to.typeCode === "PATH") return pathWithText(run, text);
  run.exert(8 + text.length);
  if (to.typeCode === "RANGE_EXPR") return rangeFromText(run, text);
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

function rangeFromText(run: Run, text: string): IntRangeExpr {
  run.exert(Math.min(text.length, MAX_RANGE_PARTS * 8) * 24);
  try {
    return IntRangeExpr.parse(text);
  } catch (error) {
    // Its span is in the range's own text, not in the expression.
    if (error instanceof ExpressionError) error.span = undefined;
    throw error;
  }
}

/** Section 1.2.6: a list of the type that all the items widen to. */
export function listOfItems(run: Run, items: readonly Known[]): List {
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
  return new List(type, mixed ? convertItems(run, items, common) : items);
}
