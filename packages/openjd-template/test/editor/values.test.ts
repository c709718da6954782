import { expect, test } from "vitest";
import { TemplateDocument, ValuesDocument } from "../../src/editor/index.js";
import { applyEdits, slice, step } from "./documents.js";

const template = new TemplateDocument(step("  bash: { script: x }"));

function open(entries) {
  const marked = `parameterValues:\n${entries}`;
  const text = marked.replace("¦", "");
  return { text, offset: marked.indexOf("¦"), document: new ValuesDocument(text, template) };
}

test("values are checked against their parameters, and a missing one is no problem", () => {
  expect(open("- { name: Out, value: /renders }").document.diagnostics()).toEqual([]);
  const { text, document } = open("- { name: Size, value: 3 }\n- { name: Oot, value: /a }");
  const [wrong, unknown] = document.diagnostics();
  expect([wrong.severity, slice(text, wrong.span)]).toEqual(["error", "3"]);
  expect(applyEdits(text, unknown.fix.edits)).toContain("name: Out,");
});

test("the template's own problems are left to the template", () => {
  const broken = new TemplateDocument(step("  bush: {}"));
  expect(new ValuesDocument("parameterValues: []", broken).diagnostics()).toEqual([]);
});

test.each([
  ["- ¦", ["name: ", "value: "]],
  ["- name: Size\n  value: ¦", ["2", "4"]],
  ["- name: deadline:targetTaskRunStatus\n  value: S¦", ["READY", "SUSPENDED"]],
  ["- name: Out\n  value: ¦", []],
])("%j is completed with %j", (entries, texts) => {
  const { document, offset } = open(entries);
  expect(document.complete(offset).items.map(({ insertText }) => insertText)).toEqual(texts);
});

test("a name is completed with the parameters that have no value, and the settings", () => {
  const { text, document, offset } = open("- { name: Out, value: a }\n- name: deadline:pr¦");
  const { span, items } = document.complete(offset);
  expect(slice(text, span)).toBe("deadline:pr");
  expect(items.slice(0, 2).map(({ label }) => label)).toEqual(["Size", "deadline:priority"]);
});

test("a name leads to its definition, and shows its description", () => {
  const { document, offset } = open("- { name: O¦ut, value: Out }");
  expect(document.definition(offset).start).toBe(template.text.indexOf("Out, type"));
  expect(document.hover(offset).doc).toContain("Where the frames go.");
  expect(document.nameAt(document.text.lastIndexOf("Out"))).toBeUndefined();
});

test("the values follow a rename, unless it would lose one", () => {
  const { text, document } = open("- { name: Out, value: Out }\n- { name: Queue, value: 1 }");
  expect(applyEdits(text, document.followRename("Out", "on").edits)).toContain('"on", value: Out');
  expect(document.followRename("Out", "Queue").error.code).toBe("duplicate-name");
  expect(open("- { name: Out").document.followRename("Out", "To").error.code).toBe("syntax");
});
