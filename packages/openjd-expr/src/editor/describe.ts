import { BUILTINS, HOST_BUILTINS } from "../builtins/all.js";
import type { About } from "../builtins/declare.js";
import type { FunctionSignature } from "../library/function-signature.js";

const BY_NAME = new Map([...BUILTINS, ...HOST_BUILTINS].map(({ name, about }) => [name, about]));

/** The doc and example of a built-in, by its name in a library: `upper`, `__property_stem__`. */
export function describeBuiltin(name: string): About | undefined {
  return BY_NAME.get(name);
}

export const docOf = (signature: FunctionSignature): string | undefined =>
  signature.doc ?? describeBuiltin(signature.name)?.doc;
