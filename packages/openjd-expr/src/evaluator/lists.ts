// List literals and comprehensions.
import { ExpressionError, ExprTypeError, placed, type Span } from "../common/errors.js";
import { SLOT_BYTES } from "../common/sizes.js";
import { IntRangeExpr } from "../numbers/range.js";
import type { ComprehensionNode } from "../syntax/tree.js";
import { EMPTY_LIST, elementOf, INT, isList, RANGE_EXPR, STRING } from "../types/concrete.js";
import { type ExprType, listOf } from "../types/expr-type.js";
import { listOfItems } from "../values/convert.js";
import { canBeItem, iterate, listTypeFor } from "../values/lists.js";
import type { Target } from "../values/target.js";
import {
  describe,
  type Known,
  List,
  membersOf,
  sizeOf,
  typeOf,
  UNRESOLVED,
  Unresolved,
  type Value,
} from "../values/value.js";
import { type Condition, test } from "./branches.js";
import { type Code, Routine } from "./code.js";
import { attempt, inferList, typesOfOutcome, unresolved } from "./inference.js";
import type { Run } from "./run.js";

/** The level of a node whose value another node uses, and which the target does not reach. */
export const OPERAND = -1;

export interface Item {
  readonly code: Code;
  readonly span: Span;
}

/**
 * The items of a list that is the result (`level` 0), or an item of it (1), are converted one by
 * one to the target's element type, so that `['-q', 5]` can be a list of strings.
 */
function itemTarget({ target }: Run, level: number): Target | undefined {
  if (target === undefined || level === OPERAND) return undefined;
  return level === 0 ? target.items : target.items?.items;
}

function evaluateItem(run: Run, { code, span }: Item, target: Target | undefined): Value {
  const value = code.evaluate(run);
  if (target === undefined) return value;
  try {
    return target.convert(run, value);
  } catch (error) {
    throw placed(error, span);
  }
}

/** `type` is that of every item, or undefined if they differ or there are none. */
function toList(run: Run, items: Value[], type: ExprType | undefined, bytes: number): Value {
  if (type && type !== UNRESOLVED) return new List(listTypeFor(type), items as Known[], bytes);
  if (items.some((item) => item instanceof Unresolved)) return inferList(run, items);
  return listOfItems(run, items as Known[]);
}

export function listCode(codes: readonly Item[], level: number, span: Span): Code {
  return new Routine((run) => {
    try {
      const mark = run.memory;
      run.exert(4 + 2 * codes.length);
      const target = itemTarget(run, level);
      const items = new Array<Value>(codes.length);
      let type: ExprType | undefined;
      let bytes = 0;
      for (let index = 0; index < codes.length; index++) {
        const value = evaluateItem(run, codes[index] as Item, target);
        const own = typeOf(value);
        type = index === 0 || own === type ? own : undefined;
        bytes += SLOT_BYTES + sizeOf(value);
        run.hold(mark + bytes);
        items[index] = value;
      }
      const list = toList(run, items, type, bytes);
      run.hold(mark + sizeOf(list));
      return list;
    } catch (error) {
      throw placed(error, span);
    }
  });
}

export interface Loop {
  readonly node: ComprehensionNode;
  readonly level: number;
  /** Where in `run.variables` the loop variable is. */
  readonly slot: number;
  readonly shadowsLoop: boolean;
  readonly iterable: Code;
  readonly filter: Condition | undefined;
  readonly item: Item;
}

function shadowing({ variable }: ComprehensionNode): ExpressionError {
  const message = `${variable.name} is already in use. Give the loop variable another name.`;
  return new ExpressionError("shadowed-name", message, variable);
}

export function comprehensionCode(loop: Loop): Code {
  const { node } = loop;
  if (loop.shadowsLoop) throw shadowing(node);
  return new Routine((run) => {
    if (run.symbols.slots.has(node.variable.name)) throw shadowing(node);
    try {
      const mark = run.memory;
      run.exert(8);
      run.variables ??= [null];
      const result = runLoop(run, loop, loop.iterable.evaluate(run));
      run.hold(mark + sizeOf(result));
      return result;
    } catch (error) {
      throw placed(error, node);
    }
  });
}

function runLoop(run: Run, loop: Loop, source: Value): Value {
  const { slot, filter, item } = loop;
  const variables = run.variables as Value[];
  if (!(source instanceof List || source instanceof IntRangeExpr)) {
    return inferLoop(run, loop, source);
  }
  const all = iterate(run, source).items;
  const mark = run.memory;
  const target = itemTarget(run, loop.level);
  const items = filter ? [] : new Array<Value>(all.length);
  let type: ExprType | undefined;
  let bytes = 0;
  for (let index = 0, count = 0; index < all.length; index++) {
    variables[slot] = all[index] as Known;
    const kept = filter === undefined ? true : test(run, filter);
    if (kept === false) continue;
    const value = kept === true ? evaluateItem(run, item, target) : kept;
    const own = typeOf(value);
    if (own === UNRESOLVED) return inferLoop(run, loop, source);
    type = count === 0 || own === type ? own : undefined;
    bytes += SLOT_BYTES + sizeOf(value);
    run.hold(mark + bytes);
    items[count++] = value;
  }
  return toList(run, items, type, bytes);
}

/** The types of what a loop over a value of these types would visit. */
export const itemTypesOf = (types: readonly ExprType[]): ExprType[] =>
  types.flatMap((type) => {
    if (type === RANGE_EXPR) return INT;
    return isList(type) && type !== EMPTY_LIST ? elementOf(type) : [];
  });

/** One round with an unresolved item stands for all the rounds. */
function inferLoop(run: Run, { node, level, slot, filter, item }: Loop, source: Value): Value {
  const sourceTypes = membersOf(source);
  const itemTypes = itemTypesOf(sourceTypes);
  if (itemTypes.length === 0) {
    if (sourceTypes.includes(EMPTY_LIST)) return unresolved(run, [EMPTY_LIST]);
    if (sourceTypes.length === 0) return source;
    const type = describe(source);
    const hint =
      type === STRING ? "Use split(), or [s[i] for i in range(len(s))]." : "See range().";
    const message = `A loop goes over a list or a range, not ${type}. ${hint}`;
    throw new ExprTypeError("type-mismatch", message, node.iterable);
  }
  (run.variables as Value[])[slot] = unresolved(run, itemTypes);
  const mayHaveNoRound = source instanceof Unresolved && sourceTypes.some(isList);
  const listTypes = (): Value => {
    const types = membersOf(evaluateItem(run, item, itemTarget(run, level)));
    if (types[0] && !types.some(canBeItem)) listTypeFor(types[0]);
    return unresolved(run, types.filter(canBeItem).map(listOf));
  };
  if (!filter && !mayHaveNoRound) return listTypes();
  const kept =
    !filter || (mayHaveNoRound ? attempt(run, () => test(run, filter)) : test(run, filter));
  const outcome = kept instanceof ExpressionError ? kept : attempt(run, listTypes);
  return unresolved(run, [...typesOfOutcome(outcome), EMPTY_LIST]);
}
