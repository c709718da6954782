// List literals and comprehensions.
import { ExpressionError, ExprTypeError, placed, type Span } from "../errors.js";
import type { ComprehensionNode } from "../syntax/tree.js";
import { EMPTY_LIST, elementOf, INT, isList, RANGE_EXPR, STRING } from "../types/concrete.js";
import { type ExprType, listOf } from "../types/expr-type.js";
import { listOfItems } from "../values/convert.js";
import { canBeItem, iterate, listTypeFor } from "../values/lists.js";
import { IntRangeExpr } from "../values/range.js";
import {
  describe,
  type Known,
  List,
  membersOf,
  SLOT_BYTES,
  sizeOf,
  Unresolved,
  type Value,
} from "../values/value.js";
import { attempt, inferList, typesOfOutcome, unresolved } from "./inference.js";
import type { Code, Run } from "./run.js";

/**
 * Code for an item of a list that is the result (`level` 0) or an item of the result (1).
 * It converts the item to the target's element type, so that `['-q', 5]` can be a list of strings.
 */
export function targetedItemCode(code: Code, level: number, span: Span): Code {
  return (run) => {
    const value = code(run);
    const target = level === 0 ? run.target?.items : run.target?.items?.items;
    if (!target) return value;
    try {
      return target.convert(run, value);
    } catch (error) {
      throw placed(error, span);
    }
  };
}

export function listCode(codes: readonly Code[], span: Span): Code {
  return (run) => {
    try {
      const mark = run.memory;
      run.exert(4 + 2 * codes.length);
      const items: Value[] = [];
      let bytes = 0;
      let known = true;
      for (const code of codes) {
        const item = code(run);
        known &&= !(item instanceof Unresolved);
        bytes += SLOT_BYTES + sizeOf(item);
        run.hold(mark + bytes);
        items.push(item);
      }
      const list = known ? listOfItems(run, items as Known[], bytes) : inferList(run, items);
      run.hold(mark + sizeOf(list));
      return list;
    } catch (error) {
      throw placed(error, span);
    }
  };
}

export interface Loop {
  readonly node: ComprehensionNode;
  /** Where in `run.variables` the loop variable is. */
  readonly slot: number;
  readonly shadowsLoop: boolean;
  readonly iterable: Code;
  readonly filter: Code | undefined;
  readonly item: Code;
}

export function comprehensionCode(loop: Loop): Code {
  const { node } = loop;
  const { name } = node.variable;
  return (run) => {
    if (loop.shadowsLoop || run.symbols.slots.has(name)) {
      const message = `${name} is already in use. Give the loop variable another name.`;
      throw new ExpressionError("shadowed-name", message, node.variable);
    }
    try {
      const mark = run.memory;
      run.exert(8);
      run.variables ??= [];
      const result = runLoop(run, loop, loop.iterable(run));
      run.hold(mark + sizeOf(result));
      return result;
    } catch (error) {
      throw placed(error, node);
    }
  };
}

function runLoop(run: Run, loop: Loop, source: Value): Value {
  const { slot, filter, item } = loop;
  const variables = run.variables as Value[];
  if (!(source instanceof List || source instanceof IntRangeExpr)) {
    return inferLoop(run, loop, source);
  }
  const list = iterate(run, source);
  const base = run.memory;
  const items: Known[] = [];
  let bytes = 0;
  for (const each of list.items) {
    variables[slot] = each;
    const kept = filter ? filter(run) : true;
    if (kept === false) continue;
    const value = kept === true ? item(run) : kept;
    if (typeof value === "object" && value instanceof Unresolved)
      return inferLoop(run, loop, source);
    bytes += SLOT_BYTES + sizeOf(value);
    run.hold(base + bytes);
    items.push(value);
  }
  return listOfItems(run, items, bytes);
}

/** The types of what a loop over a value of these types would visit. */
export const itemTypesOf = (types: readonly ExprType[]): ExprType[] =>
  types.flatMap((type) => {
    if (type === RANGE_EXPR) return INT;
    return isList(type) && type !== EMPTY_LIST ? elementOf(type) : [];
  });

/** One round with an unresolved item stands for all the rounds. */
function inferLoop(run: Run, { node, slot, filter, item }: Loop, source: Value): Value {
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
  const listTypes: Code = () => {
    const types = membersOf(item(run));
    if (types[0] && !types.some(canBeItem)) listTypeFor(types[0]);
    return unresolved(run, types.filter(canBeItem).map(listOf));
  };
  if (!filter && !mayHaveNoRound) return listTypes(run);
  const kept = !filter || (mayHaveNoRound ? attempt(run, filter) : filter(run));
  const outcome = kept instanceof ExpressionError ? kept : attempt(run, listTypes);
  return unresolved(run, [...typesOfOutcome(outcome), EMPTY_LIST]);
}
