import { type CallStyle, isCallable, operatorKey, propertyOf } from "./callee.js";
import type { OverloadSet } from "./overload-set.js";

/** What an evaluation sees of a `FunctionLibrary`. It never changes, so call sites can cache by it. */
export class FunctionTable {
  /** By the specification's names, such as `__add__` and `__property_stem__`. */
  readonly byName: ReadonlyMap<string, OverloadSet>;
  /** By the names that expressions use. */
  readonly properties = new Map<string, OverloadSet>();

  constructor(entries: Iterable<readonly [string, OverloadSet]> = []) {
    this.byName = new Map(entries);
    for (const [key, overloads] of this.byName) {
      const property = propertyOf(key);
      if (property) this.properties.set(property, overloads);
    }
  }

  find(style: CallStyle, name: string, argCount: number): OverloadSet | undefined {
    if (style === "operator") return this.byName.get(operatorKey(name, argCount));
    if (style === "subscript") return this.byName.get("__getitem__");
    if (style === "property") return this.properties.get(name);
    return isCallable(name) ? this.byName.get(name) : undefined;
  }
}
