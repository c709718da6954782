import { isBudgetError } from "../common/budget.js";
import { ExpressionError, ExprTypeError } from "../common/errors.js";
import { RESULT } from "../types/coercion.js";
import {
  accepts,
  alternativesOf,
  elementOf,
  FLOAT,
  isList,
  NULLTYPE,
  STRING,
} from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import type { Context } from "./context.js";
import { convert } from "./convert.js";
import { describe, typeOf, Unresolved, type Value } from "./value.js";

/** The type that a result must have, and how values of each type get there. */
export class Target {
  /** The target of a list literal's items, if the type has exactly one list in it. */
  readonly items: Target | undefined;
  private readonly routes: (readonly ExprType[] | undefined)[] = [];

  constructor(readonly type: ExprType) {
    const [list, another] = alternativesOf(type).filter(isList);
    this.items = list && !another ? new Target(elementOf(list)) : undefined;
  }

  convert(context: Context, value: Value): Value {
    if (value instanceof Unresolved) return this.convertUnresolved(value);
    const routes = this.routesFrom(typeOf(value));
    let failure: unknown;
    for (const route of routes) {
      try {
        return convert(context, value, route);
      } catch (error) {
        if (isBudgetError(error) || !(error instanceof ExpressionError)) throw error;
        context.exertForError();
        failure ??= error;
      }
    }
    throw failure ?? this.mismatch(value);
  }

  private convertUnresolved(value: Unresolved): Unresolved {
    if (value.members.every((member) => accepts(this.type, member))) return value;
    const types = value.members.flatMap((member) => this.routesFrom(member));
    if (types.length === 0) throw this.mismatch(value);
    return new Unresolved(types);
  }

  /** The types to try in turn. */
  private routesFrom(from: ExprType): readonly ExprType[] {
    this.routes[from.id] ??= accepts(this.type, from)
      ? [from]
      : RESULT(from)
          .filter((type) => accepts(this.type, type))
          .slice(0, canFail(from) ? undefined : 1);
    return this.routes[from.id] as readonly ExprType[];
  }

  private mismatch(value: Value): ExprTypeError {
    const found = describe(value);
    let hint = "";
    if (found === NULLTYPE) hint = " Give a value for that case, as in x or 'default'.";
    else if (isList(found) && accepts(this.type, STRING)) hint = " Use join() or string().";
    return new ExprTypeError(
      "type-mismatch",
      `Expected ${this.type}, but this is ${found}.${hint}`,
    );
  }
}

const canFail = (from: ExprType): boolean =>
  isList(from) ? canFail(elementOf(from)) : from === STRING || from === FLOAT;
