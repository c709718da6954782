import { IntRangeExpr, parseFormatString } from "@org/openjd-expr";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import {
  checkTemplate,
  createJob,
  expressionAt,
  parseParameterValues,
  parsePathMappingRules,
  TemplateError,
} from "../src/index.js";
import { samples, singleChanges } from "./changes.js";
import { tasksOf, template } from "./templates.js";

const PIECES = [
  ..."{}[]\"'\\:,-#&*!|>?%=.\n\t\r 0aé😀\0\ud800",
  "{{",
  "}}",
  "<<: ",
  "- ",
  ": ",
  "*a",
  "&a ",
  "Param.",
  "null",
  "1e999",
  "---\n",
  "\n  ",
];
const noise = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 30 })
  .map((pieces) => pieces.join(""));
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom("", ...PIECES)), {
  minLength: 1,
  maxLength: 3,
});
const edited = fc
  .tuple(fc.constantFrom(...Object.values(samples)), edits)
  .map(([sample, list]) =>
    list.reduce(
      (text, [at, cut, piece]) =>
        text.slice(0, at % text.length) + piece + text.slice((at % text.length) + cut),
      sample,
    ),
  );
const changes = singleChanges();
const changed = fc.nat(changes.length - 1).map((index) => changes[index].make());

function orOwnError(run) {
  try {
    run();
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    expect(error.diagnostics.length).toBeGreaterThan(0);
  }
}

test("any text gives diagnostics that lie inside it, or a job whose tasks resolve or fail cleanly", () => {
  fc.assert(
    fc.property(fc.oneof(noise, edited, changed), fc.nat(), (text, offset) => {
      const { ok, diagnostics, job } = checkTemplate(text, { parameters: {} });
      expect(ok).toBe(diagnostics.every(({ severity }) => severity === "warning"));
      for (const { span, line, message } of diagnostics) {
        expect(span.start >= 0 && span.start <= span.end && span.end <= text.length).toBe(true);
        const breaks = [...text.matchAll(/\r\n?|\n/g)].filter(
          ({ index, 0: found }) => index + found.length <= span.start,
        );
        expect(line).toBe(breaks.length + 1);
        expect(message).toMatch(/^\S/);
      }
      orOwnError(() => [...(job?.actions({ maximumTasks: 2 }) ?? [])]);
      const context = expressionAt(text, offset % (text.length + 1));
      if (context) expect(context.cursor).toBeLessThanOrEqual(context.expression.length);
    }),
  );
});

test("any text as a file of values or rules, and any value for a parameter, is read or refused", () => {
  const { template: checked } = checkTemplate(samples["extended.yaml"]);
  const names = checked.parameters.map(({ name }) => name);
  fc.assert(
    fc.property(
      noise,
      fc.constantFrom(...names),
      fc.anything({ withBigInt: true, maxDepth: 3 }),
      (text, name, value) => {
        orOwnError(() =>
          createJob(checked, { parameters: parseParameterValues(`${name}: ${text}`) }),
        );
        orOwnError(() =>
          parsePathMappingRules(`{version: pathmapping-1.0, path_mapping_rules: ${text}}`),
        );
        for (const given of [text, value])
          orOwnError(() => createJob(checked, { parameters: { [name]: given } }));
      },
    ),
  );
});

test("an error is found exactly, however YAML writes the string round it", () => {
  const filler = fc.string({
    unit: fc.constantFrom(..."ab é😀'\"\\#:-\n\t\x85\x07"),
    maxLength: 60,
    size: "max",
  });
  const style = fc.record({
    defaultStringType: fc.constantFrom(
      "PLAIN",
      "QUOTE_SINGLE",
      "QUOTE_DOUBLE",
      "BLOCK_LITERAL",
      "BLOCK_FOLDED",
    ),
    defaultKeyType: fc.constant("PLAIN"),
    lineWidth: fc.constantFrom(0, 30, 80),
    doubleQuotedAsJSON: fc.boolean(),
  });
  fc.assert(
    fc.property(
      filler,
      filler,
      style,
      fc.constantFrom("\n", "\r\n"),
      (before, after, options, ending) => {
        const embeddedFiles = [{ name: "F", type: "TEXT", data: `${before}{{ q }}${after}` }];
        const text = stringify(
          JSON.parse(template({ script: { embeddedFiles } })),
          options,
        ).replaceAll("\n", ending);
        const { diagnostics } = checkTemplate(text);
        // The writer has faults of its own, after which the text is no longer YAML.
        fc.pre(diagnostics[0]?.code !== "yaml-syntax");
        expect(diagnostics.map(({ span }) => text.slice(span.start, span.end))).toEqual(["q"]);
      },
    ),
  );
});

test("chunks are the values in order, cut as evenly as the rules say", () => {
  const frames = fc.uniqueArray(fc.integer({ min: -10, max: 40 }), {
    minLength: 1,
    maxLength: 45,
    size: "max",
  });
  fc.assert(
    fc.property(
      frames,
      fc.integer({ min: 1, max: 9 }),
      fc.boolean(),
      (values, size, isContiguous) => {
        const range = IntRangeExpr.from(values);
        const runs = [];
        for (const value of range) {
          if (!runs.length || (isContiguous && runs.at(-1).at(-1) !== value - 1)) runs.push([]);
          runs.at(-1).push(value);
        }
        const expected = runs.flatMap((run) => {
          const count = Math.ceil(run.length / size);
          const [base, over] = [Math.floor(run.length / count), run.length % count];
          const larger = Array.from({ length: over }, (_, i) =>
            isContiguous ? Math.floor((i * count) / over) : i,
          );
          return Array.from({ length: count }, (_, i) =>
            run.splice(0, base + Number(larger.includes(i))),
          );
        });
        const chunks = {
          defaultTaskCount: size,
          rangeConstraint: isContiguous ? "CONTIGUOUS" : "NONCONTIGUOUS",
        };
        const tasks = tasksOf({
          space: [{ name: "F", type: "CHUNK[INT]", range: String(range), chunks }],
        });
        expect([...tasks].map(({ parameters }) => [...IntRangeExpr.parse(parameters.F)])).toEqual(
          expected,
        );
      },
    ),
  );
});

test("a task found by index is the one that nested loops reach", () => {
  const size = fc.integer({ min: 1, max: 4 });
  fc.assert(
    fc.property(size, size, size, fc.integer({ min: 1, max: 3 }), (a, b, d, step) => {
      const lengths = { A: a, B: b, C: a * b, D: d };
      const taskParameterDefinitions = Object.entries(lengths).map(([name, length]) => {
        return { name, type: "INT", range: `0-${(length - 1) * step}:${step}` };
      });
      const tasks = tasksOf({ space: { taskParameterDefinitions, combination: "D * (A * B, C)" } });
      const expected = [];
      for (let D = 0; D < d; D++) {
        for (let A = 0, C = 0; A < a; A++)
          for (let B = 0; B < b; B++) expected.push([A, B, C++, D].map((n) => `${n * step}`));
      }
      expect([...tasks].map(({ parameters }) => Object.values(parameters))).toEqual(expected);
      expect(
        expected.map((_, i) => Object.values(tasks.parametersAt(BigInt(i - expected.length)))),
      ).toEqual(expected);
    }),
  );
});

test("a script prepared once for all tasks agrees with evaluating it afresh for each", () => {
  const codes = [
    "Task.Param.N",
    "Task.RawParam.S",
    "Task.Param.N + 1",
    "Param.X",
    "[Param.X, Task.Param.N]",
    "null",
    "fixed",
    "varying",
    "varying * fixed",
  ];
  const piece = fc.constantFrom("a", " ", "\n", ...codes.map((code) => `{{ ${code} }}`));
  const field = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(fc.array(field, { minLength: 1, maxLength: 3 }), (args) => {
      const tasks = tasksOf({
        parameters: [{ name: "X", type: "INT", default: 7 }],
        space: [
          { name: "N", type: "INT", range: "1-2" },
          { name: "S", type: "STRING", range: ["p", "q r"] },
        ],
        script: { let: ["varying = Task.Param.N * 10", "fixed = Param.X + 1"] },
        args,
      });
      for (const task of tasks) {
        const N = Number(task.parameters.N);
        const values = {
          "Param.X": 7,
          "Task.Param.N": N,
          "Task.RawParam.S": task.parameters.S,
          varying: N * 10,
          fixed: 8,
        };
        const options = { values, targetType: "string? | list[string]" };
        expect(task.args).toEqual(
          args.flatMap((text) => parseFormatString(text).evaluate(options).item() ?? []),
        );
      }
    }),
  );
});
