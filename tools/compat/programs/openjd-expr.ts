import {
  type Dialect,
  type ErrorCode,
  type Evaluable,
  type EvaluateOptions,
  ExpressionError,
  type ExprInput,
  type ExprItem,
  ExprType,
  ExprTypeError,
  ExprValue,
  evaluateExpression,
  type FormatExpression,
  FormatString,
  type HostPathFormat,
  type Interpolation,
  IntRangeExpr,
  OperationBudget,
  ParsedExpression,
  type ParseOptions,
  parseExpression,
  parseFormatString,
  type RangeRun,
  type Span,
  type Symbols,
  SymbolTable,
  splitFormatString,
  suggestName,
  TypeCode,
} from "@org/openjd-expr";

const dialect: Dialect = "2026-12";
const pathFormat: HostPathFormat = "WINDOWS";
const values: Symbols = { "Param.Frame": 7, Task: { Out: new ExprValue("Z:/show", "path") } };
const budget = new OperationBudget(1000);
const options: EvaluateOptions = {
  values,
  dialect,
  pathFormat,
  budget,
  memoryLimit: 1e6,
  operationLimit: 1e4,
  targetType: "string",
  library: undefined,
};
const result = evaluateExpression("Task.Out / 'f_##.exr'.with_number(Param.Frame)", options);
console.log(`${result}`, `${result.type}`, budget.limit, budget.used > 0); // → Z:\show\f_07.exr string 1000 true

const parseOptions: ParseOptions = { dialect: undefined };
const parsed: ParsedExpression = parseExpression("min(Param.Frame + 9, 12)", parseOptions);
console.log(parsed.expr, [...parsed.accessedSymbols], [...parsed.calledFunctions]); // → min(Param.Frame + 9, 12) [ 'Param.Frame' ] [ 'min' ]
console.log(parsed.evaluate({ values }).item(), parsed.operationCount); // → 12 2
console.log(parsed.peakMemoryUsage > 0, parsed instanceof ParsedExpression); // → true true

const format: FormatString = parseFormatString("f{{ abs(Param.Frame) }}");
const [inner]: readonly FormatExpression[] = format.expressions;
console.log(format.text, format.isWholeExpression, `${format.evaluate({ values })}`); // → f{{ abs(Param.Frame) }} false f7
console.log(inner?.expression.expr.trim(), inner?.offset, inner?.span); // → abs(Param.Frame) 4 { start: 1, end: 23 }
console.log([...format.accessedSymbols], [...format.calledFunctions]); // → [ 'Param.Frame' ] [ 'abs' ]
const either: Evaluable[] = [parsed, format];
console.log(either.map((each) => [each instanceof FormatString, each.operationCount > 0])); // → [ [ false, true ], [ true, true ] ]
const parts: (Interpolation | ExpressionError)[] = [...splitFormatString("{{a}} }}")];
console.log(parts.map((part) => (part instanceof ExpressionError ? part.code : part.inner))); // → [ { start: 2, end: 3 }, 'syntax' ]

const inputs: ExprInput[] = [
  null,
  true,
  2n ** 60n,
  0.5,
  "a",
  [[1], [2]],
  IntRangeExpr.parse("1-3"),
];
console.log(inputs.map((input) => `${new ExprValue(input).type}`).join(" ")); // → nulltype bool int float string list[list[int]] range_expr
const item: ExprItem = new ExprValue([1, 2n ** 60n]).item();
console.log(item, `${ExprValue.fromFloat(1.5, "1.50")}`, `${ExprValue.fromFloat(2)}`); // → [ 1, 1152921504606846976n ] 1.50 2.0
console.log(ExprValue.null().isNull, ExprValue.unresolved(ExprType.INT).isUnresolved); // → true true
console.log(new ExprValue(["a"], "list[path]").toExprValueList()[0]?.repr()); // → new ExprValue("a", "path")
console.log(`${evaluateExpression("N / 2", { values: { N: ExprValue.unresolved("int") } }).type}`); // → unresolved[float]

const listType = new ExprType(TypeCode.LIST, [ExprType.PATH]);
const code: TypeCode = listType.typeCode;
console.log(code, `${listType.typeParams}`, listType.equals(ExprType.LIST_PATH)); // → LIST path true
console.log(JSON.stringify(new ExprType("int?")), ExprType.LIST_LIST_INT.equals("list[list[int]]")); // → "int?" true
console.log(
  `${[ExprType.ANY, ExprType.BOOL, ExprType.FLOAT, ExprType.STRING, ExprType.RANGE_EXPR]}`,
); // → any,bool,float,string,range_expr
console.log(`${[ExprType.NORETURN, ExprType.NULLTYPE, ExprType.EMPTY_LIST, ExprType.LIST_BOOL]}`); // → noreturn,nulltype,list[nulltype],list[bool]
console.log(
  `${[ExprType.LIST_FLOAT, ExprType.LIST_INT, ExprType.LIST_STRING, ExprType.TYPEVAR_T]}`,
); // → list[float],list[int],list[string],T
console.log(`${[ExprType.TYPEVAR_T1, ExprType.TYPEVAR_T2, ExprType.TYPEVAR_T3]}`); // → T1,T2,T3

const table = new SymbolTable(values).set("Param.End", 9).set("Job", { Name: "a" });
const group = table.get("Param");
console.log(table.names().sort(), table.has("Job.Name"), table.get("None")); // → [ 'Job.Name', 'Param.End', 'Param.Frame', 'Task.Out' ] true undefined
console.log(group instanceof SymbolTable && `${group.get("End")}`); // → 9
console.log(`${evaluateExpression("Param.End", { values: new SymbolTable(table) })}`); // → 9

const range = IntRangeExpr.from([1, 3, 5, 20n]);
const runs: readonly RangeRun[] = range.runs;
console.log(JSON.stringify(range), range.length, range.at(-1), range.includes(3), [...range]); // → "1-5:2,20" 4 20 true [ 1, 3, 5, 20 ]
console.log(runs[0], `${range.slice(1, 3)}`, range.equals(IntRangeExpr.contiguous(1, 4))); // → { first: 1, last: 5, step: 2 } 3,5 false

try {
  evaluateExpression("1 + Param.Frme", { values });
} catch (error) {
  if (!(error instanceof ExpressionError)) throw error;
  const [errorCode, span]: [ErrorCode, Span | undefined] = [error.code, error.span];
  console.log(error.name, errorCode, span, error.symbol, error.source); // → ExpressionError undefined-symbol { start: 4, end: 14 } Param.Frme 1 + Param.Frme
  console.log(error.format().split("\n").slice(1)); // → [ '  1 + Param.Frme', '      ^^^^^^^^^^' ]
}
try {
  evaluateExpression("1 + 'a'");
} catch (error) {
  console.log(error instanceof ExprTypeError && [error.name, error.code]); // → [ 'ExprTypeError', 'no-signature' ]
}
console.log(new ExpressionError("failed", "Mine.", { start: 0, end: 1 }).message); // → Mine.
console.log(suggestName("Frme", new Set(["Frame", "Scene"]))); // → Frame
