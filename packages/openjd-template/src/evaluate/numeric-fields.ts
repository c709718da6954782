import { ExprType } from "@org/openjd-expr";
import {
  type Int,
  type Numeral,
  numberHint,
  parseDecimal,
  parseInteger,
} from "../common/numbers.js";
import { countOf, grouped, quote } from "../common/wording.js";
import type { Field, FieldList } from "../schema/model.js";
import type { Evaluator } from "./evaluator.js";
import type { Scope } from "./scope.js";

export interface NumberRule<T> {
  readonly target: ExprType;
  readonly parse: (text: string) => Numeral<T> | undefined;
  readonly accepts?: (value: T) => boolean;
  /** Reads on from "must be". */
  readonly wanted: string;
}

export function integerRule(target: string, min: number, max = Infinity): NumberRule<Int> {
  return {
    target: new ExprType(target),
    parse: parseInteger,
    accepts: (value) => value >= min && value <= max,
    wanted: `an integer ${max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`}`,
  };
}

export function floatRule(wanted: string, accepts: (value: number) => boolean): NumberRule<number> {
  return { target: new ExprType("float?"), parse: parseDecimal, accepts, wanted };
}

/** Null if the field is left out or gives null; undefined if it is unknown or wrong. */
export function numberOf<T>(
  evaluator: Evaluator,
  field: Field | undefined,
  scope: Scope,
  rule: NumberRule<T>,
): T | null | undefined {
  const texts = field ? evaluator.texts(field, scope, rule.target) : [];
  const text = texts?.[0];
  if (!field || text === undefined) return texts && null;
  return readNumeral(evaluator, text, field, rule)?.value;
}

export function readNumeral<T>(
  evaluator: Evaluator,
  text: string,
  { node }: Field,
  { parse, accepts, wanted }: Omit<NumberRule<T>, "target">,
): Numeral<T> | undefined {
  const numeral = parse(text);
  if (numeral && (accepts?.(numeral.value) ?? true)) return numeral;
  const found = numeral ? numeral.text.slice(0, 60) : quote(text);
  evaluator.report(
    "invalid-value",
    `${node.label} must be ${wanted}, not ${found}.${numberHint(text)}`,
    node,
  );
  return undefined;
}

/** The items of a list after dropping and splicing, if all are known and `read` accepts them. */
export function itemsOf<T>(
  evaluator: Evaluator,
  list: FieldList,
  max: number,
  textsOf: (field: Field) => string[] | undefined,
  read: (text: string, field: Field) => T | undefined,
): T[] | undefined {
  const groups = list.items.map((field) => ({ field, texts: textsOf(field) }));
  const count = groups.reduce((sum, { texts }) => sum + (texts?.length ?? 0), 0);
  const isKnown = groups.every(({ texts }) => texts);
  if (isKnown && (count === 0 || count > max)) {
    const message = `${list.label} comes to ${countOf(count, "value")}, but must have from 1 to ${grouped(max)}.`;
    return void evaluator.report("invalid-value", message, list.place);
  }
  const items = groups.flatMap(({ field, texts = [] }) =>
    texts.slice(0, max).map((text) => read(text, field)),
  );
  return isKnown && items.every((item) => item !== undefined) ? items : undefined;
}
