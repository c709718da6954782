import { headOf, type NameNode } from "../syntax/tree.js";
import { inHostFormat } from "../values/path-values.js";
import { GROUP } from "../values/symbol-table.js";
import type { Value } from "../values/value.js";
import { CallSite } from "./call-site.js";
import type { Code } from "./code.js";
import type { FlatSymbols, Run } from "./run.js";
import { undefinedSymbol } from "./undefined-symbol.js";

/** The properties that follow the first `length` characters of a name. */
function propertySites({ name, start, end }: NameNode, length: number): CallSite[] {
  const sites: CallSite[] = [];
  for (let from = length + 1; from <= name.length; ) {
    const to = endOfPart(name, from);
    const offset = Math.max(start, end - name.length);
    sites.push(new CallSite("property", name.slice(from, to), offset + from, offset + to));
    from = to + 1;
  }
  return sites;
}

function endOfPart(name: string, from: number): number {
  const dot = name.indexOf(".", from);
  return dot < 0 ? name.length : dot;
}

/** A loop variable or a symbol, and any properties after it. */
export class Name implements Code {
  private readonly isVariable: boolean;
  /** For a symbol, where it was last found. Tables filled in one order have it in one slot. */
  private slot: number;
  private key = "";
  private properties: readonly CallSite[] | undefined = undefined;

  constructor(
    private readonly node: NameNode,
    private readonly variables: readonly string[],
    /** The method that is called on it, if any, which tells what was meant by `os.path.join`. */
    private readonly method?: string,
  ) {
    const slot = variables.length > 0 ? variables.lastIndexOf(headOf(node)) : -1;
    this.isVariable = slot >= 0;
    this.slot = slot;
    if (slot >= 0) this.found(slot, variables[slot] as string);
  }

  evaluate(run: Run): Value {
    const value = this.isVariable
      ? ((run.variables as Value[])[this.slot] as Value)
      : this.symbol(run);
    return this.properties === undefined ? value : withProperties(run, value, this.properties);
  }

  private symbol(run: Run): Value {
    const { keys, values } = run.symbols;
    const { slot } = this;
    const isStillThere = slot >= 0 && slot < keys.length && keys[slot] === this.key;
    const value = values[isStillThere ? slot : this.lookUp(run)] as Value;
    return run.paths.windows ? inHostFormat(run, value) : value;
  }

  private lookUp(run: Run): number {
    const slot = findSlot(run.symbols, this.node.name);
    if (slot === undefined) throw undefinedSymbol(run, this.node, this.variables, this.method);
    this.found(slot, run.symbols.keys[slot] as string);
    return slot;
  }

  private found(slot: number, key: string): void {
    const { node } = this;
    this.slot = slot;
    this.key = key;
    this.properties = key.length < node.name.length ? propertySites(node, key.length) : undefined;
  }
}

function withProperties(run: Run, value: Value, sites: readonly CallSite[]): Value {
  const mark = run.memory;
  let result = value;
  for (const site of sites) result = site.call(run, mark, result);
  return result;
}

/** The slot of the name, or of the start of it that has a value. */
function findSlot({ slots }: FlatSymbols, name: string): number | undefined {
  const whole = slots.get(name) ?? GROUP;
  if (whole !== GROUP) return whole;
  for (let end = endOfPart(name, 0); end < name.length; end = endOfPart(name, end + 1)) {
    const slot = slots.get(name.slice(0, end));
    if (slot !== GROUP) return slot;
  }
  return undefined;
}
