import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { isTemplate, TemplateDocument, ValuesDocument } from "../../src/editor/index.js";
import { applyEdits } from "./documents.js";

const read = (name) => readFileSync(new URL(`../fixtures/${name}.yaml`, import.meta.url), "utf8");
const YAML = ["base", "extended", "environment"].map(read);
const TEXTS = [...YAML, ...YAML.map((text) => JSON.stringify(parse(text), null, 1))];
const TYPED = [..."\"'{}[]:,.#&*|-\n\r\t (\\😀", "{{", "}}", "", "- ", "constructor", "__proto__"];

/** A template with a stretch cut out and something typed in its place, and a cursor near by. */
const edited = fc
  .tuple(
    fc.constantFrom(...TEXTS),
    fc.nat(),
    fc.constantFrom(0, 1, 5, 40, Infinity),
    fc.array(fc.constantFrom(...TYPED), { maxLength: 3 }),
    fc.integer({ min: -20, max: 20 }),
  )
  .map(([whole, at, cut, typed, moved]) => {
    const head = whole.slice(0, at % whole.length) + typed.join("");
    const text = head + whole.slice((at % whole.length) + cut);
    return {
      text,
      offset: Math.max(0, Math.min(text.length, head.length + (moved % 2 ? 0 : moved))),
    };
  });

test("every question is answered on a broken text, with spans inside it", () => {
  fc.assert(
    fc.property(edited, ({ text, offset }) => {
      const inside = ({ start, end }, outer = { start: 0, end: text.length }) =>
        expect(outer.start <= start && start <= end && end <= outer.end).toBe(true);
      const visit = ({ span, nameSpan, children }) => {
        inside(span);
        inside(nameSpan, span);
        children.forEach(visit);
      };
      const document = new TemplateDocument(text);
      const values = new ValuesDocument(text, document);
      const answers = [
        document.complete(offset),
        document.hover(offset),
        document.signatureHelp(offset),
        document.nameAt(offset),
        ...document.references(offset),
        ...(document.rename(offset, "renamed").edits ?? []),
        values.complete(offset),
        ...values.diagnostics(),
      ];
      for (const answer of answers) if (answer) inside(answer.span);
      document.outline().forEach(visit);
      isTemplate(text);
    }),
  );
});

test.each(TEXTS.map((text, index) => [index, text]))(
  "every name of sound template %i can be renamed, and renamed back",
  (_, text) => {
    const document = new TemplateDocument(text);
    const starts = [...text.matchAll(/\w+/g)].map(({ index }) => document.definition(index)?.start);
    const definitions = [...new Set(starts)].filter((start) => start !== undefined);
    expect(definitions.length).toBeGreaterThan(0);
    for (const start of definitions) {
      const { name } = document.nameAt(start);
      const renamed = applyEdits(text, document.rename(start, "zz_top").edits);
      const { edits } = new TemplateDocument(renamed).rename(renamed.indexOf("zz_top"), name);
      expect(applyEdits(renamed, edits)).toBe(text);
    }
  },
);
