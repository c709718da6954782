// The parts of the language that may skip an operand: if, and, or, and chained comparisons.
import { ExpressionError, ExprTypeError, type Span, shortened } from "../errors.js";
import { BOOL, NULLTYPE } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import { describe, membersOf, Unresolved, type Value } from "../values/value.js";
import { isBudgetError } from "./budget.js";
import { attempt, typesOfOutcome, unresolved } from "./inference.js";
import type { Code, Run } from "./run.js";

const TESTS: Readonly<Partial<Record<string, string>>> = {
  STRING: "x != ''",
  PATH: "string(x) != ''",
  INT: "x != 0",
  FLOAT: "x != 0",
  LIST: "len(x) > 0",
  RANGE_EXPR: "len(x) > 1",
};

/** Code that gives a bool, or an unresolved value that may be one. */
export function conditionCode(code: Code, span: Span): Code {
  return (run) => {
    const value = code(run);
    if (typeof value === "boolean") return value;
    const types = membersOf(value);
    if (types.includes(BOOL) || types.length === 0) return value;
    const type = describe(value);
    const hint = `Compare it, as in ${TESTS[type.typeCode] ?? "x != null"}.`;
    throw new ExprTypeError(
      "type-mismatch",
      `A condition must be a bool, not ${type}. ${hint}`,
      span,
    );
  };
}

export interface Branch {
  readonly condition: Code;
  readonly value: Code;
}

export function conditionalCode(branches: readonly Branch[], otherwise: Code, span: Span): Code {
  return (run) => {
    run.exert(branches.length);
    for (let index = 0; index < branches.length; index++) {
      const branch = branches[index] as Branch;
      const taken = branch.condition(run);
      if (taken === true) return branch.value(run);
      if (taken !== false) return inferBranches(run, branches.slice(index), otherwise, span);
    }
    return otherwise(run);
  };
}

/** The first condition is unresolved, so any branch from there on may be the one. */
function inferBranches(run: Run, branches: readonly Branch[], otherwise: Code, span: Span): Value {
  const outcomes: (Value | ExpressionError)[] = [];
  const reachesElse = branches.every(({ condition, value }, index) => {
    const taken = index === 0 ? undefined : attempt(run, condition);
    if (taken instanceof ExpressionError) outcomes.push(taken);
    else if (taken !== false) outcomes.push(attempt(run, value));
    return taken !== true && !(taken instanceof ExpressionError);
  });
  if (reachesElse) outcomes.push(attempt(run, otherwise));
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
  return (run) => {
    const mark = run.memory;
    run.exert(last);
    for (let index = 0; index < last; index++) {
      const value = (operands[index] as Code)(run);
      if (typeof value === "object" && value instanceof Unresolved) {
        return inferLogic(run, isAnd, value, operands.slice(index + 1));
      }
      if (isTruthy(value) !== isAnd) return value;
      run.memory = mark;
    }
    return (operands[last] as Code)(run);
  };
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
      stopped.size > 0 ? attempt(run, operand) : operand(run);
    if (outcome instanceof ExpressionError) return unresolved(run, [...stopped]);
    value = outcome;
  }
  // `x and false` is false whatever the bool x is.
  const sameEitherWay = value === !isAnd && stopped.size === 1 && stopped.has(BOOL);
  if (stopped.size === 0 || sameEitherWay) return value;
  return unresolved(run, [...stopped, ...membersOf(value)]);
}

export interface Comparison {
  readonly operand: Code;
  readonly compare: (run: Run, mark: number, left: Value, right: Value) => Value;
}

/** `a < b < c` is `a < b and b < c`, with `b` evaluated once. */
export function comparisonCode(first: Code, comparisons: readonly Comparison[]): Code {
  return (run) => {
    const mark = run.memory;
    let left = first(run);
    let result: Value = true;
    for (const { operand, compare } of comparisons) {
      const step: Code = () => {
        const before = run.memory;
        const right = operand(run);
        const outcome = compare(run, mark + run.memory - before, left, right);
        left = right;
        return outcome;
      };
      const outcome: Value | ExpressionError = result === true ? step(run) : attempt(run, step);
      if (outcome instanceof ExpressionError) break;
      if (outcome !== true) result = outcome;
      if (outcome === false) break;
    }
    run.memory = mark;
    return result;
  };
}
