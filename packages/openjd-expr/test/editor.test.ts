import { getDefaultLibrary } from "@org/openjd-expr";
import { complete, diagnose, hover } from "@org/openjd-expr/editor";
import { describe, expect, test } from "vitest";
import { unresolved } from "./outcome.js";

const values = {
  "Param.Out": unresolved("path"),
  "Param.Files": unresolved("list[path]"),
  "Param.Frames": unresolved("range_expr"),
  "Param.Count": unresolved("int"),
  "Param.Shot": "sh_010",
};
const library = getDefaultLibrary().register("slate", ["path"], "string", () => "", {
  doc: "Ours.",
});
const options = { values, library, pathFormat: "POSIX" } as const;

/** `|` marks the cursor. */
const at = (service, marked) => service(marked.replace("|", ""), marked.indexOf("|"), options);

describe("completion", () => {
  test.each([
    ["|", ["Param", "len", "slate", "true"], ["Out", "__add__", "apply_path_mapping"]],
    ["len(Param.F|", ["Files", "Frames", "Out"], ["len"]],
    ["Param.Out.|", ["stem", "with_suffix", "slate"], ["upper", "bool"]],
    ["1 + Param.Out.parent.name.up| +", ["upper"], ["stem"]],
    ["(Param.Count / 2).|", ["round"], ["upper"]],
    ["min(Param.Shot.split('_')[0].|", ["zfill"], ["join"]],
    ["[f.| for f in Param.Files]", ["stem"], ["upper"]],
    ["[[p.| for p in f.parts] for f in Param.Files]", ["upper"], ["stem"]],
    ["[1 for n in Param.Frames if |", ["n"], []],
    ["[1 for n in |]", ["Param"], ["n"]],
    ["[n for n in [1]] + |", ["Param"], ["n"]],
    ["Param.Count |", ["if", "and"], ["Param"]],
  ])("%s", (marked, present, absent) => {
    const labels = at(complete, marked).items.map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(present));
    expect(labels.filter((label) => absent.includes(label))).toEqual([]);
  });

  test.each(["'Param.|'", "'open |", "nope.|", "12|", "[x for |"])("nothing fits %s", (marked) => {
    expect(at(complete, marked).items).toEqual([]);
  });

  test("it replaces the whole word, and describes each item", () => {
    const { span, items } = at(complete, "Param.Out.st|me + 1");
    expect(span).toEqual({ start: 10, end: 14 });
    expect(items).toContainEqual({
      label: "stem",
      kind: "property",
      detail: "path.stem: string",
      doc: "The last part without its suffix.",
    });
  });
});

test.each([
  ["Param.O|ut.stem", "path", undefined, []],
  ["Param.Out.st|em", "string", undefined, ["path.stem: string"]],
  ["Param.Shot.up|per() +", "string", "SH_010", ["upper(s: string) -> string"]],
  ["Param.Count.zf|ill(", undefined, undefined, ["zfill(n: int, width: int) -> string"]],
  ["sl|ate(Param.Out)", "string", undefined, ["slate(arg1: path) -> string"]],
  ["[f|.name for f in Param.Files]", "path", undefined, []],
  ["mi|n(Param.Frames) + 1", "int", undefined, ["min(r: range_expr) -> int"]],
  ["1.5|0", "float", "1.50", []],
])("hover on %s", (marked, type, value, signatures) => {
  const found = at(hover, marked);
  expect([found.type?.toString(), found.value, found.signatures]).toEqual([
    type,
    value,
    signatures,
  ]);
});

test.each(["no|pe", "1 + | 2"])("no hover on %s", (marked) =>
  expect(at(hover, marked)).toBeUndefined(),
);

const problems = (text, more = {}) =>
  diagnose(text, { ...options, ...more }).map(
    ({ severity, code, span }) => `${severity} ${code} ${text.slice(span.start, span.end)}`,
  );

test.each([
  ["Param.Out / 'a' / Param.Shot", []],
  ["Param.Out.with_number(1) if Param.Count > 0 else fail('no')", []],
  ["Param.Count +", ["error syntax "]],
  [
    "Parm.Count + Param.Ou + Parm.Count",
    ["error undefined-symbol Parm.Count", "error undefined-symbol Param.Ou"],
  ],
  ["[f + 1 for f in Param.Files]", ["warning always-fails f + 1"]],
  ["Param.Frames[:2]", ["warning dialect-difference [:2]"]],
  ["Param.Frames[::-1]", []],
  ["repr_cmd('go!')", ["warning dialect-difference repr_cmd('go!')"]],
  ["path('C://a')", ["warning dialect-difference path('C://a')"]],
  ["'a01_b.exr'.with_number(Param.Count)", ["warning dialect-difference with_number(Param.Count)"]],
  ["sorted(Param.Frames)", ["warning dialect-difference sorted(Param.Frames)"]],
  ["Param.Out / 'a/'", ["warning reference-difference Param.Out / 'a/'"]],
  ["path(r'a\\b')", ["warning reference-difference path(r'a\\b')"]],
  ["sorted(Param.Files)", ["warning reference-difference sorted(Param.Files)"]],
  ["Param.Out.is_relative_to('.')", ["warning reference-difference is_relative_to('.')"]],
  ["with_number('a_##_b.exr', 1)", ["warning reference-difference with_number('a_##_b.exr', 1)"]],
  ["repr_pwsh('it’s')", ["warning reference-difference repr_pwsh('it’s')"]],
  ["Param.Shot.rsplit('__')", ["warning reference-difference rsplit('__')"]],
  ["[1 for class in [1]]", ["warning reference-difference class"]],
  [`1${"+1".repeat(63)}`, []],
  [`1${"+1".repeat(64)}`, [`warning reference-difference 1${"+1".repeat(64)}`]],
])("diagnostics of %s", (text, want) => expect(problems(text)).toEqual(want));

test("some warnings depend on the options", () => {
  expect(problems("len('a',)", { dialect: "2026-12" })).toEqual(["warning dialect-difference ,"]);
  expect(problems("['-n', 1]", { targetType: "string? | list[string]" })).toEqual([
    "warning reference-difference ['-n', 1]",
  ]);
  expect(problems("['-n', 1]", { targetType: "list[string]" })).toEqual([]);
  expect(problems("Param.Out == Param.Out", { pathFormat: "WINDOWS" })).toHaveLength(1);
});
