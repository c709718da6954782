// The compiler ties the schema's keys to the types. These tests tie the schema to the checker.

import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { checkTemplate, templateSchema } from "../src/index.js";
import { samples, singleChanges } from "./changes.js";

const schema = templateSchema();
const fits = new Ajv({ strictTypes: false, allowUnionTypes: true }).compile(schema);

function* subschemas(value) {
  if (typeof value !== "object" || value === null) return;
  yield value;
  for (const each of Object.values(value)) yield* subschemas(each);
}
const mappings = [...subschemas(schema)].filter((each) => each.additionalProperties === false);

test.each(Object.entries(samples))("takes %s", (_, text) => {
  expect(fits(parse(text)) || fits.errors).toBe(true);
});

test("takes all that the checker does, and refuses what it calls a wrong shape", () => {
  const shapeCodes = ["unknown-key", "missing-key", "wrong-type", "not-a-template"];
  const all = singleChanges();
  const changes = fc
    .sample(fc.nat(all.length - 1), { numRuns: 2000, unbiased: true })
    .map((index) => all[index]);
  const disagreements = changes.flatMap(({ file, path, how, value, make }) => {
    const text = make();
    const errors = checkTemplate(text).diagnostics.filter(({ severity }) => severity === "error");
    // Whether text holds a value of its parameter's type is the checker's to say.
    const isShape = ({ code, message }) =>
      shapeCodes.includes(code) &&
      !/must be (an integer|a number|true or false \().*, not ("|the number)/.test(message);
    const isWrong = fits(JSON.parse(text)) ? errors.some(isShape) : errors.length === 0;
    return isWrong
      ? `${file} ${path} ${how} ${JSON.stringify(value)?.slice(0, 30)}: ${errors[0]?.message}`
      : [];
  });
  expect(disagreements).toEqual([]);
});

test("has, for each mapping of the samples, just the keys that the checker lists", () => {
  const keySets = mappings.map(({ properties }) => Object.keys(properties).sort().join());
  const lists = Object.values(samples).flatMap((text) => {
    const root = parse(text);
    for (const each of [...subschemas(root)]) if (!Array.isArray(each)) each.qqqqqq = "q";
    return checkTemplate(root).diagnostics.flatMap(
      ({ message }) => /Its keys are (.*)\.$/.exec(message)?.[1] ?? [],
    );
  });
  const whole = [...new Set(lists)].filter((list) => !/\d more$/.test(list));
  expect(whole.length).toBeGreaterThan(20);
  expect(
    whole.filter(
      (list) =>
        !keySets.includes(
          list
            .split(/, | and /)
            .sort()
            .join(),
        ),
    ),
  ).toEqual([]);
});

test("describes every key", () => {
  const keys = mappings.flatMap(({ properties }) => Object.entries(properties));
  expect(keys.filter(([, { description }]) => !description).map(([key]) => key)).toEqual([]);
});

test.each([
  [[], false],
  [["FEATURE_BUNDLE_1"], true],
])("a long name with the extensions %j is taken: %s", (extensions, isTaken) => {
  const root = parse(samples["base.yaml"]);
  root.steps[0].name = "x".repeat(65);
  expect(fits(extensions.length ? { ...root, extensions } : root)).toBe(isTaken);
});

test("one version's schema refuses the other", () => {
  const fitsJob = new Ajv({ strict: false }).compile(templateSchema("jobtemplate-2023-09"));
  expect(
    [samples["base.yaml"], samples["environment.yaml"]].map((text) => fitsJob(parse(text))),
  ).toEqual([true, false]);
});
