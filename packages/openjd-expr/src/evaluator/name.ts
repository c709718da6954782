import { ExpressionError, shortened } from "../common/errors.js";
import { suggestName } from "../common/suggest.js";
import { CONSTANTS } from "../syntax/lexer.js";
import { headOf, type NameNode } from "../syntax/tree.js";
import { inHostFormat } from "../values/path-values.js";
import { GROUP } from "../values/symbol-table.js";
import type { Value } from "../values/value.js";
import { CallSite } from "./call-site.js";
import type { Code } from "./code.js";
import type { Run } from "./run.js";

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
  let end = from;
  while (end < name.length && name.charCodeAt(end) !== 0x2e) end++;
  return end;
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
    return this.properties ? withProperties(run, value, this.properties) : value;
  }

  private symbol(run: Run): Value {
    const { keys, values } = run.symbols;
    if (this.slot < 0 || this.slot >= keys.length || keys[this.slot] !== this.key) {
      const slot = findSlot(run, this.node, this.variables);
      this.found(slot, keys[slot] as string);
    }
    const value = values[this.slot] as Value;
    return run.paths.windows ? inHostFormat(run, value) : value;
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
function findSlot(run: Run, node: NameNode, variables: readonly string[]): number {
  const { slots } = run.symbols;
  const { name } = node;
  const whole = slots.get(name) ?? GROUP;
  if (whole !== GROUP) return whole;
  for (let end = endOfPart(name, 0); ; end = endOfPart(name, end + 1)) {
    const start = name.slice(0, end);
    const slot = slots.get(start);
    if (slot === undefined || end === name.length)
      throw undefinedSymbol(run, node, start, variables);
    if (slot !== GROUP) return slot;
  }
}

/** `missing` is the shortest start of the name that the table does not know, or the whole name. */
function undefinedSymbol(
  run: Run,
  node: NameNode,
  missing: string,
  variables: readonly string[],
): ExpressionError {
  const written = node.name;
  const hint = symbolHint(run, written, missing, variables);
  const message = `${shortened(written)} is not defined. ${hint}`;
  const error = new ExpressionError("undefined-symbol", message, node);
  error.symbol = written;
  return error;
}

function symbolHint(
  run: Run,
  written: string,
  missing: string,
  variables: readonly string[],
): string {
  const { keys, slots } = run.symbols;
  if (run.functions.byName.has(written)) return `To call the function, write ${written}(…).`;
  const candidates = [...variables, ...keys, ...CONSTANTS.keys()];
  const near =
    suggestName(written, candidates) ??
    suggestName(missing, candidates) ??
    keys.find((key) => key.endsWith(`.${written.slice(written.lastIndexOf(".") + 1)}`));
  if (near) return `Did you mean ${near}?`;
  const group = slots.has(missing) ? `${missing}.` : missing.slice(0, missing.lastIndexOf(".") + 1);
  const siblings = group ? keys.filter((key) => key.startsWith(group)) : [];
  if (siblings.length === 0) return "If it is meant as text, put it in quotes.";
  return `Choose from ${siblings.slice(0, 8).join(", ")}${siblings.length > 8 ? ", …" : "."}`;
}
