import { EditorView } from "@codemirror/view";
import {
  type EvaluateOptions,
  ExpressionError,
  ExprType,
  getDefaultLibrary,
  type ParsedExpression,
  parseExpression,
} from "@org/openjd-expr";
import { diagnose } from "@org/openjd-expr/editor";
import { expressionColours } from "../editor/colours.js";
import { Editor } from "../editor/editor.js";
import { ProblemList } from "../editor/problems.js";
import { expressionServices } from "../editor/services.js";
import { codeBlock, labelled, pane, select, textInput } from "../ui/controls.js";
import { debounced, fill, h } from "../ui/dom.js";
import { createSettings } from "../ui/settings.js";
import { facts, shown } from "../ui/text.js";
import { BudgetMeter } from "./budget.js";
import { EXAMPLES, SYMBOLS } from "./examples.js";
import { SymbolEditor } from "./symbols.js";

export function expressionTab(): HTMLElement {
  const updateSoon = debounced(update);
  const [settings, switches] = createSettings(update);
  const library = getDefaultLibrary().withHostContext();
  const services = expressionServices((expression, cursor) => ({
    expression,
    cursor,
    options: currentOptions(),
    isSymbolsOnly: false,
    toEditorSpan: (span) => span,
  }));
  const editor = new Editor("Expression text", updateSoon, [
    expressionColours,
    services,
    EditorView.lineWrapping,
  ]);
  const problems = new ProblemList(editor.view);
  const symbols = new SymbolEditor(SYMBOLS, updateSoon);
  const operations = new BudgetMeter("Operations", 10_000_000, updateSoon);
  const memory = new BudgetMeter("Peak memory in bytes", 100_000_000, updateSoon);
  const example = select(Object.keys(EXAMPLES));
  const target = textInput("", { placeholder: "any", size: "14" });
  const targetError = h("p.error", { role: "status" });
  const result = h("div.stack.result", { "aria-live": "polite" });

  function currentOptions(): EvaluateOptions {
    return {
      ...settings,
      library,
      values: symbols.table(settings.pathFormat),
      operationLimit: operations.limit,
      memoryLimit: memory.limit,
    };
  }

  function readTarget(): ExprType | undefined {
    targetError.textContent = "";
    try {
      return target.value.trim() ? new ExprType(target.value.trim()) : undefined;
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      targetError.textContent = error.message;
      return undefined;
    }
  }

  function update(): void {
    const options = { ...currentOptions(), targetType: readTarget() };
    let parsed: ParsedExpression | undefined;
    try {
      parsed = parseExpression(editor.text, options);
      const value = parsed.evaluate(options);
      fill(
        result,
        value.isUnresolved
          ? h("p.muted", "The value depends on an unresolved symbol, so only its type is known.")
          : codeBlock(`${value}`, "the value"),
        facts([
          ["Type", `${value.type}`],
          ["Reads", [...parsed.accessedSymbols].join(", ") || undefined],
          ["Calls", [...parsed.calledFunctions].join(", ") || undefined],
        ]),
      );
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      fill(result, h("p.error", shown(error.message)));
    }
    operations.show(parsed?.operationCount ?? 0);
    memory.show(parsed?.peakMemoryUsage ?? 0);
    problems.show(diagnose(editor.text, options));
  }

  function openExample(): void {
    editor.open(example.value, EXAMPLES[example.value] ?? "");
    update();
  }

  example.addEventListener("change", openExample);
  target.addEventListener("input", updateSoon);
  openExample();
  editor.element.classList.add("short");
  return h(
    "div.columns",
    h(
      "div.column",
      pane("Expression", [labelled("Example", example)], switches, editor.element),
      problems.element,
      pane("Result", [labelled("Target type", target)], h("div.body", targetError, result)),
    ),
    h(
      "div.column",
      symbols.element,
      pane("Budget", [], h("div.body", operations.element, memory.element)),
    ),
  );
}
