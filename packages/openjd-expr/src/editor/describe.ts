import type { About } from "../library/about.js";
import type { FunctionSignature } from "../library/function-signature.js";
import { ABOUT_TABLE } from "./about-table.js";

const BY_NAME = new Map(ABOUT_TABLE);

/** The doc and example of a built-in, by its name in a library: `upper`, `__property_stem__`. */
export function describeBuiltin(name: string): About | undefined {
  return BY_NAME.get(name);
}

export const docOf = (signature: FunctionSignature): string | undefined =>
  signature.doc ?? describeBuiltin(signature.name)?.doc;
