import { invalidArgument, quoted, requireText } from "../common/errors.js";
import { hasMethods } from "../common/other-copy.js";
import { INSPECT, type Inspect } from "../common/printing.js";
import { type ExprInput, type ExprJson, type ExprValue, fromInput, wrap } from "./expr-value.js";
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
  return value instanceof SymbolTable || isPlainObject(value) || isOtherTable(value);
}

function isPlainObject(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** The table of another installed copy, which is read through its public methods. */
const isOtherTable = (value: object): value is SymbolTable => hasMethods(value, "names", "get");

/** The names that expressions can use, and their values. */
export class SymbolTable {
  // The table is flat, so that an expression can remember the slot in which it found a name.
  /** @internal */
  readonly slots = new Map<string, number>();
  /** @internal */
  readonly keys: string[] = [];
  /** @internal */
  readonly values: Value[] = [];
  /** The tables that `get` has given for names such as `Param`, by that name and a dot. */
  private groups: Map<string, SymbolTable> | undefined = undefined;
  /** For such a table: the table that it is a part of, and its place there. */
  private owner: { readonly table: SymbolTable; readonly prefix: string } | undefined = undefined;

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

  /**
   * The value of a name. For a name such as `Param` it gives the symbols under it, as a table that
   * stays a part of this one: what is set in either shows in both.
   */
  get(name: string): ExprValue | SymbolTable | undefined {
    const slot = this.slots.get(name);
    if (slot === undefined) return undefined;
    if (slot !== GROUP) return wrap(this.values[slot] as Value);
    const { owner } = this;
    return owner ? owner.table.get(owner.prefix + name) : this.group(`${name}.`);
  }

  /** Whether the name has a value, or symbols under it. */
  has(name: string): boolean {
    return this.slots.has(name);
  }

  /** The dotted name of every value, in the order in which they were added. */
  names(): string[] {
    return [...this.keys];
  }

  /** The values by their dotted names, each as `ExprValue` gives it for JSON. */
  toJSON(): Record<string, ExprJson> {
    return Object.fromEntries(this.entries().map(([name, value]) => [name, value.toJSON()]));
  }

  /** The same as JSON text. */
  toString(): string {
    return JSON.stringify(this);
  }

  /** @internal */
  [INSPECT](_depth: number, options: unknown, inspect: Inspect): string {
    return `SymbolTable ${inspect(Object.fromEntries(this.entries()), options)}`;
  }

  private entries(): [name: string, value: ExprValue][] {
    return this.keys.map((name, slot) => [name, wrap(this.values[slot] as Value)]);
  }

  private group(prefix: string): SymbolTable {
    this.groups ??= new Map();
    const known = this.groups.get(prefix);
    if (known) return known;
    const group = new SymbolTable();
    for (const [slot, key] of this.keys.entries()) {
      if (key.startsWith(prefix)) group.keep(key.slice(prefix.length), this.values[slot] as Value);
    }
    group.owner = { table: this, prefix };
    this.groups.set(prefix, group);
    return group;
  }

  private add(prefix: string, source: Symbols | SymbolTable): void {
    if (source instanceof SymbolTable) {
      for (const [slot, key] of source.names().entries()) {
        this.store(prefix + key, source.values[slot] as Value);
      }
    } else if (isPlainObject(source)) {
      for (const key of Object.keys(source)) this.set(prefix + key, source[key] as ExprInput);
    } else {
      const other = source as unknown as SymbolTable;
      for (const key of other.names()) this.set(prefix + key, other.get(key) as ExprValue);
    }
  }

  /** Sets a value in the whole table, and in each of its parts that has been handed out. */
  private store(name: string, value: Value): void {
    const { owner, groups } = this;
    if (owner) {
      owner.table.store(owner.prefix + name, value);
      return;
    }
    this.keep(name, value);
    if (!groups) return;
    for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
      groups.get(name.slice(0, dot + 1))?.keep(name.slice(dot + 1), value);
    }
  }

  private keep(name: string, value: Value): void {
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
