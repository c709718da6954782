// Evaluating with unresolved values. The rule that settles every doubt: checking never refuses
// what some values would let run.
import { ExpressionError } from "../common/errors.js";
import { noOverload } from "../library/call-errors.js";
import type { Callee } from "../library/callee.js";
import type { OverloadSet } from "../library/overload-set.js";
import {
  combinations,
  commonType,
  concreteTypesOf,
  EMPTY_LIST,
  NULLTYPE,
} from "../types/concrete.js";
import { type ExprType, listOf } from "../types/expr-type.js";
import { canBeItem, listTypeFor, mixedItems } from "../values/lists.js";
import { describe, membersOf, Unresolved, type Value } from "../values/value.js";
import type { Run } from "./run.js";

const STEPS_PER_TYPE = 40;
/** Past this many combinations of argument types, the declared results are answer enough. */
const MAX_COMBINATIONS = 2000;

/** No value of any symbol mends these, so they count even in a part that may be skipped. */
const NEVER_SUPPRESSED = /^undefined-|^host-only-function$|^shadowed-name$/;

/** Evaluates a part that an unresolved value may skip. Its error is returned, not thrown. */
export function attempt(run: Run, work: () => Value): Value | ExpressionError {
  const mark = run.memory;
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ExpressionError) || NEVER_SUPPRESSED.test(error.code)) throw error;
    run.exertForError();
    run.observer?.suppressed?.(error);
    return error;
  } finally {
    run.memory = mark;
  }
}

/** The types of what `attempt` gave: none for an error. */
export const typesOfOutcome = (outcome: Value | ExpressionError): readonly ExprType[] =>
  outcome instanceof ExpressionError ? [] : membersOf(outcome);

export function unresolved(run: Run, types: readonly ExprType[]): Unresolved {
  run.exert(STEPS_PER_TYPE + types.length * 2);
  return new Unresolved(types);
}

/** Types a call member by member. It fails only if no combination of members fits. */
export function inferCall(
  run: Run,
  callee: Callee,
  overloads: OverloadSet,
  args: readonly Value[],
): Unresolved {
  const options = args.map(membersOf);
  const count = options.reduce((total, { length }) => total * length, 1);
  // An argument without members never arrives, as with fail().
  if (count === 0) return unresolved(run, []);
  const results: ExprType[] = [];
  if (count > MAX_COMBINATIONS) {
    const declared = overloads.all.filter(({ params }) => params.length === args.length);
    if (declared.length === 0) throw noOverload(callee, overloads, args);
    run.exert(STEPS_PER_TYPE * args.length);
    return unresolved(
      run,
      declared.flatMap(({ returns }) => concreteTypesOf(returns)),
    );
  }
  run.exert(STEPS_PER_TYPE * count * args.length);
  const resultsIfEmpty: ExprType[] = [];
  let fits = false;
  let refusal: unknown;
  for (const types of combinations(options)) {
    const choice = overloads.choose(types, callee.style, run.dialect);
    if (!choice) continue;
    try {
      const result = choice.overload.check?.(run, ...args) ?? choice.returns;
      const ifEmpty = types.some((type, at) => type === EMPTY_LIST && options[at]?.length !== 1);
      (ifEmpty ? resultsIfEmpty : results).push(...concreteTypesOf(result));
      fits = true;
    } catch (error) {
      run.exertForError();
      refusal ??= error;
    }
  }
  if (!fits) throw refusal ?? noOverload(callee, overloads, args);
  return unresolved(run, [...results, ...resultsIfEmpty.filter((type) => isNews(type, results))]);
}

/**
 * A list that may turn out to be [] adds a result only if no other covers it: a sum of floats is a
 * float, though that of [] is the int 0. The item type of [] is nulltype, but no item comes out.
 */
const isNews = (ifEmpty: ExprType, others: readonly ExprType[]): boolean =>
  ifEmpty === EMPTY_LIST ||
  (ifEmpty !== NULLTYPE && !others.some((type) => commonType(type, ifEmpty) === type));

/** The types that a list of these items may have. At least one item is unresolved. */
export function inferList(run: Run, items: readonly Value[]): Unresolved {
  let common: readonly ExprType[] | undefined;
  for (const item of items) {
    const members = membersOf(item);
    const types = members.filter(canBeItem);
    if (members.length === 0) return unresolved(run, []);
    if (types.length === 0) listTypeFor(members[0] ?? NULLTYPE);
    const before = common ?? types;
    run.exert(STEPS_PER_TYPE + before.length * types.length * 4);
    common = [...new Set(before.flatMap((a) => types.flatMap((b) => commonType(a, b) ?? [])))];
    if (common.length === 0) throw mixedItems(new Unresolved(before).constraint, describe(item));
  }
  return unresolved(run, (common ?? []).map(listOf));
}
