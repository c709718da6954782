import { TemplateDocument } from "../../src/editor/index.js";

export const HEAD = `specificationVersion: jobtemplate-2023-09
extensions: [EXPR, FEATURE_BUNDLE_1]
name: Job
parameterDefinitions:
- { name: Out, type: PATH, default: renders, description: Where the frames go. }
- { name: Size, type: INT, allowedValues: [2, 4] }
`;

/** A template with one step, which goes on with `rest`. */
export const step = (rest) => `${HEAD}steps:\n- name: Step\n${rest}`;

/** Opens a text in which ¦ marks the cursor. */
export function open(marked, options) {
  const text = marked.replace("¦", "");
  return { text, offset: marked.indexOf("¦"), document: new TemplateDocument(text, options) };
}

export function applyEdits(text, edits) {
  return edits.reduceRight(
    (result, { span, text }) => result.slice(0, span.start) + text + result.slice(span.end),
    text,
  );
}

export const slice = (text, { start, end }) => text.slice(start, end);
