// For programs that put people's text into a template.

const MAX_NAME_LENGTH = 64;

/**
 * Text as a format string that gives just that text. Braces that would be read as an expression
 * become one that gives them, which needs the EXPR extension; any other text is left as it is.
 */
export function escapeFormatString(text: string): string {
  return text.replace(/[{}]+/g, (braces, offset: number) => {
    // A last { would join the braces of whatever is put after it.
    const isOpenEnded = braces.endsWith("{") && offset + braces.length === text.length;
    if (!isOpenEnded && !/\{\{|\}\}/.test(braces)) return braces;
    // The references end an expression at the first }}, even inside quotes.
    return braces.replace(/.{1,100}/g, (part) => `{{ '${part.replace(/\}(?=\})/g, "}' + '")}' }}`);
  });
}

/**
 * A valid parameter name for a label: `Title A+B` gives `TitleAB`. A number is added if the name
 * is among `taken`.
 */
export function toParameterName(label: string, taken: Iterable<string> = []): string {
  const words = label.normalize("NFKD").replace(/\p{M}/gu, "").match(/\w+/g) ?? ["Parameter"];
  const stem = words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("")
    .replace(/^\d/, "_$&");
  const used = new Set(taken);
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? String(count) : "";
    const name = stem.slice(0, MAX_NAME_LENGTH - suffix.length) + suffix;
    if (!used.has(name)) return name;
  }
}
