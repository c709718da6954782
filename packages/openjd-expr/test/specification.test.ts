// The examples of the specification, by section.

import {
  ExprType,
  ExprValue,
  IntRangeExpr,
  parseExpression,
  parseFormatString,
  SymbolTable,
} from "@org/openjd-expr";
import { describe, expect, test } from "vitest";
import { errorOf, evaluate, outcomeOf, rows, typed, unresolved } from "./outcome.js";

const values = {
  Param: {
    if: 1,
    True: 2,
    Name: " shot ",
    V: typed("3.500", "float"),
    Scale: 1.5,
    Rate: 2.5,
    Count: 3,
    Mode: "fast",
    X: null,
    Values: [2, -1, 0, 5],
    File: typed("/in/plate.exr", "path"),
    InputFile: typed("/projects/shot01/render.exr", "path"),
    Archive: typed("/data/backup.tar.gz", "path"),
    OutputDir: typed("/out", "path"),
    OutputPattern: typed("/out/f_####.exr", "path"),
    FilePattern: "f_##.exr",
    SceneName: "forest",
    Verbose: false,
    Quality: 5,
  },
  "Task.Environment": ["A=1", "B=2"],
  "Task.Param.Frame": 72,
  v: [0, 1, 2, 3, 4],
  s: "abc",
  items: "a;b",
  myList: [1, 2, 3, 4, 5],
};

const sections = {
  "1.1 grammar": rows`
    Param.if + Param.True => 3
    [null == None, true == True, false == False] => [true, true, true]
    ['hello', "hello", '''hello''', """hello""", r'''hello''', r"""hello"""].unique() => ["hello"]
    [r'hello\n', r"hello\n", R'hello\n'].unique() => ["hello\\n"]
    ['\\', '\'', '\"', '\n', '\r', '\t'] => ["\\", "'", "\"", "\n", "\r", "\t"]
    '\x41\u00e9\U0001F600\N{BULLET}' => Aé😀•
    [42, 0x2A, 0X2a, 0o52, 0O52, 0b101010, 0B101010].unique() => [42]
    [1_000_000, 0xFF_FF, 0b1010_1010, 0o7, 0o123, 0, 00] => [1000000, 65535, 170, 7, 83, 0, 0]
    [+3.14, +1.5e-3, +1.5E-3, +1e10, 1_000.000_001] => [3.14, 0.0015, 0.0015, 10000000000.0, 1000.000001]
    007 => !syntax
    0123 => !syntax
    1_ => !syntax
    1_.5 => !syntax
    1._5 => !syntax
    1e_5 => !syntax
  `,
  "1.2 types": rows`
    startswith(path('/foo/bar'), '/foo') => true
    path('/foo/bar').startswith('/foo') => !no-signature
    '/foo/bar'.startswith('/foo') => true
    [5 == 5.0, "5" == 5, true == 1, 1 == [1]] => [true, false, false, false]
    [path('a') == 'a', [1, 2] == range_expr('1-2'), [1] < [1, 0]] => [true, true, true]
    [1, 2.5] => [1.0, 2.5]
    [[1], [2.5]] => [[1.0], [2.5]]
    [path('a'), 'b'][0].upper() => A
    [[path('a')], ['b']][0][0].upper() => A
    [1, 'a'] => !type-mismatch
    [null] => !type-mismatch
    [[[1]]] => !type-mismatch
    list(range_expr('1-3')) => [1, 2, 3]
  `,
  "1.3 evaluation": rows`
    Param.Name.upper().strip() == strip(upper(Param.Name)) => true
    Param.File.stem => plate
    __add__(1, 2) => !undefined-function
    Param.V => 3.500
    Param.V + 1 => 4.5
    0.1 + 0.2 => 0.30000000000000004
    -0.0 => 0.0
    1e300 * 1e300 => !overflow
    0.0 / 0.0 => !division-by-zero
    float('inf') => !conversion
    float('nan') => !conversion
    float('-inf') => !conversion
    1 if 'a' else 2 => !type-mismatch
    1 < 2 < 3 => true
    [['-e', e] for e in Task.Environment] => [["-e", "A=1"], ["-e", "B=2"]]
    flatten([['-e', e] for e in Task.Environment]) => ["-e", "A=1", "-e", "B=2"]
    [x for x in Param.Values if x > 0] => [2, 5]
    [v for v in [1]] => !shadowed-name
    [v[1:4], v[:3], v[2:]] => [[1, 2, 3], [0, 1, 2], [2, 3, 4]]
    [v[::2], v[::-1], v[-3:]] => [[0, 2, 4], [4, 3, 2, 1, 0], [2, 3, 4]]
    Param.File[0] => !no-signature
    Param.File.parts[1:] => ["in", "plate.exr"]
    [Param.Scale * 2, Param.Scale + 0.5] => [3.0, 2.0]
  `,
  "2.1 operators": rows`
    2 ** 3 => 8
    2 ** -3 => 0.125
    [-7 % 3, -7 // 3] => [2, -3]
    0 ** -1 => !division-by-zero
    (-2.0) ** 0.5 => !invalid-value
    [1] + [2.5] => [1.0, 2.5]
    ([path('a')] + ['b'])[0].upper() => A
    [] + ['a'] => ["a"]
    [0] + range_expr('1-2') => [0, 1, 2]
    range_expr('1-2') + [0.5] => [1.0, 2.0, 0.5]
    range_expr('1-2') + range_expr('1-2') => [1, 2, 1, 2]
    ['a'] + [1] => !no-signature
    False < True => true
    path("s3://bucket/dir/") / "file" => s3://bucket/dir/file
    Param.OutputDir / 'renders' / Param.SceneName => /out/renders/forest
    Param.OutputDir / Param.InputFile.stem + '_converted.png' => /out/render_converted.png
    Param.X or "fallback" => fallback
    Param.X and Param.X.stem => null
    Param.Mode in ["a","b"] or fail("bad mode") => !failed
    [0 or 1, len("" or "a"), len([] or [1])] => [0, 0, 0]
    v[-1] => 4
    range_expr('10-20')[0] => 10
    range_expr('10-20')[1:3] => [11, 12]
    v[::0] => !invalid-value
  `,
  "2.2.1 to 2.2.3 general, maths and lists": rows`
    string(null) => null
    [string(range_expr("1-10")), string(range_expr("1,3,5-7"))] => ["1-10", "1-5:2,6,7"]
    int(3.75) => !conversion
    [bool(x) for x in ["1", "true", "ON", "Yes", "0", "False", "off", "NO"]] => [true, true, true, true, false, false, false, false]
    bool('maybe') => !conversion
    range_expr("") => !invalid-range
    range_expr(" ") => !invalid-range
    range_expr([]) => !invalid-range
    Param.Count > 0 or fail("Count must be positive") => true
    Param.Mode in ["fast", "slow"] or fail("Invalid mode") => true
    Param.Rate if Param.Rate > 0 else fail("must be positive") => 2.5
    sum([]) => 0
    [round(0.5), round(1.5), round(2.5)] => [0, 2, 2]
    round(3.5, 2) => 3.50
    round(1234.5, -1) => 1230
    [range(5), range(1, 5)] => [[0, 1, 2, 3, 4], [1, 2, 3, 4]]
    [range(0, 10, 2), range(5, 0, -1)] => [[0, 2, 4, 6, 8], [5, 4, 3, 2, 1]]
    flatten([[1, 2], [3]]) => [1, 2, 3]
    sorted([3, 1, 2]) => [1, 2, 3]
    sorted(["b", "a", "c"]) => ["a", "b", "c"]
    reversed([1, 2, 3]) => [3, 2, 1]
    [any([]), all([])] => [false, true]
  `,
  "2.2.4 strings": rows`
    [split("a,b,c", ","), "a,b,c".split(",")] => [["a", "b", "c"], ["a", "b", "c"]]
    [join(["a", "b", "c"], ","), ["a", "b", "c"].join(",")] => ["a,b,c", "a,b,c"]
    [zfill(42, 5), (42).zfill(5)] => ["00042", "00042"]
    [zfill(-1, 3), zfill("-10", 4), zfill(3.14, 8)] => ["-01", "-010", "00003.14"]
    [s[i] for i in range(len(s))] => ["a", "b", "c"]
    ''.split(',') => [""]
    'a'.split('') => !invalid-value
    items.split(';').join(',') => a,b
    42.zfill(5) => !syntax
  `,
  "2.2.5 regular expressions": rows`
    re_search("asset_v042_final.abc", r"_v(\d+)") => ["_v042", "042"]
    re_match("v042_final", r"v(\d+)") => ["v042", "042"]
    re_match("asset_v042", r"v(\d+)") => null
    re_search("render_001.exr", r"_\d+\.exr$") != null => true
    re_search("hello123", r"\d+") => ["123"]
    re_search("shot010_v003", r"shot(\d+)_v(\d+)") => ["shot010_v003", "010", "003"]
    re_search("diffuse.1023.tx", r"\.(10\d{2})\.")[1] => 1023
    re_findall("shot010_shot020_shot035_comp.nk", r"shot(\d+)") => ["010", "020", "035"]
    re_findall("shot010_shot020_shot035_comp.nk", r"shot\d+") => ["shot010", "shot020", "shot035"]
    re_findall("v1.2.3 and v4.5.6", r"v(\d+)\.(\d+)\.(\d+)") => [["1", "2", "3"], ["4", "5", "6"]]
    re_sub("frame_001", r"\d+", "002") => frame_002
    re_escape("file[1].txt") => file\[1\]\.txt
    re_sub('a', '(a)', r'\1') => !invalid-regex
    re_sub('a', '(a)', r'\g<1>') => !invalid-regex
    re_sub('a', '(a)', '$1') => !invalid-regex
    re_sub('a', '(a)', '$' + '{1}') => !invalid-regex
    re_search('a', '') => !invalid-regex
    re_search('a', '(?=a)') => !invalid-regex
  `,
  "2.2.6 quoting": rows`
    repr_sh(["echo", "hello world"]) => echo 'hello world'
    repr_cmd("a & b") => "a & b"
    repr_cmd("a ^ b") => "a ^^ b"
    repr_pwsh(["a", "b"]) => @('a', 'b')
    repr_pwsh([true, false]) => @($true, $false)
    repr_py("hello\nworld") => 'hello\nworld'
    repr_json([1, 2, 3]) => [1, 2, 3]
    repr_py(null) + repr_json(null) => Nonenull
    repr_pwsh(range_expr('1-10')) + repr_py(range_expr('1-10')) + repr_json(range_expr('1-10')) => '1-10''1-10'"1-10"
  `,
  "2.3 paths": rows`
    path("s3://bucket/dir/file.obj").parts => ["s3://bucket", "dir", "file.obj"]
    path("s3://bucket/dir/file.obj").name => file.obj
    path("s3://bucket/dir/file.obj").parent => s3://bucket/dir
    path("s3://bucket/a//b/c").parts => ["s3://bucket", "a", "", "b", "c"]
    [Param.InputFile.name, Param.InputFile.stem, Param.InputFile.suffix] => ["render.exr", "render", ".exr"]
    Param.InputFile.parent => /projects/shot01
    [Param.Archive.suffix, Param.Archive.stem] => [".gz", "backup.tar"]
    Param.Archive.suffixes => [".tar", ".gz"]
    Param.Archive.suffixes.join("") => .tar.gz
    Param.Archive.name.removesuffix(Param.Archive.suffixes.join("")) => backup
    path('file_003.exr').with_number(72) => file_072.exr
    path('file_%d.exr').with_number(72) => file_72.exr
    path('file_%04d.exr').with_number(72) => file_0072.exr
    path('file_####.exr').with_number(72) => file_0072.exr
    path('file_######.exr').with_number(72) => file_000072.exr
    path('render.0001.exr').stem => render.0001
    path('file_###.exr').with_number(10000) => file_10000.exr
    path('file.exr').with_number(72) => file_0072.exr
    path('file_%033d.exr').with_number(1) => !invalid-path
    path('file_003.exr').with_number(-1) => file_-01.exr
    Param.OutputPattern.with_number(Task.Param.Frame) => /out/f_0072.exr
    apply_path_mapping('/a') => !host-only-function
  `,
};

describe.each(Object.entries(sections))("%s", (_, examples) => {
  test.each(examples)("%s", (source, want) => expect(outcomeOf(source, { values })).toBe(want));
});

test.each([
  ["bool(path('a'))", "Cannot convert path to bool"],
  ["bool([1])", "Cannot convert list to bool"],
  ["min([])", "min() requires a non-empty list"],
  ["max([])", "max() requires a non-empty list"],
])("%s says %s", (source, message) => expect(errorOf(source).message).toContain(message));

test.each([
  ["3.75", "int"],
  ["''", "int"],
  ["'3.1'", "int"],
  ["''", "float"],
  ["'nothing'", "float"],
])("%s cannot become %s", (source, targetType) => {
  expect(outcomeOf(source, { targetType })).toBe("!conversion");
});

test.each([
  ["{{Param.InputFile}}", "/projects/shot01/render.exr"],
  ["{{ '--verbose' if Param.Verbose else null }}", null],
  ["{{ ['--quality', Param.Quality] if Param.Quality > 0 else null }}", ["--quality", "5"]],
  ["Items: {{ [1, 2, 3] }}", "Items: [1, 2, 3]"],
  ["Count: {{ len(myList) }}", "Count: 5"],
  ["The {{ null }} value.", "The  value."],
  ["{{ range_expr('1,2,3,4,5') }}", "1-5"],
  [
    "{{ [\n  Param.OutputDir / Param.FilePattern.with_number(frame)\n  for frame in range_expr('1-2')\n] }}",
    ["/out/f_01.exr", "/out/f_02.exr"],
  ],
])("the argument %j", (text, want) => {
  const options = { values, targetType: "string? | list[string]", pathFormat: "POSIX" } as const;
  expect(parseFormatString(text).evaluate(options).item()).toEqual(want);
});

test("a repetition is bounded by the memory limit", () => {
  expect(outcomeOf('"a" * 10000000', { memoryLimit: 1_000_000 })).toBe("!memory-limit");
});

describe("the library interface", () => {
  test.each(rows`
    (int | string) | bool => bool | int | string
    int | any => any
    int | noreturn => int
    int | nulltype => int?
    unresolved[any] => unresolved
    list[unresolved[T]] => unresolved[list[T]]
    T | unresolved[int] => unresolved[T | int]
    unresolved[int] | unresolved[float] => unresolved[float | int]
    unresolved[unresolved[T]] => unresolved[T]
  `)("the type %s", (text, want) => expect(`${new ExprType(text)}`).toBe(want));

  test.each([
    [new ExprValue(42), "int", 42, "new ExprValue(42)"],
    [new ExprValue(3.14), "float", 3.14, "new ExprValue(3.14)"],
    [new ExprValue("hello"), "string", "hello", 'new ExprValue("hello")'],
    [new ExprValue(true), "bool", true, "new ExprValue(true)"],
    [new ExprValue(null), "nulltype", null, "new ExprValue(null)"],
    [new ExprValue([1, 2, 3]), "list[int]", [1, 2, 3], 'new ExprValue([1, 2, 3], "list[int]")'],
    [ExprValue.fromFloat(3.14, "3.140"), "float", 3.14, 'new ExprValue("3.140", "float")'],
    [typed("42", "int"), "int", 42, "new ExprValue(42)"],
    [typed("3.14", "float"), "float", 3.14, 'new ExprValue("3.14", "float")'],
    [typed("true", "bool"), "bool", true, "new ExprValue(true)"],
    [typed("/tmp", "path"), "path", "/tmp", 'new ExprValue("/tmp", "path")'],
    [
      typed("1-10", "range_expr"),
      "range_expr",
      expect.any(IntRangeExpr),
      'new ExprValue("1-10", "range_expr")',
    ],
    [typed([1, 2], ExprType.LIST_INT), "list[int]", [1, 2], 'new ExprValue([1, 2], "list[int]")'],
  ])("the value %s", (value, type, item, repr) => {
    expect([`${value.type}`, value.item(), value.repr()]).toEqual([type, item, repr]);
  });

  test("a symbol table takes dotted names", () => {
    const file = typed("/render/output.exr", "path");
    const table = new SymbolTable({ "Param.Frame": 42, "Param.Name": "test", "Task.File": file });
    expect(table.get("Param").get("Frame").item()).toBe(42);
    expect(`${evaluate("Task.File.stem + Param.Name", { values: table })}`).toBe("outputtest");
  });

  test.each(rows`
    Param.Count + 1 => unresolved[int]
    Param.Rate if Param.Rate > 0 else fail("must be positive") => unresolved[float]
  `)("checking %s", (source, type) => {
    const unknown = { "Param.Count": unresolved(ExprType.INT), "Param.Rate": unresolved("float") };
    expect(`${evaluate(source, { values: unknown }).type}`).toBe(type);
  });

  test("a parsed expression names what it uses", () => {
    const parsed = parseExpression("len(Param.File.stem.upper())");
    expect(parsed.accessedSymbols).toEqual(new Set(["Param.File.stem"]));
    expect(parsed.calledFunctions).toEqual(new Set(["upper", "len"]));
  });
});
