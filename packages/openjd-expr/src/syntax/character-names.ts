// `\N{name}`. The table is larger than the rest of the package, so Node loads it on first use and
// a browser bundle has it only if it imports `@org/openjd-expr/unicode-names`.
import { loadNameTable } from "#load-name-table";

let table: string | undefined;
let codeByName: Map<string, number> | undefined;

export function useNameTable(text: string): void {
  table = text;
}

export function hasNameTable(): boolean {
  table ??= loadNameTable();
  return table !== undefined;
}

/** Each line has what a name shares with the one before, the rest, and the gap between codes. */
function decode(text: string): Map<string, number> {
  const codes = new Map<string, number>();
  let name = "";
  let code = 0;
  for (const line of text.split("\n")) {
    const [shared, rest, gap = 1] = line.split(";");
    name = name.slice(0, Number(shared)) + rest;
    code += Number(gap);
    codes.set(name, code);
  }
  return codes;
}

export function characterNamed(name: string): string | undefined {
  if (!/^[a-z0-9 -]+$/i.test(name)) return undefined;
  const upper = name.toUpperCase();
  const hex = /^CJK UNIFIED IDEOGRAPH-([0-9A-F]{4,5})$/.exec(upper)?.[1];
  if (hex) {
    const ideograph = String.fromCodePoint(Number.parseInt(hex, 16));
    return /(?![\uf900-\ufaff])\p{Unified_Ideograph}/u.test(ideograph) ? ideograph : undefined;
  }
  codeByName ??= decode(table ?? "");
  const code = codeByName.get(upper);
  return code === undefined ? undefined : String.fromCodePoint(code);
}
