import { compileRegex, escapeRegex, RegexSyntaxError } from "@org/openjd-expr-regex";
import { expect, test } from "vitest";

function errorOf(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(RegexSyntaxError);
    return error;
  }
}

// « and » mark the span.
const REFUSED = {
  "empty-pattern": "«»",
  unbalanced: String.raw`a«(b» a«)»b «[a» «[]» «[^» «[a-» «[a\]»`,
  "invalid-escape": "a«\\» «\\e» «\\é» «\\<» [«\\b»] [«\\A»] «\\x4»g «\\ud800» «\\U00110000»",
  "invalid-class": String.raw`[«z-a»] [«\d-a»] [«a-\d»]`,
  "invalid-repeat": "«*»a a|«+» a*«*» a{2}«{2}» a*?«?» ^«*» \\b«{2}» a«{» a«{»,2} a«{»x} a«{2,1}»",
  "invalid-group": "«(?P<1>»a) «(?P<a.b>»a) «(?P<»a) (?P<a>)«(?P<a>») «(?»",
  "invalid-flag": "a«(?i)» («(?i)»a) «(?-i)»a «(?a)»a «(?U)»a «(?ii)»a «(?i-i:»a) «(?-u:»a)",
  unsupported: [
    "(a)«\\1» «\\0» a«\\Z» a«\\z» «\\p»{L} «\\N»{DASH} «\\x{61}» «\\u{61}» «\\U{61}»",
    "«(?=»a) «(?!»a) «(?<=»a) «(?<!»a) «(?P=»n) «(?<»n>a) «(?(»1)a|b) «(?>»a) «(?#»c) a*«+»",
    "[«[»:alpha:]] [a«&&»b] [a«--»b] [a«~~»b] [«--»a] [«]-a»]",
    "(?x)[a«#»] (?x)[«\t»] (?x)a«\u00a0» (?x)a#«\\» (?x)a#«\\»\nb",
  ].join(" "),
  "too-large": `b«a{50000}» «(?:a{1000}){1000}» «(?:){99999999999}» «a{1,${"9".repeat(400)}}»`,
};

test.each(
  Object.entries(REFUSED).flatMap(([code, rows]) => rows.split(" ").map((row) => [row, code])),
)("%j is %s", (marked, code) => {
  const span = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  expect(errorOf(() => compileRegex(marked.replace(/[«»]/g, "")))).toMatchObject({ code, span });
});

test.each([
  ["nesting", (n) => `${"(".repeat(n)}a${")".repeat(n)}`, 200, "too-deep"],
  ["length", (n) => "a?".repeat(n), 10_000, "too-large"],
  ["states", (n) => `a{0,${n}}`, 24_999, "too-large"],
  ["groups", (n) => "(a)|".repeat(n), 499, "too-large"],
])("the limit on %s", (_, make, most, code) => {
  expect(compileRegex(make(most)).search("a")?.[0]).toBe("a");
  expect(errorOf(() => compileRegex(make(most + 1)))?.code).toBe(code);
});

test("arguments of the wrong type", () => {
  const regex = compileRegex("a");
  for (const call of [
    () => compileRegex(/a/),
    () => escapeRegex(null),
    () => regex.match(5),
    () => regex.findAll(),
    () => regex.replaceAll("a"),
    () => regex.split("a", -1),
    () => regex.split("a", 0.5),
  ]) {
    expect(errorOf(call)?.code).toBe("invalid-argument");
  }
});

test("a result that is too long", () => {
  const call = () => compileRegex("a").replaceAll("a".repeat(1000), "b".repeat(1e6));
  expect(errorOf(call)?.code).toBe("too-large");
});

test("a pattern prints as itself, and an error's JSON has its message", () => {
  expect(`${compileRegex("a+")}`).toBe("a+");
  expect(JSON.parse(JSON.stringify(new RegexSyntaxError("too-deep", "Flatten it.")))).toEqual({
    name: "RegexSyntaxError",
    code: "too-deep",
    message: "Flatten it.",
    span: { start: 0, end: 0 },
  });
});
