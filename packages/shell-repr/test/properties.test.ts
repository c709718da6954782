import fc from "fast-check";
import { expect, test } from "vitest";
import {
  quoteBatchArgument,
  ReprError,
  reprCmd,
  reprJson,
  reprPwsh,
  reprPy,
  reprSh,
} from "../src/index.js";
import { values, words } from "./generate.js";
import { readBatchLine, readPowerShell, splitArguments } from "./windows-models.js";

const batchWords = words.map((word) => word.replace(/[\r\n\cZ]/g, ""));

test.each([
  ["the C runtime", true],
  ["CommandLineToArgvW", false],
])("quoteBatchArgument reaches %s unchanged", (_, staysInside) => {
  fc.assert(
    fc.property(fc.array(batchWords), (all) => {
      const line = readBatchLine(all.map(quoteBatchArgument).join(" "));
      expect(splitArguments(line, staysInside)).toEqual(all);
    }),
  );
});

test("reprCmd protects all but a quote, a caret and a final backslash", () => {
  const protectable = batchWords.map((word) => word.replace(/["^]/g, "").replace(/\\+$/, ""));
  fc.assert(
    fc.property(fc.array(protectable), (all) => {
      expect(splitArguments(readBatchLine(reprCmd(all)), true)).toEqual(all);
    }),
  );
});

test("what reprCmd cannot protect is as the README says", () => {
  const received = (all) => splitArguments(readBatchLine(reprCmd(all)), true);
  expect(() => received(['a" & calc'])).toThrow("has an operator");
  expect(received(["my show\\", "b"])).toEqual(['my show" b']);
  expect(received(["a^b"])).toEqual(["a^^b"]);
});

test("PowerShell reads reprPwsh back", () => {
  fc.assert(
    fc.property(values, (value) => {
      expect(readPowerShell(reprPwsh(value))).toEqual(value);
    }),
  );
});

test("JSON.parse reads reprJson back", () => {
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
  fc.assert(
    fc.property(fc.oneof(values, numbers, fc.string({ unit: "binary" })), (value) => {
      expect(JSON.parse(reprJson(value))).toEqual(value);
    }),
  );
});

test("any value gives text or our own error", () => {
  fc.assert(
    fc.property(fc.anything({ withBigInt: true, withSparseArray: true }), (value) => {
      for (const repr of [reprSh, reprCmd, quoteBatchArgument, reprPwsh, reprPy, reprJson]) {
        let outcome: unknown;
        try {
          outcome = repr(value);
        } catch (error) {
          outcome = error;
        }
        expect(typeof outcome === "string" || outcome instanceof ReprError).toBe(true);
      }
    }),
  );
});
