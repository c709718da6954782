import { getDefaultLibrary } from "@org/openjd-expr";
import { describeBuiltin } from "@org/openjd-expr/editor";
import { describe, expect, test } from "vitest";
import { evaluate, outcomeOf, rows, typed } from "./outcome.js";

const library = getDefaultLibrary().withHostContext();

test.each(library.names())("the example of %s holds", (name) => {
  const { doc, example, result } = describeBuiltin(name);
  expect(outcomeOf(example, { library })).toBe(result);
  expect(doc).toMatch(/^[^\n]+\.$/);
});

const topics = {
  numbers: rows`
    9007199254740991 + 2 => 9007199254740993
    3037000499 * 3037000499 => 9223372030926249001
    3037000500 * 3037000500 => !overflow
    -(-9223372036854775807 - 1) => !overflow
    [7 // -2, 7 % -2, -7.5 // 2, -7.5 % 2] => [-4.0, -1.0, -4.0, 0.5]
    [(-1) ** 9000000001, 0 ** 5, (-2) ** 63] => [-1, 0, -9223372036854775808]
    [10.0 ** 308, 5.0 ** -4, 1.1 ** 3, (-2.0) ** -3] => [1e+308, 0.0016, 1.3310000000000004, -0.125]
    [int('２４'), int(' -٣2 '), int('𝟗𝟘'), float('１.５')] => [24.0, -32.0, 90.0, 1.5]
    int('²') => !conversion
    [1.5 ** 3, 2 ** -12, 1.1 ** -32, (-0.3) ** 5, 1e-8 ** 33] => [3.375, 0.000244140625, 0.04736244074476689, -0.0024299999999999994, 1.0000000000000007e-264]
    [9007199254740991 // 3, -9007199254740991 // 2, -9007199254740993 // 2, -9007199254740993 % 7] => [3002399751580330, -4503599627370496, -4503599627370497, 2]
    [round(25, -1), round(-35, -1), round(999999999999995, -1), round(1234.5, -2)] => [20, -40, 1000000000000000, 1200]
    ['a😀bc😀'[-1], 'a😀bc😀'[3:0:-2], 'a😀bc😀'[1::9223372036854775807]] => ["😀", "c😀", "😀"]
    sorted([string(x) + '😀' for x in range(17)] + ['1\uffff'])[8:10] == ['1\uffff', '1😀'] => true
    sorted([x * 37 % 101 for x in range(101)]) == range(101) => true
    10.0 ** 309 => !overflow
    [1e22 * 1, 1.5e-7 * 1, 123456789.0 * 1000] => [1e+22, 1.5e-07, 123456789000.0]
    9007199254740993 > 9007199254740992.0 => true
    [round(1.005, 2), round(0.5, 1), round(-2.25, 1), round(0.1, 20)] => [1.00, 0.5, -2.2, 0.10000000000000000555]
    [round(-2.5), round(35, -1), round(450.0, -2), round(1.5, -400), round(7, 3)] => [-2, 40, 400, 0, 7]
    len(string(round(1.5, 2000))) => 2002
    round(9223372036854775807, -1) => !overflow
    [max(2.50, 2.5), min([2.50, 3.0]), abs(2.50)] => [2.50, 2.50, 2.5]
    (1).min(2.5) => !no-signature
    sum([9223372036854775807, 1, -1]) => 9223372036854775807
    sum(range_expr('1-4000000000')) => 8000000002000000000
    [int(' -12\n'), int('00000000000000000000007'), int(2.0)] => [-12, 7, 2]
    [int('-9007199254740992'), int('+0009007199254740993')] => [-9007199254740992, 9007199254740993]
    int('9223372036854775808') => !conversion
    int('19223372036854775807') => !conversion
    int('\x1c1') => !conversion
    [float('.5'), float('5.'), float('-0')] => [0.5, 5.0, 0.0]
  `,
  lists: rows`
    unique([1.0, 1.00, 2.0]) => [1.0, 2.0]
    unique([['a', 'b'], ['ab'], ['a', 'b']]) => [["a", "b"], ["ab"]]
    unique([path('a/b'), path('a') + '//b']) => ["a/b"]
    sorted(['\U0001F600', '\uffff', 'a']) == ['a', '\uffff', '\U0001F600'] => true
    sorted([range_expr('1')]) => !no-signature
    [1.5 in [1], 1.0 in [1], [1] in [[1.0]], 'a' in [], range_expr('1') in [[1]]] => [false, true, true, false, true]
    true in [1] => !no-signature
    [1] < ['a'] => !no-signature
    null < null => !no-signature
    [[].any(), [].repr_sh() == ''] => [false, true]
    flatten([[], []]) + ['a'] => ["a"]
    [] * 9223372036854775807 => []
    [1, 2, 3][-9223372036854775808:9223372036854775807:9223372036854775807] => [1]
    [1][1] => !index-out-of-range
    range(9007199254740991, 9007199254740993) => [9007199254740991, 9007199254740992]
    range_expr('1-4,10-40:10')[::-3] => [40, 10, 2]
    range_expr('1-9000000000000000000')[-2:] => [8999999999999999999, 9000000000000000000]
    len(range_expr('-9000000000000000000-9000000000000000000')) => !overflow
  `,
  text: rows`
    ['a😀b'[1], 'a😀b'[::-1], 'a😀b'[2:], '😀'.center(3), '😀a😀'.strip('😀')] => ["😀", "b😀a", "b", " 😀 ", "a"]
    ['😀a😀a'.rfind('a'), 'aaaa'.count('aa'), len('😀')] => [3, 2, 1]
    ['ǆa ﬁn ᾳb'.title(), 'İΣ'.title(), 'ΑΣ'.capitalize()] => ["ǅa Fin ᾼb", "İς", "Ας"]
    [isdigit('²'), isdigit('½'), isdigit(''), isupper('ǅ'), isascii('')] => [true, false, false, false, true]
    ' a\u2003b\x1fc '.split() => ["a", "b", "c"]
    ['a,b,c'.rsplit(',', 1), 'a,b'.split(',', 0), ',a'.rsplit(',')] => [["a,b", "c"], ["a,b"], ["", "a"]]
    'a.b'.replace('.', '$&') => a$&b
    ('ab' * 20 + 'c').find('ab' * 10 + 'c') => 20
    len(('a' * 50).rsplit('a' * 20)[0]) => 10
    repr_json([00.5, 1.50]) + string([00.5]) => [0.5, 1.50][0.5]
    re_findall('', '(a)(b)') + [['x']] => [["x"]]
  `,
  paths: rows`
    path('//a') / 'b' => //a/b
    path('///a/./b/') => /a/b
    path('a/..').parent => a
    [path('.bashrc').suffix, path('a..b').suffixes.join('|')] => ["", ".|.b"]
    path('/a').with_suffix('') => /a
    path('a.b').with_suffix('.c/d') => !invalid-path
    path('/a/bc').is_relative_to('/a/b') => false
    path('/a').relative_to('a') => !invalid-path
    path('file:///a/b').parts => ["file://", "a", "b"]
    path(['s3://b', 'a', '', '..']) => s3://b/a//..
    path(['s3://b', '/a', 'c']) => /a/c
    path('/a') / 'gs://b//c' => gs://b//c
    path('s3://b') / 'k' => s3://b/k
    path('s3://b/a/b').relative_to('s3://b/a/') => b
    with_number('v2/f.exr', -7) => v2/f_-007.exr
  `,
};

describe.each(Object.entries(topics))("%s", (_, examples) => {
  test.each(examples)("%s", (source, want) => expect(outcomeOf(source)).toBe(want));
});

test.each(rows`
  Out => \show\out\
  Out / 'a' => \show\out\a
  Outs => ["a\\b", "s3://b/c"]
  Out + 'x/y' => \show\out\x\y
  path('C:/a') / '/b' => C:\b
  path('C:/a') / 'c:b' => C:\a\b
  path('//host/share/a').parts => ["\\\\host\\share\\", "a"]
  path('//?/C:/a').parent => \\?\C:\
  path('/a').is_absolute() => false
  path('C:/Show/A').relative_to('c:/show') => A
  unique([path('A'), path('a')]) => ["A"]
  path('C:/a').as_posix() => C:/a
  path('a').with_name('C:x') => !invalid-path
  path('s3://b/a') / r'x\y' => s3://b/a/x/y
`)("on Windows, %s", (source, want) => {
  const values = {
    Out: typed("/show/out/", "path"),
    Outs: typed(["a/b", "s3://b/c"], "list[path]"),
  };
  expect(outcomeOf(source, { values, pathFormat: "WINDOWS" })).toBe(want);
});

test.each([
  ["range_expr('1-9')[::4]", "[1, 5, 9]", "1-9:4"],
  ["range_expr('1-3')[::-1]", "[3, 2, 1]", "[3, 2, 1]"],
  ["repr_cmd(['go!'])", '"go!"', '"go^^!"'],
  ["repr_cmd('x\\ny')", "!invalid-value", "xy"],
  ["path('d://x')", "d://x", "d:/x"],
  ["with_number('s01_a.exr', 5)", "s05_a.exr", "s01_a_0005.exr"],
  ["sorted(range_expr('1-2'))", "[1, 2]", "!no-signature"],
  ["len('x' r'y',) # two", "!syntax", "2"],
])("the dialects on %s", (source, published, later) => {
  expect([outcomeOf(source), outcomeOf(source, { dialect: "2026-12" })]).toEqual([
    published,
    later,
  ]);
});

test.each([
  ["2.0", "int | string", "int", "2"],
  ["2.5", "int | string", "string", "2.5"],
  ["' 1.50 '", "float", "float", "1.50"],
  ["'-0.00'", "float", "float", "0.00"],
  ["'on'", "int | bool | path", "bool", "true"],
  ["'a/'", "int | path", "path", "a/"],
  ["[]", "list[int] | list[string]", "list[int]", "[]"],
  ["['1']", "list[float] | list[int]", "list[int]", "[1]"],
  ["[1, 2.5]", "list[string]", "list[string]", '["1", "2.5"]'],
  ["[[1, 'a']]", "list[list[string]]", "list[list[string]]", '[["1", "a"]]'],
  ["[1 if x else 'a' for x in [true, false]]", "list[string]?", "list[string]", '["1", "a"]'],
  ["[range_expr('1-2')]", "list[list[int]]", "list[list[int]]", "[[1, 2]]"],
  ["[1]", "any", "list[int]", "[1]"],
])("%s as %s", (source, targetType, type, text) => {
  const value = evaluate(source, { targetType });
  expect([`${value.type}`, `${value}`]).toEqual([type, text]);
});

test.each([
  ["1", "bool"],
  ["[1]", "string"],
  ["null", "string"],
  ["[1, 'a'] + []", "list[string]"],
])("%s is no %s", (source, targetType) => {
  expect(outcomeOf(source, { targetType })).toBe("!type-mismatch");
});
