// How a name, or its refusal, is printed.
import type { ParsedPath, Problem } from "@org/ramses-naming";
import { pointAt } from "../io/caret.js";

/** The fields of a name, without the text that they were read from. */
export function fieldsOf(value: { source: string; spans: object }): object {
  const { source: _source, spans: _spans, ...fields } = value;
  return fields;
}

/** What `--json` prints for a name. */
export function nameRecord(parsed: ParsedPath): object {
  return parsed.ok ? { ...parsed, value: fieldsOf(parsed.value) } : parsed;
}

/** The lines under a refusal: the text, a mark under the place, and the suggestion. */
export function refusalDetails(text: string, { span, suggestion }: Problem): string[] {
  return [...(text ? pointAt(text, span) : []), ...(suggestion ? [`  try: ${suggestion}`] : [])];
}
