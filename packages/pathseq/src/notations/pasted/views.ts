import { checkString } from "../../error.js";

/** `%%` is matched too, so that its second sign starts nothing. */
const VIEW = /%%|%[Vv](?![A-Za-z])/g;
const VIEWS = ["left", "right"];

/**
 * The text for each view of a stereo pattern, left first. `%V` stands for `left` and `right`, and
 * `%v` for `l` and `r`, in the name or in a folder. A text with neither comes back alone.
 */
export function expandViews(text: string): string[] {
  checkString(text);
  const texts = VIEWS.map((view) => {
    const spellings: Record<string, string> = { "%%": "%%", "%V": view, "%v": view.charAt(0) };
    return text.replace(VIEW, (token) => spellings[token] as string);
  });
  return [...new Set(texts)];
}
