import { expect, test } from "vitest";
import { isTemplate } from "../../src/editor/index.js";

const VERSION = "specificationVersion: jobtemplate-2023-09";
const JSON_VERSION = '"specificationVersion": "jobtemplate-2023-09"';

test.each([
  VERSION,
  "specificationVersion: environment-2023-09",
  `\ufeff${VERSION}`,
  `# A comment\r\n%YAML 1.2\r\n---\r\nname: x\r\n${VERSION}\r\n`,
  `  name: x\n  ${VERSION}`,
  `steps: [\n${VERSION}`,
  "'specificationVersion' : 'jobtemplate-2023-09'",
  "specificationVersion:\n  jobtemplate-2023-09",
  "specificationVersion: jobtemplate-2024-1",
  "specificationVerison: jobtemplate-2023-09",
  "specificationVersion: ",
  "specificationVersion: jo",
  `{${JSON_VERSION}}`,
  `\ufeff {\n\t"steps": [{ "name": "}}\\"" }],\n\t${JSON_VERSION}`,
  `--- { ${VERSION} }`,
  '{ "specificationVersion": ""',
])("%j is a template", (text) => {
  expect(isTemplate(text)).toBe(true);
});

test.each([
  "",
  "name: CI\nsteps:\n- run: make",
  `# ${VERSION}\nname: x`,
  `kind: ConfigMap\ndata:\n  job.yaml: |\n    ${VERSION}`,
  `template:\n  ${VERSION}`,
  `- ${VERSION}`,
  `{\n"template": {\n${JSON_VERSION}\n}\n}`,
  `[\n{\n${JSON_VERSION}\n}\n]`,
  `{ "note": ${JSON.stringify(JSON_VERSION)} }`,
  "specificationVersion: 1.2",
  'specificationVersion: "1.2"',
  '{ "specificationVersion": "3.0" }',
  "specificationVersion: enterprise",
  "spec: environment-prod",
])("%j is not", (text) => {
  expect(isTemplate(text)).toBe(false);
});

test("a long string before the version is passed over whole", () => {
  const description = JSON.stringify('{ "a"\n'.repeat(1_000_000));
  expect(isTemplate(`{ "description": ${description}, ${JSON_VERSION} }`)).toBe(true);
});
