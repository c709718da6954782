// The types that a value can have, and how they relate to the types that signatures declare.
import { ExprType, listOf } from "./expr-type.js";

export const { BOOL, INT, FLOAT, STRING, PATH, RANGE_EXPR, NULLTYPE, EMPTY_LIST } = ExprType;
export const { LIST_INT, LIST_STRING } = ExprType;

const SCALARS = [INT, FLOAT, BOOL, RANGE_EXPR, PATH, STRING, NULLTYPE];
const FLAT_LISTS = SCALARS.map(listOf);

/** Every list type, in the order in which a conversion prefers them. */
export const LIST_TYPES: readonly ExprType[] = [...FLAT_LISTS, ...FLAT_LISTS.map(listOf)];
export const CONCRETE_TYPES: readonly ExprType[] = [...SCALARS, ...LIST_TYPES];

export const isList = (type: ExprType): boolean => type.typeCode === "LIST";
export const elementOf = (list: ExprType): ExprType => list.typeParams[0] as ExprType;
export const isNestedList = (type: ExprType): boolean => isList(type) && isList(elementOf(type));

/** The members of a union, or the type itself. */
export const alternativesOf = (type: ExprType): readonly ExprType[] =>
  type.typeCode === "UNION" ? type.typeParams : [type];

export const isVariable = (type: ExprType): boolean => type.typeCode.startsWith("TYPEVAR");

/** Whether a value of type `concrete` is a `declared` as it stands. A variable takes anything. */
export function accepts(declared: ExprType, concrete: ExprType): boolean {
  if (declared === concrete) return true;
  switch (declared.typeCode) {
    case "LIST":
      return isList(concrete) && accepts(elementOf(declared), elementOf(concrete));
    case "UNION":
    case "UNRESOLVED":
      return declared.typeParams.some((member) => accepts(member, concrete));
    default:
      return declared.typeCode === "ANY" || isVariable(declared);
  }
}

/** The concrete types that `declared` stands for. */
export function concreteTypesOf(declared: ExprType): readonly ExprType[] {
  if (CONCRETE_TYPES.includes(declared)) return [declared];
  return CONCRETE_TYPES.filter((type) => accepts(declared, type));
}

/** The type in which values of both can share a list. It is always one of the two. */
export function commonType(a: ExprType, b: ExprType): ExprType | undefined {
  if (widens(a, b)) return b;
  return widens(b, a) ? a : undefined;
}

function widens(from: ExprType, to: ExprType): boolean {
  if (from === to || (from === INT && to === FLOAT) || (from === PATH && to === STRING))
    return true;
  if (!isList(from) || !isList(to)) return false;
  return from === EMPTY_LIST || widens(elementOf(from), elementOf(to));
}

/** Every way to pick one type from each list. */
export function combinations(options: readonly (readonly ExprType[])[]): ExprType[][] {
  let found: ExprType[][] = [[]];
  for (const types of options) {
    const [only] = types;
    if (only && types.length === 1) for (const each of found) each.push(only);
    else found = found.flatMap((each) => types.map((type) => [...each, type]));
  }
  return found;
}
