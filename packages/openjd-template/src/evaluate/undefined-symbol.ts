import { listOf, nearest, shorten } from "../common/wording.js";
import { holdsPaths } from "../parameters/types.js";
import type { SymbolKind } from "../schema/model.js";
import type { Scope } from "./scope.js";
import { SESSION_SYMBOLS } from "./symbols.js";

export interface Explanation {
  readonly code: string;
  readonly message: string;
  /** The part of the dotted name that is at fault. */
  readonly symbol: string;
  /** The name that was probably meant. */
  readonly meant?: string | undefined;
}

/** Splits `Task.Param.Frame.stem` into its group, `Task.Param.`, and the symbol, less `.stem`. */
const SYMBOL = /^((?:Task|Env)\.\w+\.|WrappedAction\.Cancelation\.|[A-Z]\w*\.)?\w+/;

/** Why a name has no value here. Undefined if that only follows from an error elsewhere. */
export function explainUndefined(
  dotted: string,
  scope: Scope,
  hint?: string,
): Explanation | undefined {
  const [symbol = dotted, group = ""] = SYMBOL.exec(dotted) ?? [];
  const { model } = scope;
  const shown = shorten(symbol);
  if (scope.get(symbol) || (!scope.hasExpr && /^(?:Job|Step)\.Name$/.test(symbol))) {
    const message = `${shorten(dotted)} needs the EXPR extension. Add EXPR to the template's \`extensions\`.`;
    return { code: "missing-extension", message, symbol: dotted };
  }
  const reason = whyOutOfScope(symbol, group, scope);
  if (reason) {
    const message = `${shown} is out of scope in ${scope.site}. ${reason} ${inScope(scope)}`;
    return { code: "out-of-scope", message, symbol };
  }
  if (hint)
    return { code: "undefined-symbol", message: `${shown} is not defined. ${hint}`, symbol };
  if (model.unreadable.has(kindOf(group) as SymbolKind)) return undefined;
  const names = scope.names();
  const siblings = group ? names.filter((name) => name.startsWith(group)) : [];
  const last = `.${symbol.slice(group.length)}`;
  const meant =
    nearest(symbol, siblings) ??
    names.find((name) => name.endsWith(last) && !name.includes("RawParam.")) ??
    nearest(symbol, names) ??
    names.find((name) => name.endsWith(last)) ??
    nearest(dotted, names);
  const known = siblings.length
    ? `There is ${listOf(siblings, "and")}.`
    : hintFor(symbol, group, scope) + inScope(scope);
  const message = `${shown} is not defined. ${meant ? `Did you mean ${shorten(meant)}?` : known}`;
  return { code: "undefined-symbol", message, symbol, meant };
}

function hintFor(symbol: string, group: string, { hasExpr, library }: Scope): string {
  if (kindOf(group) === "Task.Param") return "The step has no `parameterSpace`. ";
  if (group || !hasExpr) return "";
  const isFunction = library.getSignatures(symbol).length > 0;
  return isFunction
    ? `To call the function, write ${symbol}(…). `
    : "If it is meant as text, put it in quotes. ";
}

function kindOf(group: string): SymbolKind | undefined {
  if (group === "Param." || group === "RawParam.") return "Param";
  if (group === "Task.Param." || group === "Task.RawParam.") return "Task.Param";
  if (group.endsWith(".File.")) return "File";
  return group ? undefined : "let";
}

function whyOutOfScope(symbol: string, group: string, scope: Scope): string | undefined {
  const { model, site, host } = scope;
  const name = symbol.slice(group.length);
  const parameter =
    group === "Param." && scope.get(`RawParam.${name}`)
      ? model.parameters.find((each) => each.name === name)
      : undefined;
  const type = parameter?.definition?.type;
  if (holdsPaths(type)) {
    const raw = `RawParam.${name}`;
    const asPath = type === "PATH" ? `path(${raw})` : `[path(p) for p in ${raw}]`;
    const move = site === "a step's `let`" ? ", or move the binding to the script's `let`" : "";
    return `A path is mapped on the worker, and this is evaluated before that. Write ${scope.hasExpr ? asPath : raw} for the unmapped path${move}.`;
  }
  const toScript = site === "a step's `let`" ? " Move the binding to the script's `let`." : "";
  if (!host && Object.hasOwn(SESSION_SYMBOLS, symbol)) {
    return `Only a worker has a session, and this is evaluated before there is one.${toScript}`;
  }
  if (/^Task\.(?:Param|RawParam|File)\.$/.test(group) && site !== "a step's script") {
    return `Only the commands, files and \`let\` of a step's script belong to one task.${toScript}`;
  }
  if (group === "Env.File." && (!host || site === "a step's script")) {
    return "An environment's files are known to that environment alone. Pass the path on in a variable.";
  }
  if (/^Wrapped(?:Action|Env|Step)\./.test(group) && site !== "a wrap hook") {
    return "Only the command, arguments, timeout and cancelation of a wrap hook know what is wrapped.";
  }
  if (symbol === "WrappedEnv.Name") return "`onWrapTaskRun` wraps a task. Write WrappedStep.Name.";
  if (symbol === "WrappedStep.Name")
    return "This hook wraps an environment. Write WrappedEnv.Name.";
  if (symbol === "Job.Name") return "The name cannot be made from itself.";
  if (symbol === "Step.Name") return "Only what is inside a step can use its name.";
  if (model.boundNames.has(symbol)) {
    return site === "an environment's `variables`"
      ? "Variables see the names that their step binds, but not those of a script."
      : "A name is known after its binding, within the step or script that binds it.";
  }
  return undefined;
}

function inScope(scope: Scope): string {
  const lacksPaths =
    !scope.host && scope.model.parameters.some(({ definition }) => holdsPaths(definition?.type));
  const groups = scope.names().map((name) => {
    if (lacksPaths && name.startsWith("Param.")) return "Param.* but for paths";
    return /^(?:Job|Step)\./.test(name) ? name : name.replace(/\.\w+$/, ".*");
  });
  return groups.length
    ? `In scope: ${listOf([...new Set(groups)], "and")}.`
    : "Nothing is in scope.";
}
