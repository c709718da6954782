import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { checkTemplate } from "../src/index.js";
import { template } from "./templates.js";

const shot = [{ name: "Shot", type: "STRING" }];
const int = (name) => ({ name, type: "INT", range: [1] });
const spellings = {
  json: (text) => text,
  "indented json": (text) => JSON.stringify(JSON.parse(text), null, 2),
  yaml: (text) => stringify(parse(text)),
  "yaml in single quotes, with CRLF": (text) =>
    stringify(parse(text), { defaultStringType: "QUOTE_SINGLE" }).replaceAll("\n", "\r\n"),
};
const faults = {
  "a key": { action: { timout: 5 } },
  "a symbol": { parameters: shot, args: ['é "{{ Param.Shto }}"'] },
  "a function": { parameters: shot, args: ["x {{ Param.Shot.uper() }}"] },
  "a choice": { parameters: [{ name: "A", type: "STRNG" }] },
  "a number for text": { args: [7] },
  "a name in a combination": {
    space: { taskParameterDefinitions: [int("Frame"), int("Tile")], combination: "Frame * Tlie" },
  },
  "no extensions": { extensions: [], args: ["{{ 1 + 1 }}"] },
  "too few extensions": { extensions: ["TASK_CHUNKING"], args: ["{{ Job.Name }}"] },
  "a step": {
    top: {
      steps: [
        { name: "Render", bash: { script: "a" } },
        { name: "B", dependencies: [{ dependsOn: "Rendr" }], bash: { script: "a" } },
      ],
    },
  },
};

test.each(
  Object.keys(faults).flatMap((fault) =>
    Object.keys(spellings).map((spelling) => [fault, spelling]),
  ),
)("the fix for %s mends %s", (fault, spelling) => {
  const text = spellings[spelling](template(faults[fault]));
  const [{ span, text: added }] = checkTemplate(text).diagnostics[0].fix.edits;
  const fixed = text.slice(0, span.start) + added + text.slice(span.end);
  expect(checkTemplate(fixed).diagnostics).toEqual([]);
  if (spelling.endsWith("json")) expect(JSON.parse(fixed).name).toBe("Job");
});
