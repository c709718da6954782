// Why a name has no value, and what to write instead.
import { ExpressionError, shortened, withFix } from "../common/errors.js";
import { builtinFor, foreignHint } from "../common/foreign-names.js";
import { suggestName } from "../common/suggest.js";
import { CONSTANTS } from "../syntax/lexer.js";
import type { NameNode } from "../syntax/tree.js";
import type { Run } from "./run.js";

const JOIN_PATHS = "Join paths with /, as in path(folder) / 'a.exr'.";
const NO_MODULES = "There are no modules.";

/** Dotted names from Python, JavaScript and Jinja. The first pattern that fits is taken. */
const FOREIGN_SYMBOLS: readonly (readonly [RegExp, string])[] = [
  [
    /^(?:os\.path|posixpath|ntpath|path(?:\.posix|\.win32)?)\.join$|^os\.(?:path\.)?sep$/,
    JOIN_PATHS,
  ],
  [/^os\.path\.split$/, "Write path(x).parent and path(x).name."],
  [/^re\.split$/, "Write re_split(text, pattern): the text comes first."],
  [/^re\.escape$/, "Write re_escape(text)."],
  [/^shlex\.join$/, "Write repr_sh(words)."],
  [/^math\.pi$/i, "Write 3.141592653589793."],
  [
    /^(?:os\.environ|process\.env|env|environ|ENV)(?:\.|$)/,
    "An expression cannot read the environment. Do that in the script, outside the {{ }}.",
  ],
  [
    /^(?:datetime|date|time|Date|random|uuid)\.|^Math\.random$|^now$/,
    "An expression has no clock and no chance. Pass such a value in as a parameter.",
  ],
  [/^loop\./, "There is no loop object. Loop over range(len(values)) for the indexes."],
  [/^(?:undefined|nil)$/, "Write null."],
  [/^(?:NaN|Infinity|inf|nan)$/, "Every float is a finite number."],
];

const MODULE =
  /^(?:os|posixpath|ntpath|path|pathlib|math|Math|re|json|JSON|shlex|str|String|Number|Array|sys|console)\./;

/** What to write for a name that another language has. */
function foreignSymbolHint(run: Run, dotted: string): string | undefined {
  const known = FOREIGN_SYMBOLS.find(([pattern]) => pattern.test(dotted));
  if (known) return known[1];
  if (dotted === "str") return foreignHint(dotted);
  if (!MODULE.test(dotted)) return undefined;
  const member = dotted.slice(dotted.lastIndexOf(".") + 1);
  const own = run.functions.byName.has(member) ? member : builtinFor(member);
  const instead = own ? `Write ${own}(…).` : foreignHint(member);
  return `${NO_MODULES} ${instead ?? "Every function is built in, and is called by its name alone."}`;
}

/** Symbols have few parts, and trying every start of a very long name would be slow. */
const MAX_PARTS = 8;

/** The name with a slip mended in it, or in the start of it that leaves only properties. */
function mended(written: string, candidates: readonly string[]): string | undefined {
  const parts = written.split(".", MAX_PARTS);
  for (let count = parts.length; count > 0; count--) {
    const start = parts.slice(0, count).join(".");
    const near = suggestName(start, candidates);
    if (near) return near + written.slice(start.length);
  }
  return undefined;
}

/** The symbols beside the place where the name leaves the table. */
function siblingsHint({ symbols: { keys, slots } }: Run, written: string): string {
  let group = "";
  for (const part of written.split(".", MAX_PARTS)) {
    if (!slots.has(group + part)) break;
    group += `${part}.`;
  }
  const siblings = group ? keys.filter((key) => key.startsWith(group)) : [];
  if (siblings.length === 0) return "If it is meant as text, put it in quotes.";
  return `Choose from ${siblings.slice(0, 8).join(", ")}${siblings.length > 8 ? ", …" : "."}`;
}

/** `variables` are the loop variables in scope, and `method` is what is called on the name. */
export function undefinedSymbol(
  run: Run,
  node: NameNode,
  variables: readonly string[],
  method: string | undefined,
): ExpressionError {
  const written = node.name;
  const { keys } = run.symbols;
  const candidates = [...variables, ...keys, ...CONSTANTS.keys()];
  function explained(hint: string): ExpressionError {
    const error = new ExpressionError(
      "undefined-symbol",
      `${shortened(written)} is not defined. ${hint}`,
      node,
    );
    error.symbol = written;
    return error;
  }

  const near = mended(written, candidates);
  // A symbol that differs only in case is a likelier aim than a module: env.File.run.
  const isCaseSlip = near?.toLowerCase() === written.toLowerCase();
  const foreign = isCaseSlip
    ? undefined
    : foreignSymbolHint(run, method ? `${written}.${method}` : written);
  if (foreign) return Object.assign(explained(foreign), { hint: foreign });
  if (run.functions.byName.has(written)) {
    return explained(
      `To call the function, write ${written}(…), or for each item [${written}(x) for x in values].`,
    );
  }
  const lastPart = written.slice(written.lastIndexOf(".") + 1);
  const meant = near ?? keys.find((key) => key.endsWith(`.${lastPart}`));
  if (meant) return withFix(explained(`Did you mean ${shortened(meant, 200)}?`), node, meant);
  return explained(siblingsHint(run, written));
}
