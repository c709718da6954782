import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { singleChanges } from "../changes.js";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const schema = JSON.parse(readFileSync(beside("../../dist/schema.json"), "utf8"));
const fits = new Ajv({ strict: false }).compile(schema);
const python = join(process.env.PEERS ?? join(tmpdir(), "vfx-peers"), "python/bin/python");
const shared = beside("../../../../../shared");

const refusedHere = (templates) =>
  templates.filter(([, each]) => !fits(each)).map(([name]) => name);

function refusedInPython(templates) {
  const input = JSON.stringify([schema, templates]);
  return JSON.parse(execFileSync(python, [beside("json-schema.py")], { input, encoding: "utf8" }));
}

test("Python's jsonschema judges as Ajv does", ({ skip }) => {
  skip(!existsSync(python), "the Python peers are not installed");
  const all = singleChanges();
  const templates = fc
    .sample(fc.nat(all.length - 1), { numRuns: 400, unbiased: true })
    .map((index) => [index, JSON.parse(all[index].make())]);
  // Where the two kinds of regex part: a last line break, and letters beyond ASCII.
  const [, first] = templates.find(([, each]) => fits(each));
  for (const name of ["A\n", "é", "A٣"]) {
    templates.push([name, { ...first, parameterDefinitions: [{ name, type: "INT" }] }]);
  }
  expect(refusedHere(templates).slice(-3)).toEqual(["A\n", "é", "A٣"]);
  expect(refusedInPython(templates)).toEqual(refusedHere(templates));
});

test("the schema takes every valid upstream template and real bundle", ({ skip }) => {
  skip(!existsSync(shared), "there is no ../shared");
  const templates = readdirSync(shared, { recursive: true })
    .filter(
      (name) =>
        /^(conformance|bundles|templates).*\.(yaml|json)$/.test(name) &&
        !name.includes(".invalid."),
    )
    .flatMap((name) => {
      const root = parse(readFileSync(join(shared, name), "utf8"), {
        merge: true,
        uniqueKeys: false,
      });
      const documents = [root, root?.template, ...(root?.environments ?? [])];
      return documents.filter((each) => each?.specificationVersion).map((each) => [name, each]);
    });
  expect(templates.length).toBeGreaterThan(200);
  expect(refusedHere(templates)).toEqual([]);
  if (existsSync(python)) expect(refusedInPython(templates)).toEqual([]);
});
