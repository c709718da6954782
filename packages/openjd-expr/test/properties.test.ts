import * as expr from "@org/openjd-expr";
import { complete, diagnose, findNames, hover, signatureHelp } from "@org/openjd-expr/editor";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../src/common/budget.js";
import { roundToPlaces, roundToPlacesQuickly } from "../src/numbers/rounding.js";
import { searchIn } from "../src/text/search.js";
import { expression, finite, int64, symbols, textOf } from "./arbitrary.js";
import { evaluate, outcomeOf, unresolved } from "./outcome.js";

const check = (...args) => fc.assert(fc.property(...args));

/** The result of `work`, or undefined for our own error, whose span must lie in its source. */
function orOwnError(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof expr.ExpressionError)) throw error;
    const { start, end } = error.span ?? { start: 0, end: 0 };
    expect([start <= end, end <= (error.source ?? "").length]).toEqual([true, true]);
    expect(error.format()).toContain(error.message);
    return undefined;
  }
}

const PIECES = [
  ..."()[],.:'\"\\+-*/%<=#?| \n019aeNr_",
  ..."{{ }} if else for in not and or len path list int 0x \\N{ 😀 \ud800".split(" "),
];
const damaged = fc
  .tuple(expression, fc.nat(80), fc.nat(3), textOf(PIECES, 2))
  .map(([source, at, cut, added]) => source.slice(0, at) + added + source.slice(at + cut));
const anyText = fc.oneof(textOf(PIECES, 12), fc.string({ unit: "binary" }), damaged);
const dialect = fc.constantFrom("2026-02", "2026-12");
const pathFormat = fc.constantFrom("POSIX", "WINDOWS");
const limits = { operationLimit: 50_000, memoryLimit: 1_000_000 };

test("any text gives a value or our own error", () => {
  check(anyText, symbols, dialect, pathFormat, (text, values, dialect, pathFormat) => {
    const options = { values, dialect, pathFormat, ...limits };
    orOwnError(() => `${expr.evaluateExpression(text, options)}`);
    orOwnError(() => `${expr.parseFormatString(text, options).evaluate(options)}`);
    orOwnError(() => `${expr.parseFormatString(`a{{${text}}}`, options).evaluate(options)}`);
    orOwnError(() => new expr.ExprType(text));
    orOwnError(() => expr.IntRangeExpr.parse(text));
  });
});

test("the editor services answer at any place in any text", () => {
  check(anyText, fc.nat(), symbols, (text, place, values) => {
    const offset = place % (text.length + 1);
    const options = { values, ...limits };
    const { span } = complete(text, offset, options);
    expect([span.start <= offset, offset <= span.end]).toEqual([true, true]);
    expect(hover(text, offset, options)?.span.end ?? 0).toBeLessThanOrEqual(text.length);
    expect(signatureHelp(text, offset, options)?.span.end ?? 0).toBeLessThan(offset + 1);
    const names = findNames(text).filter(({ loopVariable }) => !loopVariable);
    const parsed = orOwnError(() => expr.parseExpression(text));
    // `(f)(x)` is the one call whose function's name is not followed by its bracket.
    if (parsed && !/\)\s*\(/.test(text)) {
      expect(new Set(names.map(({ name }) => name))).toEqual(parsed.accessedSymbols);
    }
    const hasError = diagnose(text, options).some(({ severity }) => severity === "error");
    expect(hasError).toBe(orOwnError(() => expr.evaluateExpression(text, options)) === undefined);
  });
});

const modulo = (a, b) => ((a % b) + b) % b;
const BIGINT = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "//": (a, b) => (a - modulo(a, b)) / b,
  "%": modulo,
  "<": (a, b) => a < b,
  "==": (a, b) => a === b,
};

test("ints agree with BigInt", () => {
  check(int64, int64, fc.constantFrom(...Object.keys(BIGINT)), (a, b, operator) => {
    fc.pre(b !== 0n);
    const exact = BIGINT[operator](a, b);
    const fits = typeof exact === "boolean" || BigInt.asIntN(64, exact) === exact;
    expect(outcomeOf(`(${a}) ${operator} b`, { values: { b } })).toBe(
      fits ? `${exact}` : "!overflow",
    );
    if (fits) expect(outcomeOf(`(a ${operator} b) == ${exact}`, { values: { a, b } })).toBe("true");
    expect(outcomeOf(`int('${a}') == a`, { values: { a } })).toBe("true");
  });
});

// A list that may be [] is typed as if it held something. When it is [], what follows can be
// narrower than was inferred: its list has no element type, and its sum is the int 0.
const narrowsTo = (inferred, actual) =>
  inferred === actual ||
  (actual.includes("nulltype]") && inferred.startsWith("list")) ||
  inferred === actual.replace("int", "float").replace("path", "string");

test("what runs with values passes the check without them, with its type among those inferred", () => {
  check(expression, symbols, fc.nat(255), dialect, (source, values, hidden, dialect) => {
    const value = orOwnError(() => evaluate(source, { values, dialect, ...limits }));
    if (!value) return;
    const entries = Object.entries(values);
    const partly = entries.map(([name, each], bit) => [
      name,
      (~hidden >> bit) & 1 ? unresolved(each.type) : each,
    ]);
    const checked = evaluate(source, { values: Object.fromEntries(partly), dialect });
    if (!checked.isUnresolved) {
      expect(checked.repr()).toBe(value.repr());
      return;
    }
    const [constraint] = checked.type.typeParams;
    const inferred = (constraint.typeCode === "UNION" ? constraint.typeParams : [constraint]).map(
      String,
    );
    if (/ for |\[\]/.test(source))
      expect(inferred.some((type) => narrowsTo(type, `${value.type}`))).toBe(true);
    else
      expect(
        inferred.some(
          (type) =>
            type === `${value.type}` ||
            (`${value.type}` === "list[nulltype]" && type.startsWith("list")),
        ),
      ).toBe(true);
  });
});

test("call sites that have seen other types give what fresh ones do", () => {
  check(expression, symbols, symbols, pathFormat, (source, earlier, values, pathFormat) => {
    const outcome = (parsed, options) => [
      orOwnError(() => parsed.evaluate({ ...options, ...limits }).repr()),
      parsed.operationCount,
      parsed.peakMemoryUsage,
    ];
    const used = expr.parseExpression(source);
    outcome(used, { values: { ...earlier, N: earlier.F, S: earlier.P }, pathFormat: "WINDOWS" });
    outcome(used, { values: { Other: 1, ...earlier }, pathFormat });
    expect(outcome(used, { values, pathFormat })).toEqual(
      outcome(expr.parseExpression(source), { values, pathFormat }),
    );
  });
});

test("quick rounding agrees with exact rounding", () => {
  check(finite, fc.integer({ min: 1, max: 16 }), (value, places) => {
    const quick = roundToPlacesQuickly(value, places);
    if (quick) expect(quick).toEqual(roundToPlaces(value, places));
  });
});

test("the search for long text agrees with the engine's", () => {
  const text = textOf(["aaaaaaaab", "aaaaaaaaa", "a"], 12);
  check(
    text,
    fc.nat(60),
    fc.integer({ min: 17, max: 30 }),
    fc.nat(100),
    (haystack, start, length, place) => {
      const needle = haystack.slice(start, start + length).padEnd(length, "a");
      const from = Math.min(place, haystack.length);
      const search = (backwards) =>
        searchIn(new Budget(1e6, 1e6), haystack, needle, backwards)(from);
      expect([search(false), search(true)]).toEqual([
        haystack.indexOf(needle, from),
        haystack.slice(0, from).lastIndexOf(needle),
      ]);
    },
  );
});

const bound = fc.option(fc.integer({ min: -12, max: 12 }));
const slice = fc
  .tuple(
    bound,
    bound,
    bound.filter((step) => step !== 0),
  )
  .map((bounds) => `[${bounds.map(String).join(":")}]`);

test("text is sliced alike with and without surrogate pairs", () => {
  check(textOf(["a", "b", "X"]), slice, (plain, slice) => {
    const sliced = (text) => outcomeOf(`s${slice}`, { values: { s: text } });
    expect(sliced(plain.replaceAll("X", "😀"))).toBe(sliced(plain).replaceAll("X", "😀"));
  });
});

test("a range behaves as the list of its ints", () => {
  const steps = fc.array(fc.constantFrom(1, 1, 1, 2, 2, 5), { minLength: 1, maxLength: 14 });
  check(steps, fc.constantFrom(-9n, 2n ** 53n - 9n), slice, (gaps, start, slice) => {
    let last = start;
    const list = gaps.map((gap) => (last += BigInt(gap)));
    const range = expr.IntRangeExpr.parse(`${expr.IntRangeExpr.from(list)}`);
    expect(`${expr.IntRangeExpr.parse(list.toReversed().join())}`).toBe(`${range}`);
    const values = { list, range, all: [start, ...list.map((n) => n + 1n)] };
    for (const form of [
      `@${slice}`,
      "[n in @ for n in all]",
      "[sum(@), min(@), max(@), len(@), @[-1]]",
    ]) {
      const [ofRange, ofList] = ["range", "list"].map((name) =>
        outcomeOf(form.replaceAll("@", name), { values }),
      );
      expect(ofRange).toBe(ofList);
    }
    const later = evaluate(`range${slice}`, { values, dialect: "2026-12" }).item();
    if (later instanceof expr.IntRangeExpr)
      expect(`${later}`).toBe(`${expr.IntRangeExpr.from(later)}`);
  });
});

test("title() is alike on ASCII and on other text", () => {
  check(textOf([..."aZ9_ '@[`{"]), (s) => {
    const titled = (source) => outcomeOf(source, { values: { s } });
    expect(titled("s.title()")).toBe(titled("(s + ' é').title()[:-2]"));
  });
});
