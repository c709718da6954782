import {
  DEFAULT_MEMORY_LIMIT,
  DEFAULT_OPERATION_LIMIT,
  limitOf,
  OperationBudget,
} from "../common/budget.js";
import { type DialectRules, rulesOf } from "../common/dialect.js";
import { invalidArgument, within } from "../common/errors.js";
import { SLOT_BYTES } from "../common/sizes.js";
import type { Code } from "../evaluator/code.js";
import { type FlatSymbols, NO_SYMBOLS, type Observer, Run } from "../evaluator/run.js";
import { DEFAULT_FUNCTIONS, FunctionLibrary } from "../library/function-library.js";
import { type ExprType, toType } from "../types/expr-type.js";
import { type ExprValue, targetFor, wrap } from "../values/expr-value.js";
import { type Symbols, SymbolTable } from "../values/symbol-table.js";
import type { Target } from "../values/target.js";
import { sizeOf } from "../values/value.js";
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
    this.prepare(run, given);
    run.isBusy = true;
    try {
      const { target } = run;
      const natural = this.codeFor(run.dialect).evaluate(run);
      const value = target ? target.convert(run, natural) : natural;
      run.hold(SLOT_BYTES + sizeOf(value));
      this.finish(run, given.budget);
      return wrap(value);
    } catch (error) {
      this.finish(run, given.budget);
      throw within(error, this.source);
    }
  }

  private prepare(run: Run, options: EvaluateOptions): void {
    const { values, library, targetType, pathFormat, operationLimit, memoryLimit } = options;
    // This comes first, since a getter among the values could start another evaluation.
    const symbols = values instanceof SymbolTable ? values : tableFrom(values);
    if (targetType !== this.targetType) this.aimAt(targetType);
    const dialect = options.dialect === undefined ? this.dialect : rulesOf(options.dialect);
    if (dialect !== run.dialect || pathFormat !== run.pathFormat)
      run.setFormat(dialect, pathFormat);
    run.operationLimit =
      operationLimit === undefined ? DEFAULT_OPERATION_LIMIT : limitOf(operationLimit);
    run.memoryLimit = memoryLimit === undefined ? DEFAULT_MEMORY_LIMIT : limitOf(memoryLimit);
    if (library) useLibrary(run, library);
    else run.functions = DEFAULT_FUNCTIONS;
    if (options.budget) useBudget(run, options.budget, operationLimit);
    run.symbols = symbols;
    run.target = this.target;
    if (this.observer) run.observer = this.observer;
  }

  private aimAt(targetType: ExprType | string | undefined): void {
    this.target = targetType ? targetFor(toType(targetType)) : undefined;
    this.targetType = targetType;
  }

  private finish(run: Run, budget: OperationBudget | undefined): void {
    this.peakMemoryUsage = run.peakMemory;
    this.operationCount = run.operations;
    if (budget) {
      this.operationCount -= budget.operations;
      budget.operations = run.operations;
      budget.steps = run.steps;
    }
    run.clear();
  }
}

const tableFrom = (values: Symbols | undefined): FlatSymbols =>
  values ? new SymbolTable(values) : NO_SYMBOLS;

function useLibrary(run: Run, library: FunctionLibrary): void {
  if (!(library instanceof FunctionLibrary)) {
    throw invalidArgument("The library must be a FunctionLibrary.");
  }
  run.functions = library.functions;
  run.pathMappingRules = library.pathMappingRules;
}

function useBudget(run: Run, budget: OperationBudget, ownLimit: number | undefined): void {
  if (!(budget instanceof OperationBudget)) {
    throw invalidArgument("The budget must be an OperationBudget.");
  }
  run.operations = budget.operations;
  run.steps = budget.steps;
  run.operationLimit =
    ownLimit === undefined
      ? budget.limit
      : Math.min(budget.limit, budget.operations + run.operationLimit);
}
