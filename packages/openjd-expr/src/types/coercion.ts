// Which types turn into which without being asked: section 1.2.3 of the specification.
import type { DialectRules } from "../common/dialect.js";
import {
  BOOL,
  EMPTY_LIST,
  elementOf,
  FLOAT,
  INT,
  isList,
  isNestedList,
  LIST_INT,
  LIST_TYPES,
  PATH,
  RANGE_EXPR,
  STRING,
} from "./concrete.js";
import { type ExprType, listOf } from "./expr-type.js";

/** Gives the types that a value of type `from` may become, the preferred one first. */
export type Coercion = (from: ExprType) => readonly ExprType[];

function coercion(scalars: [ExprType, ExprType[]][], forItems?: Coercion): Coercion {
  const table = new Map(scalars);
  const options: Coercion = (from) => {
    if (!isList(from)) return table.get(from) ?? [];
    if (from === EMPTY_LIST) return LIST_TYPES;
    const items = (forItems ?? options)(elementOf(from));
    return items.filter((type) => !isNestedList(type)).map(listOf);
  };
  return options;
}

/** The receiver of a method, a property or a subscript: only `[]` adapts. */
export const RECEIVER = coercion([]);

export const OPERAND = coercion(
  [
    [INT, [FLOAT]],
    [PATH, [STRING]],
  ],
  coercion([[INT, [FLOAT]]]),
);

const ARGUMENT = coercion([
  [INT, [FLOAT]],
  [PATH, [STRING]],
  [RANGE_EXPR, [STRING, LIST_INT]],
]);

export const argumentCoercion = (dialect: DialectRules): Coercion =>
  dialect.convertsCollections ? ARGUMENT : OPERAND;

/** The final result. Numbers stay numbers before they become text. */
export const RESULT = coercion([
  [BOOL, [STRING]],
  [INT, [FLOAT, STRING]],
  [FLOAT, [INT, STRING]],
  [PATH, [STRING]],
  [RANGE_EXPR, [STRING, LIST_INT]],
  [STRING, [INT, FLOAT, BOOL, RANGE_EXPR, PATH]],
]);
