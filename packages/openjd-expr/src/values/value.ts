// What the evaluator works on. Null, bools, ints and strings are JavaScript's own.

import { BIGINT_BYTES, LIST_BYTES, PATH_BYTES, SLOT_BYTES, STRING_BYTES } from "../common/sizes.js";
import type { Float } from "../numbers/float.js";
import type { Int } from "../numbers/int.js";
import type { IntRangeExpr } from "../numbers/range.js";
import type { PurePath } from "../paths/pure-path.js";
import {
  BOOL,
  CONCRETE_TYPES,
  EMPTY_LIST,
  INT,
  isList,
  NULLTYPE,
  PATH,
  STRING,
} from "../types/concrete.js";
import { ExprType, unionOf } from "../types/expr-type.js";

export type Known = null | boolean | Int | string | Float | Path | IntRangeExpr | List;
export type Value = Known | Unresolved;

/** A path keeps its text while it is only copied, and is taken apart when first asked. */
export class Path {
  constructor(
    readonly text: string,
    public parsed?: PurePath,
  ) {}

  get type(): ExprType {
    return PATH;
  }

  get bytes(): number {
    return PATH_BYTES + this.text.length;
  }

  toString(): string {
    return this.text;
  }
}

export class List<Item extends Known = Known> {
  /** Its size with everything in it. An item that is there twice counts twice. */
  readonly bytes: number;

  constructor(
    readonly type: ExprType,
    readonly items: readonly Item[],
    itemBytes = sizeOfItems(items),
  ) {
    this.bytes = LIST_BYTES + itemBytes;
  }

  get itemBytes(): number {
    return this.bytes - LIST_BYTES;
  }
}

/** What `typeOf` gives for every unresolved value, so that no overload is chosen for one. */
export const UNRESOLVED = new ExprType("unresolved");

/** A value that is not known yet, and the concrete types that it may turn out to have. */
export class Unresolved {
  readonly type = UNRESOLVED;
  readonly bytes = 0;
  readonly members: readonly ExprType[];

  constructor(
    members: Iterable<ExprType>,
    private readonly declared?: ExprType,
  ) {
    this.members = [...new Set(members)];
  }

  /** The members as one type. `[]` is left out beside other lists, since it fits them all. */
  get constraint(): ExprType {
    const { members, declared } = this;
    if (declared) return declared;
    if (members.length === CONCRETE_TYPES.length) return ExprType.ANY;
    const shown = members.filter((type) => type !== EMPTY_LIST);
    return unionOf(shown.some(isList) ? shown : members);
  }
}

export function typeOf(value: Value): ExprType {
  if (typeof value === "number") return INT;
  if (typeof value === "string") return STRING;
  if (typeof value === "object") return value === null ? NULLTYPE : value.type;
  return typeof value === "boolean" ? BOOL : INT;
}

/** The concrete types that a value has or may have. */
export const membersOf = (value: Value): readonly ExprType[] =>
  value instanceof Unresolved ? value.members : [typeOf(value)];

/** A value's type as a message names it. */
export const describe = (value: Value): ExprType =>
  value instanceof Unresolved ? value.constraint : typeOf(value);

export function sizeOf(value: Value): number {
  if (typeof value === "number") return 0;
  if (typeof value === "string") return STRING_BYTES + value.length;
  if (typeof value !== "object") return typeof value === "bigint" ? BIGINT_BYTES : 0;
  return value === null ? 0 : value.bytes;
}

function sizeOfItems(items: readonly Known[]): number {
  let bytes = items.length * SLOT_BYTES;
  for (let index = 0; index < items.length; index++) bytes += sizeOf(items[index] as Known);
  return bytes;
}
