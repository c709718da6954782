// An editor shows us every YAML and JSON file, so this looks at the text without parsing it.
import { sourceOf } from "../api/arguments.js";

/** A misspelt key, or a wrong year, still deserves a diagnostic. */
const WHOLE_ENTRY = /["']?spec\w{0,30}["']?\s*:\s*["']?(?:jobtemplate|environment)-\d/iy;
/** A version that has only been begun is waiting to be completed. */
const BEGUN_ENTRY =
  /["']?specificationVersion["']?[ \t]*:[ \t]*(?:["']?(?:job|env|(?:jo?|en?)\b)|(?:(?:""|''|["'])[ \t]*)?(?:[,}#\r\n]|$))/y;
/** What stands before the first key or bracket, on its line. */
const LEAD_IN = /^[\ufeff \t]*(?:---[ \t]*)?(?=[^\s#%])(?!---)/m;
const FLOW_TOKEN = /\\.|["'\r\n[\]{}]|\w+/g;

/**
 * Whether a text is meant as a job or environment template: it has a `specificationVersion` of
 * theirs at its top level. The rest may be broken. This costs far less than a check.
 */
export function isTemplate(text: string): boolean {
  sourceOf(text, undefined);
  const leadIn = /spec/i.test(text) ? LEAD_IN.exec(text) : null;
  if (!leadIn) return false;
  const start = leadIn.index + leadIn[0].length;
  const indent = leadIn[0].replace(/[^ ]/g, "").length;
  if (text[start] === "[") return false;
  const keys = text[start] === "{" ? flowKeys(text, start) : blockKeys(text, start, indent);
  for (const offset of keys) {
    WHOLE_ENTRY.lastIndex = offset;
    BEGUN_ENTRY.lastIndex = offset;
    if (WHOLE_ENTRY.test(text) || BEGUN_ENTRY.test(text)) return true;
  }
  return false;
}

/** Where each line starts that is indented no further than the first. */
function* blockKeys(text: string, start: number, indent: number): Generator<number> {
  yield start;
  for (const { 0: lead, index } of text.matchAll(/[\r\n] *(?=\S)/g)) {
    if (lead.length - 1 <= indent) yield index + lead.length;
  }
}

/** Where each word or string starts that is directly inside the outermost braces. */
function* flowKeys(text: string, start: number): Generator<number> {
  let depth = 0;
  let quote = "";
  for (const { 0: token, index } of text.slice(start).matchAll(FLOW_TOKEN)) {
    if (quote) {
      // A string that is still being typed ends with its line.
      if (token === quote || token === "\n" || token === "\r") quote = "";
    } else if (token === "{" || token === "[") {
      depth++;
    } else if (token === "}" || token === "]") {
      depth--;
    } else {
      if (token === '"' || token === "'") quote = token;
      if (depth === 1) yield start + index;
    }
  }
}
