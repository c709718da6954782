// Hostile templates.
import { checkTemplate } from "@org/openjd-template";
import { attempt } from "../measure.mjs";

export const HEAD = `specificationVersion: jobtemplate-2023-09
extensions: [EXPR, FEATURE_BUNDLE_1, TASK_CHUNKING]
name: Job
`;
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");
export const script = (text) =>
  `${HEAD}steps:\n- name: S\n  bash:\n    script: ${JSON.stringify(text)}\n`;
export const steps = (count, more = () => "") =>
  `steps:\n${times(count, (i) => `- {name: S${i}, bash: {script: "{{Param.P0}}"}${more(i)}}\n`)}`;
export const parameters = `parameterDefinitions:\n${times(200, (i) => `- {name: P${i}, type: INT, default: 1}\n`)}`;
const onHost = "len(Session.WorkingDirectory.name)";

/** Those named "budget" may spend the whole operation budget; the others must be refused. */
export const HOSTILE = {
  "200 MB of text": () => "a".repeat(200e6),
  "4 MB of list items": () => `[${"1,".repeat(1_990_000)}]`,
  "items up to the token limit": () => `[${"1,".repeat(83_000)}]`,
  "4 MB of blank lines in a scalar": () => `a: |\n x${"\n".repeat(3_990_000)} y`,
  "4 MB of spaces in a scalar": () => `a: "x${" ".repeat(3_990_000)}y"\nb: x ${" ".repeat(9000)}`,
  "an integer of 3 million digits": () => `${HEAD}steps: ${"7".repeat(3e6)}`,
  "deep JSON": () => "[".repeat(3e6),
  "deep YAML": () => "- ".repeat(1.9e6),
  "a run of tags": () => "!a ".repeat(1e6),
  "a syntax error in every token": () => `[${",".repeat(240_000)}]`,
  "a bad escape in every character": () => `"${"\\q".repeat(1.9e6)}"`,
  "aliases that multiply": () =>
    `a0: &a0 [x]\n${times(60, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]\n`)}`,
  "aliases of a long text": () => `a: &a ${"x".repeat(1e6)}\nb: [${"*a,".repeat(1e4)}]`,
  "aliases of a text that is all layout": () =>
    `${HEAD}steps:\n- {name: S, let: [&a "a =\\\n${" ".repeat(3e6)}1", ${"*a,".repeat(50)}]}\n`,
  "unknown keys": () => HEAD + times(35_000, (i) => `key${i}: 1\n`) + steps(1),
  "800,000 expressions": () => script("{{1}}".repeat(790_000)),
  "long expressions": () => script(`{{${"1+".repeat(30_000)}1}}`.repeat(60)),
  "budget: long expressions up to the limit": () => script(`{{${"1+".repeat(31_000)}1}}`.repeat(8)),
  "budget: expressions up to the limit": () => script("{{1+2*3-4}}".repeat(50_000)),
  "undefined names": () =>
    HEAD + parameters + script("{{Param.Q1}}".repeat(40_000)).slice(HEAD.length),
  "large results": () => script("{{'a' * 20000000}}".repeat(1000)),
  "large bindings": () =>
    `${HEAD}steps:\n${times(1000, (i) => `- {name: S${i}, let: [a = 'a' * 20000000], bash: {script: x}}\n`)}`,
  "large results on the worker": () => script(`{{'a' * (2000000 * ${onHost})}}`.repeat(1000)),
  "line breaks for Windows": () => script(`{{'\\n' * (700000 * ${onHost})}}`),
  "budget: each just inside": () => script("{{len([x + 1 for x in range(3000000)])}}".repeat(1000)),
  "budget: each fails late": () =>
    script("{{len([x + 1 for x in range(900000)]) // 0}}".repeat(1000)),
  "budget: regexes": () => script("{{len(re_findall('ab' * 200000, '(a|b)*?c'))}}".repeat(5000)),
  "budget: long ranges": () =>
    `${HEAD}steps:\n${times(2000, (i) => `- {name: S${i}, bash: {script: x}, parameterSpace: {taskParameterDefinitions: [{name: F, type: 'CHUNK[INT]', range: "{{[x * x for x in range(1000)]}}", chunks: {defaultTaskCount: 2, rangeConstraint: CONTIGUOUS}}]}}\n`)}`,
  "budget: one long range in many steps": () =>
    `${HEAD}parameterDefinitions: [{name: R, type: RANGE_EXPR, maxLength: 999999, default: "${times(49_000, (i) => `${i * i},`)}-1"}]\nsteps:\n${times(2000, (i) => `- {name: S${i}, bash: {script: x}, parameterSpace: {taskParameterDefinitions: [{name: F, type: 'CHUNK[INT]', range: "{{Param.R}}", chunks: {defaultTaskCount: 2, rangeConstraint: CONTIGUOUS}}]}}\n`)}`,
  "budget: one long list copied": () =>
    `${HEAD}steps:\n- name: S\n  let: [a = range(1000000)]\n  bash: {script: x, args: [${'"{{a}}",'.repeat(20_000)}]}\n`,
};

/** Checks, creates and resolves as far as the template allows. */
export function resolveAll(text) {
  const options = { parameters: {}, host: { pathFormat: "WINDOWS" } };
  const { diagnostics, job } = checkTemplate(text, options);
  for (const _ of job?.actions() ?? []);
  return { error: diagnostics.find(({ severity }) => severity === "error") };
}

export function runTemplate(name) {
  const text = HOSTILE[name]();
  const kind = name.startsWith("budget") ? "spending" : "refusal";
  return [{ kind, name: `template: ${name}`, ...attempt(() => resolveAll(text)) }];
}
