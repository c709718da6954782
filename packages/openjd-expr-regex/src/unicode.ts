/** The kinds of character that `\w`, `\d` and `\s` tell apart, as bits. A character has one. */
export const DIGIT = 1;
export const LETTER = 2;
export const SPACE = 4;
export const OTHER = 8;
export const WORD = DIGIT | LETTER;
export const ANY_KIND = WORD | SPACE | OTHER;

const LAST_CASED = 0x1e943;

// Both tables are made on first use from the runtime's Unicode data, which saves shipping any.
let kinds: Uint8Array | undefined;
let caseGroups: Map<number, number[]> | undefined;

export function kindOf(code: number): number {
  kinds ??= new Uint8Array(0x110000);
  kinds[code] ||= classify(code);
  return kinds[code] as number;
}

/** Whether an offset lies between the two UTF-16 units of one character. */
export function splitsPair(text: string, at: number): boolean {
  return at > 0 && at < text.length && (text.codePointAt(at - 1) as number) > 0xffff;
}

/** By Python's `isdecimal`, `isalnum` and `isspace`. */
function classify(code: number): number {
  const character = String.fromCodePoint(code);
  if (/\p{Nd}/u.test(character)) return DIGIT;
  if (/[\p{L}\p{N}_]/u.test(character)) return LETTER;
  return /\p{White_Space}/u.test(character) || (code >= 0x1c && code <= 0x1f) ? SPACE : OTHER;
}

/** The characters that equal this one but for case, in ascending order, if it has case. */
export function caseGroupOf(code: number): readonly number[] | undefined {
  caseGroups ??= groupByCase();
  return caseGroups.get(code);
}

/** Python's rule: two characters are equal if their simple lower cases have one upper case. */
function groupByCase(): Map<number, number[]> {
  const byUpperCase = new Map<string, number[]>();
  const byCode = new Map<number, number[]>();
  const block: number[] = [];
  for (let first = 0; first <= LAST_CASED; first += 256) {
    for (let i = 0; i < 256; i++) block[i] = first + i;
    const text = String.fromCodePoint(...block);
    if (text.toLowerCase() === text.toUpperCase()) continue;
    for (const character of text.match(/\p{Changes_When_Casemapped}/gu) ?? []) {
      const [lowerCase = ""] = character.toLowerCase();
      const upperCase = lowerCase.toUpperCase();
      const code = character.codePointAt(0) as number;
      const group = byUpperCase.get(upperCase) ?? [];
      group.push(code);
      byUpperCase.set(upperCase, group);
      byCode.set(code, group);
    }
  }
  return byCode;
}
