import type { ParameterConstraints, ParameterDefinition } from "./definition.js";

/** One definition that allows just what both do. The later one decides all but the constraints. */
export function mergeDefinitions(
  earlier: ParameterDefinition,
  later: ParameterDefinition,
): ParameterDefinition {
  const constraints = tighter(earlier, later);
  const gainsChoices = constraints.allowedValues && !later.allowedValues;
  const { userInterface } = later;
  const control =
    gainsChoices && userInterface.control !== "HIDDEN" ? "DROPDOWN_LIST" : userInterface.control;
  return { ...earlier, ...later, ...constraints, userInterface: { ...userInterface, control } };
}

function tighter(a: ParameterConstraints, b: ParameterConstraints): ParameterConstraints {
  const both = <T>(x: T | undefined, y: T | undefined, join: (x: T, y: T) => T): T | undefined =>
    x === undefined || y === undefined ? (x ?? y) : join(x, y);
  const larger = <T extends number | bigint>(x: T, y: T): T => (x > y ? x : y);
  const smaller = <T extends number | bigint>(x: T, y: T): T => (x < y ? x : y);
  const common = <T>(x: readonly T[], y: readonly T[]): readonly T[] => {
    const allowed = new Set(x);
    return y.filter((value) => allowed.has(value));
  };
  const merged = {
    allowedValues: both(a.allowedValues, b.allowedValues, common),
    minValue: both(a.minValue, b.minValue, larger),
    maxValue: both(a.maxValue, b.maxValue, smaller),
    minLength: both(a.minLength, b.minLength, larger),
    maxLength: both(a.maxLength, b.maxLength, smaller),
    item: both(a.item, b.item, tighter),
  };
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined));
}

/** Whether the constraints contradict each other. */
export function allowsNothing(constraints: ParameterConstraints): boolean {
  const {
    minValue = -Infinity,
    maxValue = Infinity,
    minLength = 0,
    maxLength = Infinity,
  } = constraints;
  return minValue > maxValue || minLength > maxLength || constraints.allowedValues?.length === 0;
}
