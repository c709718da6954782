import {
  ExprType,
  ExprValue,
  FunctionLibrary,
  getDefaultLibrary,
  IntRangeExpr,
  mapPath,
  PathMappingRule,
  parseExpression,
  SymbolTable,
  suggestName,
  TypeCode,
} from "@org/openjd-expr";
import { describe, expect, test } from "vitest";
import { errorFrom, errorOf, evaluate, outcomeOf, typed, unresolved } from "./outcome.js";

test("types are built from codes or text, in normal form", () => {
  const optional = new ExprType(TypeCode.UNION, [
    ExprType.NULLTYPE,
    ExprType.LIST_INT,
    ExprType.LIST_INT,
  ]);
  expect([optional.typeCode, optional.typeParams]).toEqual([
    "UNION",
    [ExprType.LIST_INT, ExprType.NULLTYPE],
  ]);
  expect([optional.equals("list[ int ]?"), optional.equals("list[int]")]).toEqual([true, false]);
  expect(new ExprType(TypeCode.LIST, [ExprType.PATH])).toBe(ExprType.LIST_PATH);
  expect(JSON.stringify([ExprType.EMPTY_LIST, ExprType.TYPEVAR_T1])).toBe(
    '["list[nulltype]","T1"]',
  );
});

test("values keep what JavaScript's numbers cannot", () => {
  expect(evaluate("[2 ** 53 - 1, 2 ** 53]").item()).toEqual([2 ** 53 - 1, 2n ** 53n]);
  expect([new ExprValue(5n).item(), new ExprValue(-0).item()]).toEqual([5, 0]);
  expect([`${ExprValue.fromFloat(2)}`, `${typed(1e300, "float")}`]).toEqual(["2.0", "1e+300"]);
  expect(typed(["1.50", 2], "list[float]").toExprValueList().map(String)).toEqual(["1.50", "2.0"]);
  expect([ExprValue.null().isNull, unresolved("int").isUnresolved]).toEqual([true, true]);
  expect(`${unresolved("list[any]").type}`).toBe("unresolved[list[any]]");
});

test("a table is copied, not shared", () => {
  const table = new SymbolTable({ A: { b: 1 } }).set("A", new SymbolTable({ "c.d": 2 }));
  const copy = new SymbolTable(table).set("A.b", 3);
  expect([table.names(), table.get("A.b").item(), copy.get("A.b").item()]).toEqual([
    ["A.b", "A.c.d"],
    1,
    3,
  ]);
  expect([table.has("A.c"), table.has("A.x"), table.get("B")]).toEqual([true, false, undefined]);
});

test("a parsed expression follows every change of its options", () => {
  const parsed = parseExpression("A.name * 2");
  const library = getDefaultLibrary().register("__mul__", ["int", "int"], "string", () => "mine");
  const runs = [
    [{ values: { "A.name": 2 } }, "4"],
    [{ values: { B: 0, "A.name": 1.5 } }, "3.0"],
    [{ values: { A: typed("x\\y", "path") }, pathFormat: "WINDOWS" }, "yy"],
    [{ values: { A: typed("x\\y", "path") }, pathFormat: "POSIX" }, "x\\yx\\y"],
    [{ values: { "A.name": 2 }, targetType: "float" }, "4.0"],
    [{ values: { "A.name": 2 }, library }, "mine"],
    [{ values: { "A.name": unresolved("int") } }, "<unresolved[int]>"],
  ];
  for (const [options, want] of [...runs, ...runs])
    expect(`${parsed.evaluate(options)}`).toBe(want);
});

test("it keeps its dialect unless it is given another", () => {
  const parsed = parseExpression("'a' 'b'", { dialect: "2026-12" });
  expect(parsed.evaluate().item()).toBe("ab");
  expect(errorFrom(() => parsed.evaluate({ dialect: "2026-02" })).code).toBe("syntax");
});

describe("a caller's functions", () => {
  const library = getDefaultLibrary()
    .register("half", ["float"], "float", (x) => x.item() / 2, {
      doc: "Halves.",
      paramNames: ["x"],
    })
    .register("pair", ["T", "T"], "list[T]", (a, b) => [a, b])
    .register("total", Array(5).fill("int"), "int", (...all) =>
      all.reduce((sum, n) => sum + n.item(), 0),
    )
    .register("fps", [], "int", () => 24)
    .register("__property_frame__", ["path"], "int", (p) => /\d+/.exec(p.item())[0])
    .register("wrong", [], "int", () => "x")
    .register("broken", [], "int", () => null.x);

  test.each([
    ["[half(4), half(3.0)]", "[2.0, 1.5]"],
    ["(4).half()", "!no-signature"],
    ["pair(1, 2.5)", "[1.0, 2.5]"],
    ["pair(1, 'a')", "!no-signature"],
    ["total(1, 2, 3, 4, fps())", "34"],
    ["path('a.0012.exr').frame", "12"],
    ["pair(N, N)", "<unresolved[list[int]]>"],
    ["total(A, A, A, A, A)", "<unresolved[int]>"],
    ["wrong()", "!function-failed"],
    ["broken()", "!function-failed"],
  ])("%s", (source, want) => {
    expect(
      outcomeOf(source, { library, values: { N: unresolved("int"), A: unresolved("any") } }),
    ).toBe(want);
  });

  test("they stay in their own library, and follow it to the host", () => {
    expect(errorOf("fps()", { library: getDefaultLibrary() }).code).toBe("undefined-function");
    expect(outcomeOf("fps()", { library: library.withHostContext() })).toBe("24");
    expect(outcomeOf("1 + 1", { library: new FunctionLibrary() })).toBe("!undefined-function");
  });

  test("signatures describe and call them", () => {
    const [half] = library.getSignatures("half");
    expect([`${half}`, half.doc, `${half.impl(new ExprValue(1))}`]).toEqual([
      "half(x: float) -> float",
      "Halves.",
      "0.5",
    ]);
    expect(errorFrom(() => half.impl("a")).code).toBe("no-signature");
  });

  test("types can be asked for without evaluating", () => {
    const either = new Set([ExprType.INT, ExprType.STRING]);
    expect(library.getCallReturnTypes("__mul__", [either, new Set([ExprType.INT])])).toEqual(
      either,
    );
    expect(library.getCallReturnTypes("upper", ["int"]).size).toBe(0);
    expect(library.getPropertyType(ExprType.PATH, "parts")).toBe(ExprType.LIST_STRING);
    expect(library.getPropertyType(ExprType.STRING, "parts")).toBeUndefined();
  });
});

describe("ranges", () => {
  test.each([
    ["9-1:-4, 20 - 22", "1-9:4,20-22"],
    ["-3--1,007", "-3--1,7"],
    ["2-8:2,9,10", "2-8:2,9,10"],
    ["1-10:4,10-15", "1-9:4,10-15"],
    ["1,2-9", "1-9"],
  ])("%s is %s", (text, want) => expect(`${IntRangeExpr.parse(text)}`).toBe(want));

  test.each([
    ["1-5,5", "5", "overlap"],
    ["1,", "", "empty part"],
    ["1,+2", "+2", "not a range"],
    ["1-9:0", "1-9:0", "cannot be 0"],
    ["1-9:-2", "1-9:-2", "1-9:2 or 9-1:-2"],
    ["9223372036854775808", "9223372036854775808", "64 bits"],
  ])("%s is refused", (text, place, hint) => {
    const { span, message } = errorFrom(() => IntRangeExpr.parse(text));
    expect([text.slice(span.start, span.end), message]).toEqual([
      place,
      expect.stringContaining(hint),
    ]);
  });

  test("50,000 parts are the most", () => {
    const squares = (count) => Array.from({ length: count }, (_, n) => n * n);
    expect(IntRangeExpr.parse(squares(50_000).join()).length).toBe(50_000);
    expect(errorFrom(() => IntRangeExpr.parse(squares(50_001).join())).code).toBe("too-long");
    expect(errorFrom(() => IntRangeExpr.from(squares(50_001))).code).toBe("too-long");
  });

  test("a contiguous chunk prints both its ends", () => {
    const chunk = IntRangeExpr.contiguous(1, 2);
    expect([`${chunk}`, `${chunk.slice()}`, chunk.equals(IntRangeExpr.from([2, 1]))]).toEqual([
      "1-2",
      "1,2",
      true,
    ]);
  });
});

describe("path mapping", () => {
  const rule = (format, source, destination) =>
    PathMappingRule.fromDict({
      source_path_format: format,
      source_path: source,
      destination_path: destination,
    });
  const rules = [
    rule("POSIX", "/mnt/show/tex", "/cache"),
    rule("POSIX", "/mnt/show", "/old"),
    rule("POSIX", "/mnt//show/.", "/net/"),
    rule("WINDOWS", "Z:\\Café", "/z"),
    rule("WINDOWS", "\\\\nas\\share", "/nas"),
    rule("uri", "s3://bucket/Key", "/s3"),
    rule("URI", "s3://slashed/dir/", "/slashed"),
  ];

  test.each([
    ["/mnt/show/tex/a.tx", "/cache/a.tx"],
    ["/mnt/show//./a/", "/net/a/"],
    ["/mnt/shows", "/mnt/shows"],
    ["/MNT/show", "/MNT/show"],
    ["mnt/show", "mnt/show"],
    ["z:/CAFÉ\\Sub/a", "/z/Sub/a"],
    ["//NAS/share/a", "/nas/a"],
    ["S3://Bucket/Key/a//b", "/s3/a//b"],
    ["s3://bucket/Key", "/s3"],
    ["s3://bucket/Key/", "/s3/"],
    ["s3://bucket/Keys", "s3://bucket/Keys"],
    ["s3://slashed/dir", "s3://slashed/dir"],
    ["s3://slashed/dir/", "/slashed/"],
    ["s3://slashed/dir/a", "s3://slashed/dir/a"],
    ["s3://bucket/key/a", "s3://bucket/key/a"],
  ])("%s", (path, want) => expect(mapPath(path, rules, "POSIX")).toBe(want));

  test("a rule applies by itself, and gives its dictionary back", () => {
    const toWindows = rule("POSIX", "/mnt", "Z:\\");
    expect([toWindows.apply("/mnt/a/b", "WINDOWS"), toWindows.apply("/a")]).toEqual([
      [true, "Z:\\a\\b"],
      [false, "/a"],
    ]);
    expect(PathMappingRule.fromDict(toWindows.toDict())).toEqual(toWindows);
    expect(errorFrom(() => rule("WINDOWS", "show", "/a")).message).toContain(
      "must be an absolute WINDOWS path",
    );
  });

  test.each([
    ["'/mnt/show/tex/'", "POSIX", "/cache/f"],
    ["'/mnt/show/tex/a/'", "POSIX", "/cache/a/f"],
    ["'/other/'", "POSIX", "/other/f"],
    ["'/other/'", "WINDOWS", "\\other\\f"],
    ["'Z:\\\\Café\\\\'", "WINDOWS", "\\z\\f"],
    ["'s3://bucket/Key/a/'", "POSIX", "/s3/a/f"],
  ])("apply_path_mapping(%s) keeps its last separator on %s", (path, pathFormat, want) => {
    const library = getDefaultLibrary().withHostContext({ pathMappingRules: rules });
    expect(outcomeOf(`apply_path_mapping(${path}) + 'f'`, { library, pathFormat })).toBe(want);
  });

  test("a host library has the rules", () => {
    const library = getDefaultLibrary().withHostContext({ pathMappingRules: rules });
    expect(outcomeOf("apply_path_mapping(r'Z:\\café\\a.exr').parent", { library })).toBe("/z");
  });
});

test.each([
  ["lenght", "length"],
  ["STEPS", "steps"],
  ["stpes", "steps"],
  ["other", undefined],
])("%s is a slip for %s", (name, want) =>
  expect(suggestName(name, ["steps", "step", "length"])).toBe(want),
);
