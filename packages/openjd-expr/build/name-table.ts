import { unicodeAliases, unicodeBaseName } from "unicode-name";

/**
 * Every character's name and aliases, a line each: how much of the line before it repeats, the
 * rest of the name, and the gap to the code point before unless that is 1.
 */
export function buildNameTable(): string {
  const lines: string[] = [];
  let previous = { name: "", code: 0 };
  for (let code = 0; code < 0xe1000; code++) {
    const character = String.fromCodePoint(code);
    const aliases = Object.values<string[]>(unicodeAliases(character) ?? {}).flat();
    for (const name of [unicodeBaseName(character), ...aliases]) {
      if (!name || name.startsWith("CJK UNIFIED IDEOGRAPH-")) continue;
      let shared = 0;
      while (shared < name.length && name[shared] === previous.name[shared]) shared++;
      const gap = code - previous.code;
      lines.push(`${shared};${name.slice(shared)}${gap === 1 ? "" : `;${gap}`}`);
      previous = { name, code };
    }
  }
  return lines.join("\n");
}
