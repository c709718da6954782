// What the Expression tab asks.
import {
  type EvaluateOptions,
  ExpressionError,
  ExprType,
  ExprValue,
  evaluateExpression,
  getDefaultLibrary,
  type HostPathFormat,
  type ParsedExpression,
  parseExpression,
  SymbolTable,
} from "@org/openjd-expr";
import { complete, type Diagnostic, diagnose, hover } from "@org/openjd-expr/editor";
import type { Completions, Hover } from "@org/openjd-template/editor";
import type { SymbolRow } from "../expression/symbols.js";
import type { Settings } from "../ui/settings.js";

export interface Input extends Settings {
  readonly text: string;
  readonly symbols: readonly SymbolRow[];
  /** The target type as it was typed. It is empty for none. */
  readonly target: string;
  readonly operationLimit: number;
  readonly memoryLimit: number;
}

export interface Value {
  /** Undefined if it depends on an unresolved symbol. */
  readonly text: string | undefined;
  readonly type: string;
  readonly reads: readonly string[];
  readonly calls: readonly string[];
}

export interface Evaluation {
  /** The value, or the message of the error that it gave. */
  readonly outcome: Value | string;
  readonly diagnostics: readonly Diagnostic[];
  /** For each symbol, why it was left out, if it was. */
  readonly symbolErrors: readonly (string | undefined)[];
  readonly targetError: string | undefined;
  readonly operations: number;
  readonly memory: number;
}

/** Runs `work`, and gives the message of its `ExpressionError` in place of its result. */
function orMessage<T>(work: () => T): T | string {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return error.message;
  }
}

function readValue({ type, text, isUnresolved }: SymbolRow, pathFormat: HostPathFormat): ExprValue {
  if (isUnresolved) return ExprValue.unresolved(type);
  if (!type.startsWith("list")) return new ExprValue(text, type);
  return evaluateExpression(text, { targetType: type, pathFormat });
}

function prepare(input: Input): Pick<Evaluation, "symbolErrors"> & { options: EvaluateOptions } {
  const { dialect, pathFormat, operationLimit, memoryLimit } = input;
  const values = new SymbolTable();
  const symbolErrors = input.symbols.map((row) =>
    orMessage(() => {
      if (row.name && values.has(row.name)) return `${row.name} is taken. Choose another name.`;
      if (row.name) values.set(row.name, readValue(row, pathFormat));
      return undefined;
    }),
  );
  const library = getDefaultLibrary().withHostContext();
  const options = { dialect, pathFormat, operationLimit, memoryLimit, library, values };
  return { options, symbolErrors };
}

export function evaluate(input: Input): Evaluation {
  const { options: untargeted, symbolErrors } = prepare(input);
  const target = input.target ? orMessage(() => new ExprType(input.target)) : undefined;
  const options = { ...untargeted, targetType: typeof target === "string" ? undefined : target };
  let parsed: ParsedExpression | undefined;
  const outcome = orMessage((): Value => {
    parsed = parseExpression(input.text, options);
    const value = parsed.evaluate(options);
    return {
      text: value.isUnresolved ? undefined : `${value}`,
      type: `${value.type}`,
      reads: [...parsed.accessedSymbols],
      calls: [...parsed.calledFunctions],
    };
  });
  return {
    outcome,
    diagnostics: diagnose(input.text, options),
    symbolErrors,
    targetError: typeof target === "string" ? target : undefined,
    operations: parsed?.operationCount ?? 0,
    memory: parsed?.peakMemoryUsage ?? 0,
  };
}

export function completeInExpression(input: Input, offset: number): Completions {
  const { span, items } = complete(input.text, offset, prepare(input).options);
  return { span, items: items.map((item) => ({ ...item, insertText: item.label })) };
}

export function hoverInExpression(input: Input, offset: number): Hover | undefined {
  const found = hover(input.text, offset, prepare(input).options);
  return found && { ...found, type: found.type?.toString() };
}
