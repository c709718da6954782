import { BUILTINS, HOST_BUILTINS } from "../builtins/all.js";
import type { Builtin } from "../builtins/declare.js";
import { PUBLISHED } from "../common/dialect.js";
import { invalidArgument, requireText } from "../common/errors.js";
import { fromOtherCopy, hasMethods } from "../common/other-copy.js";
import { INSPECT } from "../common/printing.js";
import { type PathMappingRule, type PathMappingRuleInput, toRules } from "../paths/path-mapping.js";
import { alternativesOf, combinations, concreteTypesOf } from "../types/concrete.js";
import { type ExprType, toType, unionOf } from "../types/expr-type.js";
import type { ExprInput } from "../values/expr-value.js";
import type { ArgumentsOf } from "./argument-types.js";
import { type CallStyle, isCallable, propertyKey } from "./callee.js";
import {
  customOverload,
  type FunctionDetails,
  type FunctionImpl,
  FunctionSignature,
} from "./function-signature.js";
import { FunctionTable } from "./function-table.js";
import { OverloadSet } from "./overload-set.js";

const tableOf = (builtins: readonly Builtin[]): FunctionTable =>
  new FunctionTable(builtins.map((builtin) => [builtin.name, new OverloadSet(builtin)]));

const joined = (a: FunctionTable, b: FunctionTable): FunctionTable =>
  new FunctionTable([...a.byName, ...b.byName]);

export const DEFAULT_FUNCTIONS = tableOf(BUILTINS);
const HOST_FUNCTIONS = tableOf(HOST_BUILTINS);
const DEFAULT_HOST_FUNCTIONS = joined(DEFAULT_FUNCTIONS, HOST_FUNCTIONS);

const MAX_COMBINATIONS = 1_000_000;

/**
 * The functions, operators and properties that expressions can use. A new one is empty;
 * `getDefaultLibrary()` gives one with the built-ins.
 */
export class FunctionLibrary {
  /** @internal Replaced, never changed, so that copies can share it. */
  functions = new FunctionTable();
  /** @internal */
  pathMappingRules: readonly PathMappingRule[] | "unresolved" | undefined = undefined;

  /**
   * Adds an overload, and returns this library. `__add__` names an operator, and `__property_x__`
   * a property. `impl` should be pure; it is not called while an argument is unresolved. Its
   * arguments get their types from `paramTypes`: for `"path"`, `item()` gives a string.
   */
  register<const Params extends readonly (ExprType | string)[]>(
    name: string,
    paramTypes: Params,
    returnType: ExprType | string,
    impl: (...args: ArgumentsOf<Params>) => ExprInput,
    details: FunctionDetails = {},
  ): this {
    requireText(name, "A function's name");
    if (!/^[a-z_]\w*$/i.test(name)) {
      throw invalidArgument("A function's name has letters, digits and _, and no digit first.");
    }
    const added = customOverload(name, paramTypes, returnType, impl as FunctionImpl, details ?? {});
    // One with the same parameters is replaced.
    const others = this.functions.byName.get(name)?.all ?? [];
    const kept = others.filter(({ params }) => params.join() !== added.params.join());
    this.functions = joined(
      this.functions,
      new FunctionTable([[name, new OverloadSet([...kept, added])]]),
    );
    return this;
  }

  /** Every name in the library, those of operators and properties included. */
  names(): string[] {
    return [...this.functions.byName.keys()];
  }

  /** The overloads of a name; none if it is unknown. */
  getSignatures(name: string): FunctionSignature[] {
    const overloads = this.functions.byName.get(name)?.all ?? [];
    return overloads.map((overload) => new FunctionSignature(name, overload));
  }

  /** The types that a call may return, given the types that each argument may have. */
  getCallReturnTypes(
    name: string,
    argTypes: readonly (Iterable<ExprType | string> | ExprType | string)[],
  ): Set<ExprType> {
    requireText(name, "A function's name");
    if (!Array.isArray(argTypes)) throw invalidArgument("The argument types must be an array.");
    return new Set(this.returnTypes(name, styleOf(name), argTypes.map(typesIn)));
  }

  /** The type of a property, or undefined if values of this type do not have it. */
  getPropertyType(baseType: ExprType | string, propertyName: string): ExprType | undefined {
    const types = this.returnTypes(propertyKey(propertyName), "property", [typesIn(baseType)]);
    return types.length > 0 ? unionOf(types) : undefined;
  }

  /**
   * A copy that also has `apply_path_mapping`, which is only for the worker host. For checking,
   * when the rules are not known yet, `"unresolved"` makes it give an unresolved path.
   */
  withHostContext(
    options: { pathMappingRules?: readonly PathMappingRuleInput[] | "unresolved" } = {},
  ): FunctionLibrary {
    const rules = options?.pathMappingRules ?? [];
    const library = new FunctionLibrary();
    library.pathMappingRules = rules === "unresolved" ? rules : toRules(rules);
    library.functions =
      this.functions === DEFAULT_FUNCTIONS
        ? DEFAULT_HOST_FUNCTIONS
        : joined(HOST_FUNCTIONS, this.functions);
    return library;
  }

  /** Such as `FunctionLibrary(92 names)`. */
  toString(): string {
    return `FunctionLibrary(${this.functions.byName.size} names)`;
  }

  /** The same as `names()`. */
  toJSON(): string[] {
    return this.names();
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  private returnTypes(name: string, style: CallStyle, options: ExprType[][]): ExprType[] {
    if (options.reduce((total, { length }) => total * length, 1) > MAX_COMBINATIONS) {
      throw invalidArgument(`The argument types have over ${MAX_COMBINATIONS} combinations.`);
    }
    const overloads = this.functions.byName.get(name);
    return combinations(options).flatMap((types) => {
      const returns = overloads?.choose(types, style, PUBLISHED)?.returns;
      return returns ? alternativesOf(returns) : [];
    });
  }
}

export function requireLibrary(library: unknown): asserts library is FunctionLibrary {
  if (library instanceof FunctionLibrary) return;
  if (hasMethods(library, "getSignatures", "withHostContext"))
    throw fromOtherCopy("FunctionLibrary");
  throw invalidArgument("The library must be a FunctionLibrary.");
}

function styleOf(name: string): CallStyle {
  if (name === "__getitem__") return "subscript";
  return isCallable(name) ? "function" : "operator";
}

function typesIn(given: Iterable<ExprType | string> | ExprType | string): ExprType[] {
  const isMany = typeof given === "object" && given !== null && Symbol.iterator in given;
  return (isMany ? [...given] : [given]).flatMap((type) => concreteTypesOf(toType(type)));
}

/** A new library with every built-in. What is registered in it affects no other. */
export function getDefaultLibrary(): FunctionLibrary {
  const library = new FunctionLibrary();
  library.functions = DEFAULT_FUNCTIONS;
  return library;
}
