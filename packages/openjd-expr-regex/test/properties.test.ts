import { compileRegex, escapeRegex, RegexSyntaxError } from "@org/openjd-expr-regex";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Alphabet } from "../src/native/alphabet.js";
import { boundBacktracking } from "../src/native/bound.js";
import { evaluate } from "../src/native/polynomial.js";
import { Translation } from "../src/native/translate.js";
import { parse } from "../src/syntax/parse.js";
import { flatPatterns, patterns, scraps, texts } from "./generate.js";
import { tally } from "./tally.js";

const someTexts = fc.array(texts, { minLength: 8, maxLength: 8 });

function results(regex, text) {
  return [
    regex.match(text),
    regex.search(text),
    regex.findAll(text),
    regex.replaceAll(text, "<>"),
    regex.split(text),
  ];
}

test("the fast path agrees with the automaton", () => {
  fc.assert(
    fc.property(fc.oneof(patterns, flatPatterns), someTexts, (pattern, all) => {
      const fast = compileRegex(pattern);
      // Empty groups change nothing but the length, and a long pattern has no fast path.
      const general = compileRegex(pattern + "(?:)".repeat(65));
      for (const text of all) expect(results(fast, text)).toEqual(results(general, text));
    }),
  );
});

/** Counts the moves of a plain backtracking engine at one position. */
function countMoves(tree, text, start) {
  let moves = 0;
  function walk(node, at, rest) {
    switch (node.kind) {
      case "set":
        moves++;
        return at < text.length && node.set.has(text.charCodeAt(at)) && rest(at + 1);
      case "anchor":
        // Failing late is the worst case, so only `$` is checked.
        moves++;
        return (node.anchor !== "end" || at === text.length) && rest(at);
      case "capture":
        moves++;
        return walk(node.body, at, rest);
      case "choice":
        return node.items.some((item) => walk(item, at, rest));
      case "sequence":
        return node.items.reduceRight((next, item) => (from) => walk(item, from, next), rest)(at);
      default:
        return repeat(node, 0, at, rest);
    }
  }
  function repeat(node, count, at, rest) {
    const again = () =>
      count < node.max && walk(node.body, at, (to) => repeat(node, count + 1, to, rest));
    if (count < node.min) return again();
    return node.lazy ? rest(at) || again() : again() || rest(at);
  }
  walk(tree, start, () => ++moves);
  return moves;
}

test("backtracking stays within the bound that admits the fast path", () => {
  const unit = fc.string({ unit: fc.constantFrom(..."aab1_."), minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(
      fc.oneof(patterns, flatPatterns),
      fc.array(unit, { minLength: 4 }),
      (pattern, units) => {
        const { tree } = parse(`${pattern}$`);
        const { faithful, alphabet } = new Translation(tree, Alphabet.narrow(false));
        const cost = faithful && boundBacktracking(tree, alphabet.symbols);
        fc.pre(cost && evaluate(cost.total, 30) < 300_000);
        for (const text of units.map((piece) => `${piece.repeat(30).slice(0, 29)}\n`)) {
          const moves = Array.from({ length: 31 }, (_, at) => countMoves(tree, text, at));
          expect(moves[0]).toBeLessThanOrEqual(evaluate(cost.work, 30));
          expect(moves.reduce((a, b) => a + b)).toBeLessThanOrEqual(evaluate(cost.total, 30));
        }
      },
    ),
  );
});

test("any text is a pattern or our own error, with a span inside it", () => {
  fc.assert(
    fc.property(fc.oneof(scraps, fc.string({ unit: "binary" })), texts, (pattern, text) => {
      try {
        results(compileRegex(pattern), text);
      } catch (error) {
        expect(error).toBeInstanceOf(RegexSyntaxError);
        const { start, end } = error.span;
        expect(start >= 0 && start <= end && end <= pattern.length).toBe(true);
      }
    }),
  );
});

test("escaped text matches itself", () => {
  fc.assert(
    fc.property(fc.oneof(scraps, fc.string({ unit: "binary", minLength: 1 })), (text) => {
      expect(compileRegex(`^${escapeRegex(text)}$`).match(text)).toEqual([text]);
    }),
  );
});

test("the charges are those of the result, whatever ran before", () => {
  fc.assert(
    fc.property(patterns, texts, texts, (pattern, text, other) => {
      const calls = [
        (regex, budget) => regex.match(text, budget) ?? [],
        (regex, budget) => regex.search(text, budget) ?? [],
        (regex, budget) => regex.findAll(text, budget).flat(),
        (regex, budget) => [regex.replaceAll(text, "<>", budget)],
        (regex, budget) => regex.split(text, 2, budget),
      ];
      const used = compileRegex(pattern);
      results(used, other);
      for (const call of calls) {
        const first = tally((budget) => call(compileRegex(pattern), budget));
        expect(first.steps).toBeGreaterThan(0);
        expect([first.strings, first.units]).toEqual([
          first.value.length,
          first.value.join("").length,
        ]);
        expect(tally((budget) => call(used, budget))).toEqual(first);
      }
    }),
  );
});
