// Calls every overload in the expression library with awkward arguments. The tests of the budgets
// and the measurement of the limits both walk this, so a new built-in cannot be forgotten.

const OPERATORS = {
  __add__: "a + b",
  __sub__: "a - b",
  __mul__: "a * b",
  __truediv__: "a / b",
  __floordiv__: "a // b",
  __mod__: "a % b",
  __pow__: "a ** b",
  __neg__: "-a",
  __pos__: "+a",
  __not__: "not a",
  __eq__: "a == b",
  __ne__: "a != b",
  __lt__: "a < b",
  __le__: "a <= b",
  __gt__: "a > b",
  __ge__: "a >= b",
  __contains__: "b in a",
  __not_contains__: "b not in a",
};

function sourceOf({ name, paramTypes: { length } }) {
  if (name === "__getitem__") return length === 2 ? "a[b]" : "a[b:c:d]";
  const property = /^__property_(.+)__$/.exec(name)?.[1];
  if (property) return `a.${property}`;
  return OPERATORS[name] ?? `${name}(${[..."abcd".slice(0, length)].join(", ")})`;
}

const shuffled = (n) => (n * 2654435761) % 2 ** 31;
const text = (unit) => (size) => Buffer.from(unit.repeat(Math.ceil(size / unit.length))).toString();
const list = (bytes, item) => (size) =>
  Array.from({ length: Math.ceil(size / bytes) }, (_, n) => item(n));
const squares = (size) => list(96, (n) => n * n)(Math.min(size, 96 * 50_000)).join();

/** By type and description. A function makes a value of about `size` bytes. */
const SAMPLES = Object.entries({
  nulltype: { null: null },
  bool: { true: true },
  int: { 3: 3, "-2": -2, "2^62": 2n ** 62n, large: (size) => size },
  float: { 1.7: 1.7, huge: 1.7e308, tiny: 3e-308 },
  string: {
    a: "a",
    pattern: "(a|aa)*(b)|.",
    letters: text("a"),
    digits: text("1"),
    parts: text("a/."),
    growing: text("ΐΣ"),
    quotes: text("\x01'\"%"),
    emoji: text("😀 "),
  },
  path: { short: "/a/f_#.exr", parts: text("É/"), numbers: text("1#.") },
  range_expr: { long: "1-4611686018427387904", parts: squares },
  "list[nulltype]": { empty: [] },
  "list[bool]": { many: list(16, (n) => n > 0) },
  "list[int]": { many: list(16, shuffled), big: list(32, (n) => 2n ** 62n + BigInt(shuffled(n))) },
  "list[float]": { many: list(56, (n) => shuffled(n) / 7 + 0.01) },
  "list[string]": {
    many: list(48, (n) => `é'${shuffled(n)}`),
    long: (size) => [text("a")(size / 2), text("a")(size / 2)],
  },
  "list[path]": { many: list(180, (n) => `/a/${shuffled(n)}`) },
  "list[list[int]]": { many: list(120, (n) => [1, shuffled(n)]) },
}).flatMap(([type, inputs]) =>
  Object.entries(inputs).map(([name, input]) => ({
    type,
    input,
    label: `${type}:${name}`,
    isLarge: typeof input === "function",
  })),
);

export const LARGE_SAMPLES = SAMPLES.filter(({ isLarge }) => isLarge).map(({ label }) => label);

function fits(param, type) {
  if (param.typeCode === "UNION") return param.typeParams.some((member) => fits(member, type));
  return new RegExp(`^${`${param}`.replace(/[[\]]/g, "\\$&").replace(/T\d?/, ".+")}$`).test(type);
}

/**
 * For each signature of `library`: its source over the symbols a to d, and sets of arguments.
 * `only` names the one large sample to use, for sizes at which they do not all fit in memory.
 */
export function awkwardCalls({ ExprValue }, library, size, only) {
  const samples = SAMPLES.filter(({ isLarge, label }) => !only || !isLarge || label === only).map(
    (sample) => {
      const input = sample.isLarge ? sample.input(size) : sample.input;
      return { ...sample, value: new ExprValue(input, sample.type) };
    },
  );
  return library.names().flatMap((name) =>
    library.getSignatures(name).map((signature) => {
      let argLists = [[]];
      for (const [index, param] of signature.paramTypes.entries()) {
        let options = samples.filter(({ type }) => fits(param, type));
        // A slice costs most when it is not cut short.
        if (`${param}` === "int?" && index < 3) options = options.slice(0, 1);
        argLists = argLists.flatMap((args) => options.map((sample) => [...args, sample]));
      }
      const variants = argLists.map((args) => ({
        label: args.map(({ label }) => label).join(", "),
        values: Object.fromEntries(args.map(({ value }, index) => ["abcd"[index], value])),
      }));
      return { signature: `${signature}`, source: sourceOf(signature), variants };
    }),
  );
}
