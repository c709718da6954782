import { getDefaultLibrary } from "@org/openjd-expr";
import { expect, test } from "vitest";
import { errorOf, evaluate, outcomeOf, rows, unresolved } from "./outcome.js";

const types = {
  B: "bool",
  N: "int",
  F: "float",
  S: "string",
  P: "path",
  R: "range_expr",
  Ns: "list[int]",
  Either: "int | string",
  Maybe: "path?",
  Any: "any",
};
const values = Object.fromEntries(
  Object.entries(types).map(([name, type]) => [name, unresolved(type)]),
);

/** The inferred type, a known value's text after `=`, or the error's code after `!`. */
function check(source, options = {}) {
  const outcome = outcomeOf(source, { values, ...options });
  return (
    /^<unresolved(?:\[(.*)\])?>$/
      .exec(outcome)
      ?.slice(1)
      .map((type) => type ?? "any")[0] ?? outcome.replace(/^(?!!)/, "=")
  );
}

test.each(rows`
  N + 0.5 => float
  P.parent / S => path
  [N, 1] * N => list[int]
  Ns + [F] => list[float]
  Ns + [S] => !no-signature
  N < 'a' => !no-signature
  bool(P) => !type-mismatch
  Ns[::0] => !invalid-value
  [N, S] => !type-mismatch
  N + len(1) => !no-signature
  N if B else S if B else null => int | string | nulltype
  N if B else S if true else nope => int | string
  N if B else 1 // 0 => int
  N if B else fail(S) => int
  1 // 0 if B else int('x') => !every-branch-fails
  N if B else nope => !undefined-symbol
  N if B else P.nope => !undefined-property
  N if B else apply_path_mapping(S) => !host-only-function
  N if B else len(range(1000000000)) => int
  1 if S else 2 => !type-mismatch
  B and false => =false
  B or true => =true
  N and 'a' => =a
  N or nope => int
  B and N => bool | int
  B or 1 // 0 => bool
  Maybe or 'none' => path | string
  Maybe and Maybe.stem => string?
  N < 1 < 0 => =false
  N < 1 < 1 // 0 => bool
  0 < 1 < N => bool
  Either * 2 => int | string
  Either.upper() => string
  Either.stem => !no-signature
  [Either] => list[int] | list[string]
  [Maybe] => list[path]
  Any => any
  Any.stem + Any => string
  Any[Any:Any:Any] == 1 if Any else [x for x in Any] == 2 => bool
  [x / 2 for x in R if x > N] => list[float]
  [x for x in [1] if B] => list[int]
  [x for x in Ns] + ['a'] => list[string]
  [x.stem for x in Ns] => list[nulltype]
  [x.stem for x in R] => !no-signature
  [nope for x in Ns] => !undefined-symbol
  [x for x in S] => !type-mismatch
  re_findall(S, '(a)(b)') => list[list[string]]
  re_findall(S, S) => list[list[string]] | list[string]
  re_search(S, '(') => !invalid-regex
  re_sub(S, S, '$1') => !invalid-regex
  R[1:] => list[int]
  (S if B else []) + R => list[int] | string
  ((S if B else []) + R)[0] + 1 => int
  N < 0 <= [][N] => bool
  [[i for i in Ns] for i in []] => !shadowed-name
  sum([F for n in Ns]) => float
  [F for n in Ns][0] => float
`)("%s", (source, want) => expect(check(source)).toBe(want));

test.each([
  ["N", "string? | list[string]", "string"],
  ["S", "int | float", "float | int"],
  ["Maybe", "string", "string"],
  ["['-q', N]", "string? | list[string]", "list[string]"],
  ["P", "int", "!type-mismatch"],
])("%s as %s", (source, targetType, want) => expect(check(source, { targetType })).toBe(want));

test("a slice of a range may be a range in the later dialect", () => {
  expect(check("R[1:]", { dialect: "2026-12" })).toBe("list[int] | range_expr");
  expect(check("R[::-1]", { dialect: "2026-12" })).toBe("list[int]");
});

test("when every branch fails, the error gives each reason", () => {
  expect(errorOf("1 // 0 if B else int('x')", { values }).message).toMatch(
    /Division by zero.*not an int/,
  );
});

test("path mapping can be unresolved too", () => {
  const library = getDefaultLibrary().withHostContext({ pathMappingRules: "unresolved" });
  expect(`${evaluate("apply_path_mapping('/a').name", { library }).type}`).toBe(
    "unresolved[string]",
  );
});
