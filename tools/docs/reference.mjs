// The text of docs/functions.md, from the declarations of the built-ins.
import { getDefaultLibrary } from "@org/openjd-expr";
import { describeBuiltin } from "@org/openjd-expr/editor";

const INTRODUCTION = `# Expression functions

<!-- Written by \`npm run docs\` from the declarations in packages/openjd-expr/src/builtins. -->

Any function can be called as a method: \`upper(s)\` is \`s.upper()\`. When no overload fits exactly, an
argument is converted: an int to a float, a path to a string, a range to a string or a list, and a list
item by item. A method's receiver is not converted, and an operator converts only ints and paths.
\`T\` stands for any type, and \`T?\` for it or null.

\`and\`, \`or\` and \`a if condition else b\` are not functions. Only \`false\` and \`null\` count as false for
the first two, which give one of their operands; a condition must be a bool.
`;

const SECTIONS = [
  { title: "Functions", pattern: /^(?!__)(.+)$/ },
  { title: "Properties", pattern: /^__property_(.+)__$/ },
  { title: "Operators", pattern: /^(__(?!property_).+)$/ },
];

const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;

function row(name, signatures) {
  const { doc, example, result } = describeBuiltin(signatures[0].name);
  const shown = signatures.filter(({ returnType }) => !returnType.equals("noreturn"));
  const overloads = (shown.length > 0 ? shown : signatures).map((signature) =>
    code(`${signature}`.slice(signature.name.length)),
  );
  const about = `${doc}<br>${code(example)} gives ${code(result)}`;
  return `| ${code(name)} | ${overloads.join("<br>")} | ${about} |`;
}

export function reference() {
  const library = getDefaultLibrary().withHostContext();
  const sections = SECTIONS.map(({ title, pattern }) => {
    const rows = library.names().flatMap((key) => {
      const name = pattern.exec(key)?.[1];
      return name ? row(name, library.getSignatures(key)) : [];
    });
    return `## ${title}\n\n| Name | Signatures | What it gives |\n|---|---|---|\n${rows.join("\n")}\n`;
  });
  return [INTRODUCTION, ...sections].join("\n");
}
