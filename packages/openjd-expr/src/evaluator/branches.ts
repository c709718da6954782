// The parts of the language that may skip an operand: if, and, or, and chained comparisons.

import { isBudgetError } from "../common/budget.js";
import { ExpressionError, ExprTypeError, type Span, shortened } from "../common/errors.js";
import { BOOL, NULLTYPE } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import { describe, membersOf, Unresolved, type Value } from "../values/value.js";
import type { CallSite } from "./call-site.js";
import { type Code, Routine } from "./code.js";
import { attempt, typesOfOutcome, unresolved } from "./inference.js";
import type { Run } from "./run.js";

const TESTS: Readonly<Partial<Record<string, string>>> = {
  STRING: "x != ''",
  PATH: "string(x) != ''",
  INT: "x != 0",
  FLOAT: "x != 0",
  LIST: "len(x) > 0",
  RANGE_EXPR: "len(x) > 1",
};

export interface Condition {
  readonly code: Code;
  readonly span: Span;
}

/** Gives a bool, or an unresolved value that may be one. */
export function test(run: Run, { code, span }: Condition): Value {
  const value = code.evaluate(run);
  return typeof value === "boolean" ? value : possibleBool(value, span);
}

function possibleBool(value: Value, span: Span): Value {
  const types = membersOf(value);
  if (types.includes(BOOL) || types.length === 0) return value;
  const type = describe(value);
  const hint = `Compare it, as in ${TESTS[type.typeCode] ?? "x != null"}.`;
  throw new ExprTypeError(
    "type-mismatch",
    `A condition must be a bool, not ${type}. ${hint}`,
    span,
  );
}

export interface Branch {
  readonly condition: Condition;
  readonly value: Code;
}

export function conditionalCode(branches: readonly Branch[], otherwise: Code, span: Span): Code {
  return new Routine((run) => {
    run.exert(branches.length);
    for (let index = 0; index < branches.length; index++) {
      const branch = branches[index] as Branch;
      const taken = test(run, branch.condition);
      if (taken === true) return branch.value.evaluate(run);
      if (taken !== false) return inferBranches(run, branches.slice(index), otherwise, span);
    }
    return otherwise.evaluate(run);
  });
}

const attemptCode = (run: Run, code: Code): Value | ExpressionError =>
  attempt(run, () => code.evaluate(run));

/** The first condition is unresolved, so any branch from there on may be the one. */
function inferBranches(run: Run, branches: readonly Branch[], otherwise: Code, span: Span): Value {
  const outcomes: (Value | ExpressionError)[] = [];
  const reachesElse = branches.every(({ condition, value }, index) => {
    const taken = index === 0 ? undefined : attempt(run, () => test(run, condition));
    if (taken instanceof ExpressionError) outcomes.push(taken);
    else if (taken !== false) outcomes.push(attemptCode(run, value));
    return taken !== true && !(taken instanceof ExpressionError);
  });
  if (reachesElse) outcomes.push(attemptCode(run, otherwise));
  if (!outcomes.every((outcome) => outcome instanceof ExpressionError)) {
    return unresolved(run, outcomes.flatMap(typesOfOutcome));
  }
  const reasons = outcomes
    .slice(0, 4)
    .map(({ message }, index) => `(${index + 1}) ${shortened(message, 400)}`);
  const message = `Every branch fails. ${reasons.join(" ")}`;
  throw outcomes.find(isBudgetError) ?? new ExpressionError("every-branch-fails", message, span);
}

const isTruthy = (value: Value): boolean => value !== false && value !== null;

/** `a and b and c`, or the same with `or`. The result is one of the operands. */
export function logicCode(isAnd: boolean, operands: readonly Code[]): Code {
  const last = operands.length - 1;
  return new Routine((run) => {
    const mark = run.memory;
    run.exert(last);
    for (let index = 0; index < last; index++) {
      const value = (operands[index] as Code).evaluate(run);
      if (typeof value !== "boolean" && value instanceof Unresolved) {
        return inferLogic(run, isAnd, value, operands.slice(index + 1));
      }
      if (isTruthy(value) !== isAnd) return value;
      run.memory = mark;
    }
    return (operands[last] as Code).evaluate(run);
  });
}

const mayBeFalsy = (type: ExprType): boolean => type === BOOL || type === NULLTYPE;
const mayBeTruthy = (type: ExprType): boolean => type !== NULLTYPE;

function inferLogic(run: Run, isAnd: boolean, first: Unresolved, rest: readonly Code[]): Value {
  const [stops, goesOn] = isAnd ? [mayBeFalsy, mayBeTruthy] : [mayBeTruthy, mayBeFalsy];
  // The types with which the chain may have stopped before `value`.
  const stopped = new Set<ExprType>();
  let value: Value = first;
  for (const operand of rest) {
    if (value instanceof Unresolved) {
      if (!value.members.some(goesOn)) break;
      run.exert(value.members.length + 8);
      for (const type of value.members.filter(stops)) stopped.add(type);
    } else if (isTruthy(value) !== isAnd) {
      break;
    }
    const outcome: Value | ExpressionError =
      stopped.size > 0 ? attemptCode(run, operand) : operand.evaluate(run);
    if (outcome instanceof ExpressionError) return unresolved(run, [...stopped]);
    value = outcome;
  }
  // `x and false` is false whatever the bool x is.
  const sameEitherWay = value === !isAnd && stopped.size === 1 && stopped.has(BOOL);
  if (stopped.size === 0 || sameEitherWay) return value;
  return unresolved(run, [...stopped, ...membersOf(value)]);
}

export interface Comparison {
  readonly site: CallSite;
  readonly operand: Code;
  /** `a in b` is `__contains__(b, a)`. */
  readonly swapped: boolean;
}

/** `a < b < c` is `a < b and b < c`, with `b` evaluated once. */
export function comparisonCode(first: Code, comparisons: readonly Comparison[]): Code {
  return new Routine((run) => {
    const mark = run.memory;
    let left = first.evaluate(run);
    let result: Value = true;
    for (const comparison of comparisons) {
      const maySkip: boolean = result !== true;
      const before = run.memory;
      const right = maySkip
        ? attemptCode(run, comparison.operand)
        : comparison.operand.evaluate(run);
      if (maySkip && right instanceof ExpressionError) break;
      // The right operand stays live, for the next comparison.
      const kept = mark + run.memory - before;
      const compare = maySkip ? attemptToCompare : compareNow;
      const outcome: Value | ExpressionError = compare(run, comparison, kept, left, right as Value);
      if (maySkip && outcome instanceof ExpressionError) break;
      if (!maySkip || outcome === false) result = outcome as Value;
      if (outcome === false) break;
      left = right as Value;
    }
    run.memory = mark;
    return result;
  });
}

const compareNow = (
  run: Run,
  { site, swapped }: Comparison,
  mark: number,
  a: Value,
  b: Value,
): Value => (swapped ? site.call(run, mark, b, a) : site.call(run, mark, a, b));

const attemptToCompare = (...args: Parameters<typeof compareNow>): Value | ExpressionError =>
  attempt(args[0], () => compareNow(...args));
