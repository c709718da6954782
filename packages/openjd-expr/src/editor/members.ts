import { propertyOf } from "../library/callee.js";
import type { FunctionSignature } from "../library/function-signature.js";
import { accepts, EMPTY_LIST, isList } from "../types/concrete.js";
import type { ExprType } from "../types/expr-type.js";
import type { ExprValue } from "../values/expr-value.js";
import { membersOf } from "../values/value.js";

/** Leaves out the overloads that exist only to refuse a call. */
export function usable(signatures: readonly FunctionSignature[]): FunctionSignature[] {
  return signatures.filter(
    ({ returnType }) => returnType.text !== "noreturn" || signatures.length === 1,
  );
}

/** The overloads that take this value as their receiver, which is never converted. */
export function forReceiver(
  signatures: readonly FunctionSignature[],
  receiver: ExprValue,
): FunctionSignature[] {
  const types = membersOf(receiver.value);
  const fits = (param: ExprType, type: ExprType): boolean =>
    accepts(param, type) || (types.length === 1 && type === EMPTY_LIST && isList(param));
  return usable(signatures).filter(
    ({ paramTypes: [param] }) => param && types.some((type) => fits(param, type)),
  );
}

/** A function as the specification writes it, and a property as `path.stem: string`. */
export function signatureLine(signature: FunctionSignature): string {
  const property = propertyOf(signature.name);
  return property
    ? `${signature.paramTypes[0]}.${property}: ${signature.returnType}`
    : `${signature}`;
}
