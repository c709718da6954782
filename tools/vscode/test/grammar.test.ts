import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (name) =>
  JSON.parse(readFileSync(new URL(`../extension/syntaxes/${name}.json`, import.meta.url), "utf8"));
const INJECTED = [read("format-string"), read("block-scalar")];

/** Stands in for VS Code's grammar of YAML, with the two scopes that ours are injected into. */
const HOST = {
  scopeName: "source.yaml",
  patterns: [
    { name: "string.quoted.double.yaml", begin: '"', end: '"' },
    { name: "string.unquoted.block.yaml", begin: "\\|$", while: "^ " },
  ],
};

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")),
);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => [HOST, ...INJECTED].find(({ scopeName }) => scopeName === scope),
  getInjections: () => INJECTED.map(({ scopeName }) => scopeName),
}).loadGrammar(HOST.scopeName);

/** Each word that our grammars colour, with the first part of its scope. */
function colours(text) {
  let stack = textmate.INITIAL;
  return text
    .split("\n")
    .flatMap((line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
      stack = ruleStack;
      return tokens.flatMap(({ startIndex, endIndex, scopes }) => {
        const kind = /^(?!meta)(\w+)\..*openjd$/.exec(scopes.at(-1))?.[1];
        const word = line.slice(startIndex, endIndex);
        return kind ? (kind === "punctuation" ? word : `${kind}:${word}`) : [];
      });
    })
    .join(" ");
}

test.each([
  [
    '"a {{ Task.Param.Frame + 1 }} b"',
    "{{ support:Task.Param variable:Frame keyword:+ constant:1 }}",
  ],
  [
    "\"{{ x.upper() if true else '}}' }}\"",
    "{{ variable:x entity:upper keyword:if constant:true keyword:else string:'}}' }}",
  ],
  ['"{{ \\"a\\" }}"', '{{ string:\\"a\\" }}'],
  ["|\n {{ a +\n b }} c", "{{ variable:a keyword:+ variable:b }}"],
  ["|\n {{ a\nb", "{{ variable:a"],
  ['["{{ a", "{{ b }}"]', "{{ variable:b }}"],
  ['"$' + '{{ github.sha }}" "{{ .Values.a }}" "{{- end }}"', ""],
  ["# {{ a }}", ""],
])("%j is coloured as %j", (text, expected) => {
  expect(colours(text)).toBe(expected);
});
