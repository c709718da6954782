import { ExprValue, IntRangeExpr } from "@org/openjd-expr";
import fc from "fast-check";

const near = (centre) => fc.bigInt({ min: centre - 3n, max: centre + 3n });
const MAX = 2n ** 63n - 1n;

export const int64 = fc
  .oneof(
    fc.bigInt({ min: -9n, max: 9n }),
    ...[2n ** 31n, 94906266n, 3037000500n, 2n ** 53n, 2n ** 62n, MAX].flatMap((n) => [
      near(n),
      near(-n),
    ]),
    fc.bigInt({ min: -MAX, max: MAX }),
  )
  .filter((n) => n <= MAX && n >= -MAX - 1n);

export const finite = fc
  .oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc
      .tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.constantFrom(1, 8, 100, 1000, 7))
      .map(([n, d]) => n / d),
  )
  .map((x) => x + 0);

export const textOf = (units, maxLength = 8) =>
  fc.array(fc.constantFrom(...units), { maxLength }).map((parts) => parts.join(""));

const small = fc.integer({ min: -3, max: 6 });
const word = textOf(["a", "b", "1", "/", ".", " ", "#", "😀"], 4);
const listOf = (item, type) =>
  fc.array(item, { maxLength: 3 }).map((items) => new ExprValue(items, type));

/** A value for each symbol that `expression` uses. */
export const symbols = fc.record({
  B: fc.boolean().map((b) => new ExprValue(b)),
  N: small.map((n) => new ExprValue(n)),
  F: small.map((n) => ExprValue.fromFloat(n / 2)),
  S: word.map((s) => new ExprValue(s)),
  P: word.map((s) => new ExprValue(s, "path")),
  R: fc
    .array(small, { minLength: 1, maxLength: 4 })
    .map((all) => new ExprValue(IntRangeExpr.from(all))),
  Ns: listOf(small, "list[int]"),
  Ss: listOf(word, "list[string]"),
});

// Mostly well typed, since an expression that fails with values proves nothing about checking.
const FORMS = {
  int: [
    "N",
    "2",
    "0",
    "-1",
    "@int + @int",
    "@int // @int",
    "@int ** @int",
    "len(@any)",
    "@ints[@int]",
    "sum(@ints)",
    "round(@float)",
    "max(@int, @int)",
    "R[@int]",
    "@str.find(@str)",
  ],
  float: [
    "F",
    "1.50",
    "@int / @int",
    "@float * @int",
    "round(@float, @int)",
    "min(@float, @int)",
    "float(@str)",
  ],
  bool: [
    "B",
    "true",
    "false",
    "not @bool",
    "@any == @any",
    "@int < @float <= @int",
    "@int in @ints",
    "@bool and @bool",
    "@bool or @bool",
    "@str in @str",
    "bool(@any)",
    "@path.is_absolute()",
  ],
  str: [
    "S",
    "'a'",
    "'1'",
    "@str + @str",
    "@str[@int:]",
    "string(@any)",
    "@path.stem",
    "@strs.join(@str)",
    "upper(@path)",
    "repr_py(@any)",
    "zfill(@float, @int)",
    "repr_sh(@strs)",
  ],
  path: [
    "P",
    "path(@str)",
    "@path / @str",
    "@path.parent",
    "@path + @str",
    "path(@strs)",
    "@path.with_number(@int)",
  ],
  ints: [
    "Ns",
    "[]",
    "[@int, @int]",
    "range(@int)",
    "@ints + @ints",
    "R[@int::@int]",
    "@ints + R",
    "sorted(@ints)",
    "[@int for i in @ints if @bool]",
    "[j * @int for j in R]",
    "flatten([@ints, @ints])",
  ],
  strs: [
    "Ss",
    "[@str, @path]",
    "@str.split(@str)",
    "@path.parts",
    "[string(k) for k in @any]",
    "@strs * @int",
    "re_findall(@str, @str)",
    "re_search(@str, '(a)') or @strs",
    "unique(@strs)",
  ],
  any: [
    "@int",
    "@float",
    "@bool",
    "@str",
    "@path",
    "@ints",
    "@strs",
    "null",
    "R",
    "@any and @any",
    "@any or @any",
    "[@any]",
    "@any + @any",
    "@any if @bool else fail(@str)",
  ],
};

/** The text of an expression over `symbols`. */
export const expression = fc
  .array(fc.nat(1000), { minLength: 60, maxLength: 60 })
  .map((choices) => {
    let next = 0;
    const choose = (count) => (choices[next++] ?? 0) % count;
    function write(kind, depth) {
      const forms = [...FORMS[kind], `@${kind} if @bool else @${kind}`, "@any"];
      const form = forms[choose(depth > 3 ? 1 : forms.length)];
      return form.replace(/@(\w+)/g, (_, inner) => `(${write(inner, depth + 1)})`);
    }
    return write("any", 0);
  });
