import { type MarkupContent, MarkupKind } from "vscode-languageserver";

/** Lines of code above a paragraph, as Markdown if that is among the editor's formats. */
export function toMarkup(
  code: readonly string[],
  prose: string | undefined,
  formats: readonly MarkupKind[] | undefined,
): MarkupContent {
  const lines = code.map((line) => line.replace(/\r\n?|\n/g, "\\n")).join("\n");
  if (!formats?.includes(MarkupKind.Markdown)) {
    return { kind: MarkupKind.PlainText, value: [lines, prose].filter(Boolean).join("\n\n") };
  }
  const parts = [lines && `\`\`\`\n${lines}\n\`\`\``, prose && escapeProse(prose)];
  return { kind: MarkupKind.Markdown, value: parts.filter(Boolean).join("\n\n") };
}

/** A template's description is a stranger's text, which must not become a link or a picture. */
function escapeProse(prose: string): string {
  return prose.replace(/(?<!`)`[^`\r\n]+`(?!`)|[\\`*[\]<>]/g, (found) =>
    found.length > 1 ? found : `\\${found}`,
  );
}
