import { invalidArgument, quoted, requireText } from "../common/errors.js";
import { type ExprInput, type ExprValue, fromInput, wrap } from "./expr-value.js";
import type { Value } from "./value.js";

/** Symbols by name. A name may be dotted, and a value may be a further set of symbols. */
export interface Symbols {
  /** A value, or the symbols under this name. */
  readonly [name: string]: ExprInput | Symbols | SymbolTable;
}

/** In `slots`, a name such as `Param` that has symbols under it and no value of its own. */
export const GROUP = -1;

const MAX_NAME_LENGTH = 4096;

function isSymbols(value: unknown): value is Symbols | SymbolTable {
  if (typeof value !== "object" || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return value instanceof SymbolTable || !prototype || !Object.getPrototypeOf(prototype);
}

/** The names that expressions can use, and their values. */
export class SymbolTable {
  // The table is flat, so that an expression can remember the slot in which it found a name.
  /** @internal */
  readonly slots = new Map<string, number>();
  /** @internal */
  readonly keys: string[] = [];
  /** @internal */
  readonly values: Value[] = [];

  /** An empty table, or one with a copy of the given symbols. */
  constructor(source: Symbols | SymbolTable = {}) {
    if (!isSymbols(source)) throw invalidArgument("Symbols are a plain object or a SymbolTable.");
    this.add("", source);
  }

  /** Gives a name its value, or adds symbols under it. Returns this table. */
  set(name: string, value: ExprInput | Symbols | SymbolTable): this {
    requireText(name, "A symbol's name");
    if (name.length > MAX_NAME_LENGTH) {
      throw invalidArgument(`A symbol's name has ${MAX_NAME_LENGTH} characters at most.`);
    }
    if (isSymbols(value)) this.add(`${name}.`, value);
    else this.store(name, fromInput(value));
    return this;
  }

  /** The value of a name; for one such as `Param`, a copy of the symbols under it. */
  get(name: string): ExprValue | SymbolTable | undefined {
    const slot = this.slots.get(name);
    if (slot === undefined) return undefined;
    if (slot !== GROUP) return wrap(this.values[slot] as Value);
    const group = new SymbolTable();
    for (const [index, key] of this.keys.entries()) {
      if (!key.startsWith(`${name}.`)) continue;
      group.store(key.slice(name.length + 1), this.values[index] as Value);
    }
    return group;
  }

  /** Whether the name has a value, or symbols under it. */
  has(name: string): boolean {
    return this.slots.has(name);
  }

  /** The dotted name of every value, in the order in which they were added. */
  names(): string[] {
    return [...this.keys];
  }

  private add(prefix: string, source: Symbols | SymbolTable): void {
    if (source instanceof SymbolTable) {
      for (const [slot, key] of source.names().entries()) {
        this.store(prefix + key, source.values[slot] as Value);
      }
    } else {
      for (const key of Object.keys(source)) this.set(prefix + key, source[key] as ExprInput);
    }
  }

  private store(name: string, value: Value): void {
    const slot = this.slots.get(name);
    if (slot === GROUP) throw conflict(name);
    if (slot !== undefined) {
      this.values[slot] = value;
      return;
    }
    for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
      const group = name.slice(0, dot);
      if ((this.slots.get(group) ?? GROUP) !== GROUP) throw conflict(group);
      this.slots.set(group, GROUP);
    }
    this.slots.set(name, this.keys.length);
    this.keys.push(name);
    this.values.push(value);
  }
}

const conflict = (name: string): Error =>
  invalidArgument(`${quoted(name)} cannot have both a value and symbols under it.`);
