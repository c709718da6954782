import {
  ExpressionError,
  type ExprValue,
  OperationBudget,
  type ParsedExpression,
} from "@org/openjd-expr";
import type { Fix, Reporter } from "../common/diagnostics.js";
import { LIMITS } from "../common/limits.js";
import { quote } from "../common/wording.js";
import { changeTo } from "../document/fixes.js";
import type { Scope } from "../evaluate/scope.js";
import { placeOf } from "../schema/fields.js";
import type { Expression } from "../schema/model.js";

const TO_SLASHES = String.raw`.replace('\\', '/')`;

export const hasWindowsPath = (text: string): boolean => /\\|^[A-Za-z]:\//.test(text);

/** Two paths that differ only in their separators mean the same to a Windows worker. */
const withoutSeparators = (text: string): string => text.replace(/[\\/]+/g, "/").replace(/\/$/, "");

/**
 * Job creation has POSIX paths on every machine, so a Windows path is one long name there. This
 * warns where that changes a result, which it finds by evaluating again with Windows paths.
 */
export class WindowsPathCheck {
  readonly #budget = new OperationBudget(LIMITS.operations / 10);
  readonly #verdicts = new WeakMap<ExprValue, boolean>();

  constructor(readonly reporter: Reporter) {}

  check(expression: Expression, value: ExprValue, scope: Scope): void {
    const { parsed } = expression;
    if (!parsed || scope.host || value.isUnresolved || scope.get(parsed.expr)) return;
    const symbols = [...parsed.accessedSymbols].map((name) => scope.symbolOf(name) ?? "");
    if (!symbols.some((name) => this.#holdsWindowsPath(scope.get(name)))) return;
    const [posix, windows] = [this.#as("POSIX", parsed, scope), this.#as("WINDOWS", parsed, scope)];
    if (posix === undefined || windows === undefined) return;
    if (withoutSeparators(posix) === withoutSeparators(windows)) return;
    const message = `Job creation reads every path as POSIX, so this gives ${quote(posix)} for a Windows path, and not ${quote(windows)}. Add ${TO_SLASHES} to the text inside path(), or move this into the step's script.`;
    this.reporter.warn("windows-path", message, placeOf(expression), fixFor(expression, scope));
  }

  #holdsWindowsPath(value: ExprValue | undefined): boolean {
    if (!value || value.isUnresolved) return false;
    let verdict = this.#verdicts.get(value);
    if (verdict === undefined) {
      const items = /string|path/.test(String(value.type)) ? [value.item()].flat() : [];
      verdict = items.some((item) => hasWindowsPath(String(item)));
      this.#verdicts.set(value, verdict);
    }
    return verdict;
  }

  #as(pathFormat: "POSIX" | "WINDOWS", parsed: ParsedExpression, scope: Scope): string | undefined {
    const { library } = scope;
    const options = { values: scope.tableFor(parsed), library, pathFormat, budget: this.#budget };
    try {
      return parsed.evaluate(options).toString();
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      return undefined;
    }
  }
}

/** Only for the usual form, which takes one part of the name of one parameter. */
function fixFor({ node, start, end }: Expression, scope: Scope): Fix | undefined {
  const usual = /^(\s*path\(\s*([\w.]+))\s*\)\.(?:name|stem|suffix|parent)\b[^(]*$/;
  const [, head = "", name = ""] = usual.exec(node.text.slice(start, end)) ?? [];
  if (String(scope.get(name)?.type) !== "string") return undefined;
  const at = start + head.length;
  const fix = changeTo(node, TO_SLASHES, at, at);
  return fix && { ...fix, title: "Change backslashes to slashes" };
}
