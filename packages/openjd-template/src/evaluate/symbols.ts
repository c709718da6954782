// Which symbols exist, and their types and values.
import {
  type ExprInput,
  ExprValue,
  getDefaultLibrary,
  type HostPathFormat,
} from "@org/openjd-expr";
import type { ParameterType } from "../parameters/definition.js";
import { holdsPaths, PARAMETER_TYPES } from "../parameters/types.js";
import { toParameterValue, type Value } from "../parameters/values.js";
import type { Script, TaskParameterType, TemplateModel, WrapHook } from "../schema/model.js";
import { type HostContext, Scope } from "./scope.js";

export const SESSION_SYMBOLS = {
  "Session.WorkingDirectory": "path",
  "Session.HasPathMappingRules": "bool",
  "Session.PathMappingRulesFile": "path",
} as const;

export const TASK_SYMBOL_TYPES: Readonly<Record<TaskParameterType, string>> = {
  INT: "int",
  FLOAT: "float",
  STRING: "string",
  PATH: "path",
  "CHUNK[INT]": "range_expr",
};

/** What every wrap hook is told of the action that it replaces. */
export const WRAPPED_ACTION_SYMBOLS = {
  "WrappedAction.Command": "string",
  "WrappedAction.Args": "list[string]",
  "WrappedAction.Environment": "list[string]",
  "WrappedAction.Timeout": "int?",
  "WrappedAction.Cancelation.Mode": "string?",
  "WrappedAction.Cancelation.NotifyPeriodInSeconds": "int?",
} as const;

export type WrappedActionValues = Record<keyof typeof WRAPPED_ACTION_SYMBOLS, ExprValue>;

/** The scope of a hook's own fields. Without `known`, its symbols are unresolved. */
export function wrapHookScope(
  outer: Scope,
  hook: WrapHook,
  known?: { readonly owner: string; readonly action: WrappedActionValues },
): Scope {
  const scope = outer.inner("a wrap hook");
  for (const [name, type] of Object.entries(WRAPPED_ACTION_SYMBOLS)) {
    scope.define(
      name,
      known?.action[name as keyof WrappedActionValues] ?? ExprValue.unresolved(type),
    );
  }
  const owner = hook === "onWrapTaskRun" ? "WrappedStep.Name" : "WrappedEnv.Name";
  scope.define(owner, knownOrNot(known?.owner));
  return scope;
}

export function knownOrNot(text: string | undefined): ExprValue {
  return text === undefined ? ExprValue.unresolved("string") : new ExprValue(text);
}

/** The outermost scope. A parameter that is not among `values` is unresolved. */
export function parameterScope(model: TemplateModel, values?: ReadonlyMap<string, Value>): Scope {
  const scope = new Scope(model, "the job's name");
  for (const { name, definition } of model.parameters) {
    if (!isSymbolName(name)) continue;
    // Which of two definitions the expressions were written for is anyone's guess.
    const type = scope.get(`RawParam.${name}`) ? undefined : definition?.type;
    const value = rawValue(values?.get(name), type, scope.hasExpr);
    scope.define(`RawParam.${name}`, value);
    if (!holdsPaths(type)) scope.define(`Param.${name}`, value);
  }
  return scope;
}

function rawValue(
  value: Value | undefined,
  type: ParameterType | undefined,
  isTyped: boolean,
): ExprValue {
  if (!type) return ExprValue.unresolved("any");
  const { symbol, rawSymbol = symbol } = PARAMETER_TYPES[type];
  if (!value) return ExprValue.unresolved(isTyped ? rawSymbol : "string");
  if (!isTyped && "text" in value) return new ExprValue(value.text);
  return new ExprValue(toParameterValue(value, type) as ExprInput, rawSymbol);
}

/** Stands in for any worker of the given format. */
export function unknownHost(model: TemplateModel, pathFormat: HostPathFormat): HostContext {
  const symbols = new Map<string, ExprValue>();
  for (const { name, definition } of model.parameters) {
    if (!definition || !holdsPaths(definition.type) || !isSymbolName(name)) continue;
    symbols.set(`Param.${name}`, ExprValue.unresolved(PARAMETER_TYPES[definition.type].symbol));
  }
  for (const [name, type] of Object.entries(SESSION_SYMBOLS)) {
    symbols.set(name, ExprValue.unresolved(type));
  }
  const library = getDefaultLibrary().withHostContext({ pathMappingRules: "unresolved" });
  return { library, pathFormat, symbols };
}

/** Defines `Task.File.*` or `Env.File.*`, as unresolved unless the files' paths are given. */
export function defineFiles(
  scope: Scope,
  script: Script | undefined,
  paths?: readonly string[],
): void {
  const prefix = scope.site === "a step's script" ? "Task.File." : "Env.File.";
  for (const [index, { name }] of script?.files.entries() ?? []) {
    if (!isSymbolName(name)) continue;
    const path = paths?.[index];
    scope.define(prefix + name, path ? new ExprValue(path, "path") : ExprValue.unresolved("path"));
  }
}

/** False for a name that has an error and that no expression could use. */
export function isSymbolName(name: string | undefined): name is string {
  return /^\w{1,1000}$/.test(name ?? "");
}
