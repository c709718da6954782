import { ExpressionError, shortened } from "../errors.js";
import { inHostFormat } from "../paths/path-values.js";
import { suggestName } from "../suggest.js";
import { CONSTANTS } from "../syntax/lexer.js";
import { dotted, type Identifier, type NameNode } from "../syntax/tree.js";
import { GROUP } from "../values/symbol-table.js";
import type { Value } from "../values/value.js";
import { CallSite } from "./call-site.js";
import type { Code, Run } from "./run.js";

const propertySites = (parts: readonly Identifier[]): CallSite[] =>
  parts.map(({ name, start, end }) => new CallSite("property", name, start, end));

function withProperties(run: Run, value: Value, sites: readonly CallSite[]): Value {
  const mark = run.memory;
  let result = value;
  for (const site of sites) result = site.call(run, mark, result);
  return result;
}

/** A loop variable or a symbol, and any properties after it. */
export function nameCode(node: NameNode, variables: readonly string[]): Code {
  const slot = variables.lastIndexOf(node.parts[0]?.name as string);
  if (slot < 0) return symbolCode(node, variables);
  const variable: Code = (run) => (run.variables as Value[])[slot] as Value;
  if (node.parts.length === 1) return variable;
  const sites = propertySites(node.parts.slice(1));
  return (run) => withProperties(run, variable(run), sites);
}

function symbolCode(node: NameNode, variables: readonly string[]): Code {
  // Where the symbol was last found. Tables that were filled in one order have it in one slot.
  let slot = 0;
  let key: string | null = null;
  let sites: readonly CallSite[] | undefined;

  function find(run: Run): void {
    const { slots, keys } = run.symbols;
    const { parts } = node;
    let name = "";
    for (let index = 0; index < parts.length; index++) {
      const part = (parts[index] as Identifier).name;
      name = index === 0 ? part : `${name}.${part}`;
      const found = slots.get(name);
      if (found === undefined) break;
      if (found === GROUP) continue;
      slot = found;
      key = keys[found] as string;
      sites = index + 1 < parts.length ? propertySites(parts.slice(index + 1)) : undefined;
      return;
    }
    throw undefinedSymbol(run, node, name, variables);
  }

  return (run) => {
    if (run.symbols.keys[slot] !== key) find(run);
    const stored = run.symbols.values[slot] as Value;
    const value = run.paths.windows ? inHostFormat(run, stored) : stored;
    return sites ? withProperties(run, value, sites) : value;
  };
}

/** `missing` is the shortest start of the name that the table does not know, or the whole name. */
function undefinedSymbol(
  run: Run,
  node: NameNode,
  missing: string,
  variables: readonly string[],
): ExpressionError {
  const written = dotted(node.parts);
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
  if (run.functions.has(written)) return `To call the function, write ${written}(…).`;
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
