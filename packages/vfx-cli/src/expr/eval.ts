import { ExpressionError, ExprType, getDefaultLibrary, parseExpression } from "@org/openjd-expr";
import type { LanguageFlags } from "../flags.js";
import { pointAtLine } from "../io/caret.js";
import { ExitStatus, InputError, UsageError } from "../io/exit.js";
import { exactUnlessTerminal, printLines, stdout } from "../io/output.js";
import { jsonLine } from "../io/terminal.js";
import { readSymbols } from "./symbols.js";

export interface EvalFlags extends LanguageFlags {
  readonly symbol?: readonly string[];
  readonly type?: string;
  readonly json?: boolean;
}

export async function evaluate(expression: string, flags: EvalFlags): Promise<void> {
  if (/^--[a-z]/.test(expression)) throw new UsageError(`unknown option '${expression}'`);
  const options = {
    values: readSymbols(flags.symbol ?? []),
    targetType: flags.type === undefined ? undefined : readType(flags.type),
    library: getDefaultLibrary().withHostContext(),
    pathFormat: flags.pathFormat,
    dialect: flags.dialect,
  };
  try {
    const parsed = parseExpression(expression, options);
    const value = parsed.evaluate(options);
    const { operationCount, peakMemoryUsage } = parsed;
    const text = value.toString();
    await printLines(
      flags.json
        ? [jsonLine({ type: value.type, text, operationCount, peakMemoryUsage })]
        : linesOf(text),
    );
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const { code, message, span } = error;
    const excerpt = span ? pointAtLine(expression, span) : [];
    if (!flags.json) throw new InputError(`${message} [${code}]`, excerpt);
    process.exitCode = ExitStatus.problems;
    await printLines([jsonLine({ error: { code, message, span } })]);
  }
}

const linesOf = (text: string): string[] =>
  stdout.isTTY ? text.split("\n").map(exactUnlessTerminal) : [text];

function readType(text: string): ExprType {
  try {
    return new ExprType(text);
  } catch (error) {
    throw error instanceof ExpressionError ? new UsageError(`--type: ${error.message}`) : error;
  }
}
