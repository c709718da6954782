import { eastAsianWidth } from "get-east-asian-width";

const PLAIN_ASCII = /^[ -~]*$/;
/** Accents, joiners, and the vowels and finals of a decomposed Korean syllable. */
const TAKES_NO_ROOM = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;

function columnsOfCharacter(character: string): number {
  return TAKES_NO_ROOM.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
}

/** How wide `visible` text is on a terminal, where East Asian letters and emoji take two columns. */
export function columnsOf(text: string): number {
  if (PLAIN_ASCII.test(text)) return text.length;
  let columns = 0;
  for (const character of text) columns += columnsOfCharacter(character);
  return columns;
}

/** The longest start of `visible` text that fits in so many columns. */
export function fitToColumns(text: string, columns: number): string {
  let kept = "";
  let room = columns;
  for (const character of text) {
    room -= columnsOfCharacter(character);
    if (room < 0) break;
    kept += character;
  }
  return kept;
}
