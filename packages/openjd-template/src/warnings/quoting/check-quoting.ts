import type { Reporter } from "../../common/diagnostics.js";
import { countLeading } from "../../common/search.js";
import { changeTo } from "../../document/fixes.js";
import { placeOf } from "../../schema/fields.js";
import type { Field } from "../../schema/model.js";
import type { Contents } from "./contents.js";
import { type Hole, holesOf, masked, REACH, type Setting, type Settings } from "./holes.js";
import { isShell, type Language } from "./languages.js";
import { problemWithExpr, problemWithoutExpr } from "./problems.js";
import { scanCode } from "./scan-code.js";
import { scanShell } from "./scan-shell.js";
import { scanYaml } from "./scan-yaml.js";

/** A field that another program will read as code or data. */
export interface ReadField {
  readonly field: Field;
  readonly language: Language;
  /** False if its step requires another system. */
  readonly mayBeWindows: boolean;
}

/** Warns of each expression in a field that is not quoted as the field's reader needs. */
export function checkQuoting(
  { field, language, mayBeWindows }: ReadField,
  contents: Contents,
  reporter: Reporter,
): void {
  const holes = holesOf(field);
  const matters = ({ expression }: Hole): boolean =>
    contents.of(expression)?.ingredients.some((each) => each !== "fixed") ?? false;
  if (!holes.some(matters)) return;
  const { node } = field;
  const settings = scan(masked(node.text, holes), language);
  const hasExpr = contents.model.extensions.has("EXPR");
  for (const hole of holes) {
    if (!reporter.wants("unquoted-text") && !reporter.wants("wrong-quoting")) return;
    const setting = settings.get(hole.start);
    const content = contents.of(hole.expression);
    if (!content || !setting || setting.kind === "inert") continue;
    const neighbours = holesIn(setting, holes);
    const spot = { language, text: node.text, hole, setting, neighbours };
    const problem = hasExpr
      ? problemWithExpr(spot, content)
      : problemWithoutExpr(spot, content, mayBeWindows);
    if (!problem) continue;
    const { sentence, change } = problem.advice;
    const fix =
      problem.isCertain && change
        ? changeTo(node, change.text, change.start, change.end)
        : undefined;
    reporter.warn(problem.code, `${problem.cause} ${sentence}`, placeOf(hole.expression), fix);
  }
}

function scan(text: string, language: Language): Settings {
  if (isShell(language)) return scanShell(text, language);
  return language === "json" || language === "yaml" ? scanYaml(text) : scanCode(text, language);
}

/** No advice rewrites a string that is longer, so its holes need not be listed. */
function holesIn({ extent }: Setting, holes: readonly Hole[]): Hole[] {
  if (!extent || extent.end - extent.start > 2 * REACH) return [];
  const before = (offset: number): number => countLeading(holes, ({ start }) => start < offset);
  return holes.slice(before(extent.start), before(extent.end));
}
