import { DEFAULT_MEMORY_LIMIT, DEFAULT_OPERATION_LIMIT } from "../common/budget.js";
import { PUBLISHED } from "../common/dialect.js";
import { ExpressionError, ExprTypeError, invalidArgument, shortened } from "../common/errors.js";
import { pathSyntax } from "../paths/path-syntax.js";
import { type ExprType, toType } from "../types/expr-type.js";
import { Context } from "../values/context.js";
import {
  type ExprInput,
  type ExprValue,
  fromInput,
  targetFor,
  wrap,
} from "../values/expr-value.js";
import { inHostFormat } from "../values/path-values.js";
import { type Known, typeOf } from "../values/value.js";
import { type Body, type Overload, OverloadSet, signatureText } from "./overload-set.js";

/** The body of a caller's own function. Its result is converted to the declared return type. */
export type FunctionImpl = (...args: ExprValue[]) => ExprInput;

/** What an editor shows of a caller's own function. */
export interface FunctionDetails {
  /** One line on what it does. */
  readonly doc?: string;
  /** A name for each parameter. */
  readonly paramNames?: readonly string[];
}

/** One overload of a function, an operator or a property. A library makes these. */
export class FunctionSignature {
  /** Its name in the library, such as `upper`, `__add__` or `__property_stem__`. */
  readonly name: string;
  /** The name of each parameter. */
  readonly paramNames: readonly string[];
  /** The type of each parameter. */
  readonly paramTypes: readonly ExprType[];
  /** The type of the result. */
  readonly returnType: ExprType;
  /** The line that it was registered with. The editor entry's `describeBuiltin` has the built-ins'. */
  readonly doc: string | undefined;
  readonly #overload: Overload;

  /** @internal */
  constructor(name: string, overload: Overload) {
    this.name = name;
    this.paramNames = [...overload.paramNames];
    this.paramTypes = [...overload.params];
    this.returnType = overload.returns;
    this.doc = overload.doc;
    this.#overload = overload;
  }

  /** Calls this overload by itself, with the default options. */
  readonly impl = (...args: ExprInput[]): ExprValue => {
    const values = args.map((arg) => fromInput(arg));
    const types = values.map(typeOf);
    const known = types.every((type) => type.typeCode !== "UNRESOLVED");
    const choice = known && new OverloadSet([this.#overload]).choose(types, "function", PUBLISHED);
    if (!choice)
      throw new ExprTypeError("no-signature", `${this} cannot take (${types.join(", ")}).`);
    const paths = pathSyntax(PUBLISHED);
    const context = new Context(DEFAULT_OPERATION_LIMIT, DEFAULT_MEMORY_LIMIT, PUBLISHED, paths);
    return wrap(choice.body(context, ...(values as Known[])));
  };

  /** As the specification writes it: `upper(s: string) -> string`. */
  toString(): string {
    return signatureText(this.name, this.#overload);
  }
}

export function customOverload(
  name: string,
  paramTypes: readonly (ExprType | string)[],
  returnType: ExprType | string,
  impl: FunctionImpl,
  { doc, paramNames = [] }: FunctionDetails,
): Overload {
  if (!Array.isArray(paramTypes) || typeof impl !== "function") {
    throw invalidArgument("register() takes a name, an array of types, a type and a function.");
  }
  const params = paramTypes.map(toType);
  const returns = toType(returnType);
  const target = targetFor(returns);
  const body: Body = (context, ...args) => {
    try {
      const result = impl(...args.slice(0, params.length).map(wrap));
      return inHostFormat(context, fromInput(result, target));
    } catch (cause) {
      // The function has spent a budget that it shares with its caller, who is out of it too.
      if (
        context.outerCounts &&
        cause instanceof ExpressionError &&
        cause.code === "operation-limit"
      ) {
        throw new ExpressionError(cause.code, cause.message);
      }
      const reason = shortened(cause instanceof Error ? cause.message : String(cause), 2000);
      const error = new ExpressionError("function-failed", `${name}() failed: ${reason}`);
      error.cause = cause;
      throw error;
    }
  };
  const names = params.map((_, index) => paramNames[index] ?? `arg${index + 1}`);
  return { paramNames: names, params, returns, body, isBuiltin: false, doc };
}
