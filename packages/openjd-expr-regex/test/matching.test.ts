import { compileRegex, escapeRegex } from "@org/openjd-expr-regex";
import { describe, expect, test } from "vitest";

const r = String.raw;

// A long pattern has no fast path, so the padding sends each row through the automaton too.
describe.each([
  ["as written", compileRegex],
  ["by the automaton", (pattern) => compileRegex(pattern + "(?:)".repeat(65))],
])("%s", (_, compile) => {
  test.each([
    [r`_v(\d+)`, "asset_v042_final.abc", ["_v042", "042"]],
    [r`_\d+\.exr$`, "render_001.exr", ["_001.exr"]],
    [r`\d+`, "hello123", ["123"]],
    [r`shot(\d+)_v(\d+)`, "shot010_v003", ["shot010_v003", "010", "003"]],
    [r`\.(10\d{2})\.`, "diffuse.1023.tx", [".1023.", "1023"]],
    ["a|ab", "ab", ["a"]],
    ["<.+?>", "<a><b>", ["<a>"]],
    ["a{2,3}?", "aaaa", ["aa"]],
    ["a{02,}", "aaaa", ["aaaa"]],
    ["(a)(b)?", "a", ["a", "a", ""]],
    ["(?P<née>a)(?:b)", "ab", ["ab", "a"]],
    ["a]}", "a]}", ["a]}"]],
    ["[]a-]+", "x]-a", ["]-a"]],
    ["[^]a]", "]ab", ["b"]],
    ["[a-c-e]+", "db-e", ["b-e"]],
    [r`[\w.&-]+`, " a.&-", ["a.&-"]],
    [r`\a\f\v\t\r\x00\u00e9\U0001F600\/\ `, "\x07\f\v\t\r\0é😀/ ", ["\x07\f\v\t\r\0é😀/ "]],
    // Anchors and flags.
    ["a$", "a\n", null],
    ["(?m)^b$", "a\nb\nc", ["b"]],
    ["(?m)^b", "a\rb", null],
    [r`(?m)\Ab`, "a\nb", null],
    [".+", "a\r\u2028\nb", ["a\r\u2028"]],
    ["(?s).+", "a\nb", ["a\nb"]],
    ["(?i)(?u)a(?-i:b)c", "ABC AbC", ["AbC"]],
    ["(?x) a + # the letters \\# \n \\  b", "aa b", ["aa b"]],
    ["(?x:a b) c", "ab c", ["ab c"]],
    [r`\B`, "", null],
    // Unicode.
    [r`\w+`, "-café_½日𝐀\u0301", ["café_½日𝐀"]],
    [r`\d+`, "½٣4", ["٣4"]],
    [r`\s+`, "\ufeff\x1c\x85\u2003", ["\x1c\x85\u2003"]],
    [r`\bb`, "éb 𝐀b", null],
    ["^.$", "😀", ["😀"]],
    ["^.$", "\ud83d", ["\ud83d"]],
    ["\ude00", "😀", null],
    ["(?i)[i-s]+", "İıKſ", ["İıKſ"]],
    ["(?i)σ+", "Σςσ", ["Σςσ"]],
    ["(?i)[^k]", "\u212a", null],
    ["(?i)ß", "SSẞ", ["ẞ"]],
    // Repeats, where JavaScript's rules are not Python's.
    ["(?:(a)|b)*", "ab", ["ab", "a"]],
    ["(?:(a)?b)+", "abb", ["abb", "a"]],
    ["(a*)*", "aab", ["aa", ""]],
    ["(a|b|)*c", "abc", ["abc", ""]],
    ["(?:a||b)*", "ab", ["a"]],
    ["(|a)?", "a", ["", ""]],
  ])("search %j in %j", (pattern, text, want) => {
    expect(compile(pattern).search(text)).toEqual(want);
  });

  test.each([
    [r`v(\d+)`, "v042_final", ["v042", "042"]],
    [r`v(\d+)`, "asset_v042", null],
    ["(?m)^b", "a\nb", null],
  ])("match %j in %j", (pattern, text, want) => {
    expect(compile(pattern).match(text)).toEqual(want);
  });

  test.each([
    [r`shot(\d+)`, "shot010_shot020_shot035_comp.nk", "shot010,010 shot020,020 shot035,035"],
    [r`shot\d+`, "shot010_shot020_shot035_comp.nk", "shot010 shot020 shot035"],
    [r`v(\d+)\.(\d+)\.(\d+)`, "v1.2.3 and v4.5.6", "v1.2.3,1,2,3 v4.5.6,4,5,6"],
    ["a*b|a", "aaabaa", "aaab a a"],
    ["a*", "ab", "a "],
    ["^a", "aaa", "a"],
  ])("findAll %j in %j", (pattern, text, want) => {
    expect(compile(pattern).findAll(text)).toEqual(
      want.split(" ").map((match) => match.split(",")),
    );
  });

  test.each([
    [r`\d+`, "frame_001", "002", "frame_002"],
    ["a*", "ab", "-", "-b-"],
    ["x*", "😀é", "-", "-😀-é-"],
    ["(a)", "ab", r`$1$&\1`, r`$1$&\1b`],
    ["x", "ab", "-", "ab"],
  ])("replaceAll %j in %j", (pattern, text, replacement, want) => {
    expect(compile(pattern).replaceAll(text, replacement)).toBe(want);
  });

  test("replaceAll of many matches", () => {
    expect(compile("a").replaceAll("ab".repeat(5000), "xy")).toBe("xyb".repeat(5000));
  });

  test.each([
    [r`(\d)`, "a1b2", undefined, ["a", "b", ""]],
    [",", "a,b,c", 1, ["a", "b,c"]],
    [",", "a,b", 0, ["a,b"]],
    [",", "", undefined, [""]],
    ["x*", "axb", undefined, ["", "a", "b", ""]],
  ])("split %j in %j, %o times", (pattern, text, maxSplits, want) => {
    expect(compile(pattern).split(text, maxSplits)).toEqual(want);
  });
});

test("a regex knows its pattern and its groups", () => {
  expect(compileRegex("(a(?:b)(?P<c>c){0})")).toMatchObject({
    pattern: "(a(?:b)(?P<c>c){0})",
    groupCount: 2,
  });
});

test.each([
  ["file[1].txt", r`file\[1\]\.txt`],
  ["a b-c/é_", r`a b\-c/é_`],
  ["#&~\\", r`\#\&\~\\`],
])("escapeRegex(%j)", (text, want) => expect(escapeRegex(text)).toBe(want));
