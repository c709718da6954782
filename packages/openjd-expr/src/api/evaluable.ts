import {
  type Counts,
  DEFAULT_MEMORY_LIMIT,
  DEFAULT_OPERATION_LIMIT,
  limitOf,
  OperationBudget,
} from "../common/budget.js";
import { type DialectRules, rulesOf } from "../common/dialect.js";
import { invalidArgument, within } from "../common/errors.js";
import { fromOtherCopy } from "../common/other-copy.js";
import { INSPECT } from "../common/printing.js";
import type { Code } from "../evaluator/code.js";
import { type FlatSymbols, NO_SYMBOLS, type Observer, Run } from "../evaluator/run.js";
import {
  DEFAULT_FUNCTIONS,
  type FunctionLibrary,
  requireLibrary,
} from "../library/function-library.js";
import { type ExprType, toType } from "../types/expr-type.js";
import { type ExprValue, targetFor, wrap } from "../values/expr-value.js";
import { type Symbols, SymbolTable } from "../values/symbol-table.js";
import type { Target } from "../values/target.js";
import type { EvaluateOptions } from "./options.js";

const NO_OPTIONS: EvaluateOptions = {};

// Allocating a run costs more than a short expression does, so one is cleared and used again.
// An evaluation that a caller's function starts finds it busy, and gets its own.
const spare = new Run();

/** What expressions and format strings have in common. */
export abstract class Evaluable {
  /** The most bytes that were live at once in the last `evaluate`. */
  peakMemoryUsage = 0;
  /** The operations that the last `evaluate` took, also if it failed. */
  operationCount = 0;
  /** @internal */
  readonly source: string;
  /** @internal */
  readonly dialect: DialectRules;
  /** @internal */
  observer: Observer | undefined = undefined;
  private targetType: ExprType | string | undefined = undefined;
  private target: Target | undefined = undefined;

  /** @internal */
  constructor(source: string, dialect: DialectRules) {
    this.source = source;
    this.dialect = dialect;
  }

  /** @internal */
  abstract codeFor(dialect: DialectRules): Code;

  /** Gives the value, or with unresolved symbols its type. It throws an `ExpressionError`. */
  evaluate(options?: EvaluateOptions): ExprValue {
    const run = spare.isBusy ? new Run() : spare;
    const given = options ?? NO_OPTIONS;
    const { budget } = given;
    this.prepare(run, given);
    run.isBusy = true;
    try {
      const value = run.resultOf(this.codeFor(run.dialect));
      this.finish(run, budget);
      return wrap(value);
    } catch (error) {
      this.finish(run, budget);
      throw within(error, this.source);
    }
  }

  /** The text that was parsed. */
  toString(): string {
    return this.source;
  }

  /** The same as `toString()`. */
  toJSON(): string {
    return this.source;
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name}(${JSON.stringify(this.source)})`;
  }

  private prepare(run: Run, options: EvaluateOptions): void {
    const { values, library, targetType, pathFormat, operationLimit, memoryLimit } = options;
    // This comes first, since a getter among the values could start another evaluation.
    const symbols = values instanceof SymbolTable ? values : tableFrom(values);
    if (targetType !== this.targetType) this.aimAt(targetType);
    const dialect = options.dialect === undefined ? this.dialect : rulesOf(options.dialect);
    if (dialect !== run.dialect || pathFormat !== run.pathFormat) {
      run.setFormat(dialect, pathFormat);
    }
    run.operationLimit =
      operationLimit === undefined ? DEFAULT_OPERATION_LIMIT : limitOf(operationLimit);
    run.memoryLimit = memoryLimit === undefined ? DEFAULT_MEMORY_LIMIT : limitOf(memoryLimit);
    if (library) useLibrary(run, library);
    else run.functions = DEFAULT_FUNCTIONS;
    if (options.budget) joinBudget(run, options.budget, operationLimit);
    run.symbols = symbols;
    run.target = this.target;
    run.observer = this.observer;
  }

  private aimAt(targetType: ExprType | string | undefined): void {
    this.target = targetType ? targetFor(toType(targetType)) : undefined;
    this.targetType = targetType;
  }

  private finish(run: Run, budget: OperationBudget | undefined): void {
    this.peakMemoryUsage = run.peakMemory;
    this.operationCount = run.operations;
    if (run.outerCounts !== undefined)
      this.operationCount = leaveBudget(run, budget as OperationBudget);
    run.clear();
  }
}

const tableFrom = (values: Symbols | undefined): FlatSymbols =>
  values ? new SymbolTable(values) : NO_SYMBOLS;

function useLibrary(run: Run, library: FunctionLibrary): void {
  requireLibrary(library);
  run.functions = library.functions;
  run.pathMappingRules = library.pathMappingRules;
}

function joinBudget(run: Run, budget: OperationBudget, ownLimit: number | undefined): void {
  if (!(budget instanceof OperationBudget)) {
    const isBudget = typeof budget === "object" && "limit" in budget && "used" in budget;
    throw isBudget && Object.getPrototypeOf(budget) !== Object.prototype
      ? fromOtherCopy("OperationBudget")
      : invalidArgument("The budget must be an OperationBudget.");
  }
  const { current, limit } = budget;
  run.outerCounts = current;
  run.operations = current.operations;
  run.steps = current.steps;
  run.operationLimit =
    ownLimit === undefined ? limit : Math.min(limit, current.operations + run.operationLimit);
  budget.current = run;
}

/** Gives the operations that the evaluation has added. */
function leaveBudget(run: Run, budget: OperationBudget): number {
  const counts = run.outerCounts as Counts;
  const added = run.operations - counts.operations;
  counts.operations = run.operations;
  counts.steps = run.steps;
  budget.current = counts;
  run.outerCounts = undefined;
  return added;
}
