import { EditorView } from "@codemirror/view";
import { assistance } from "../editor/assistance.js";
import { expressionColours } from "../editor/colours.js";
import { Editor } from "../editor/editor.js";
import { ProblemList } from "../editor/problems.js";
import { codeBlock, labelled, pane, select, textInput } from "../ui/controls.js";
import { type Child, debounced, fill, h } from "../ui/dom.js";
import { createSettings } from "../ui/settings.js";
import { facts, shown } from "../ui/text.js";
import { Background } from "../worker/background.js";
import type { Evaluation, Input, Value } from "../worker/expression.js";
import { BudgetMeter } from "./budget.js";
import { EXAMPLES, SYMBOLS } from "./examples.js";
import { SymbolEditor } from "./symbols.js";

export function expressionTab(): HTMLElement {
  const [evaluator, helper] = [new Background(), new Background()];
  const updateAfterPause = debounced(update);
  const { settings, switches } = createSettings(update);
  const editor = new Editor("Expression text", updateSoon, [
    expressionColours,
    assistance({
      complete: (offset) => helper.ask("completeInExpression", input(), offset),
      hover: (offset) => helper.ask("hoverInExpression", input(), offset),
    }),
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

  function input(): Input {
    return {
      ...settings,
      text: editor.text,
      symbols: symbols.rows(),
      target: target.value.trim(),
      operationLimit: operations.limit,
      memoryLimit: memory.limit,
    };
  }

  function updateSoon(): void {
    problems.expire();
    updateAfterPause();
  }

  function update(): void {
    void problems.refresh(() => evaluator.ask("evaluate", input()), draw);
  }

  function draw(evaluation: Evaluation): void {
    fill(result, ...outcomeView(evaluation.outcome));
    targetError.textContent = evaluation.targetError ?? "";
    symbols.mark(evaluation.symbolErrors);
    operations.show(evaluation.operations);
    memory.show(evaluation.memory);
    problems.show(
      evaluation.diagnostics.map(({ fix, ...problem }) => ({
        ...problem,
        fix: fix && { title: fix.text ? `Change to ${fix.text}` : "Remove it", edits: [fix] },
      })),
    );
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

function outcomeView(outcome: Value | string): Child[] {
  if (typeof outcome === "string") return [h("p.error", shown(outcome))];
  return [
    outcome.text === undefined
      ? h("p.muted", "The value depends on an unresolved symbol, so only its type is known.")
      : codeBlock(outcome.text, "the value"),
    facts([
      ["Type", outcome.type],
      ["Reads", outcome.reads.join(", ") || undefined],
      ["Calls", outcome.calls.join(", ") || undefined],
    ]),
  ];
}
