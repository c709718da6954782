import { setDiagnostics } from "@codemirror/lint";
import { EditorView } from "@codemirror/view";
import type { Span } from "@org/openjd-expr";
import { button, inBatches, pane } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { counted, shown } from "../ui/text.js";

export interface Problem {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly span: Span;
  /** Goes to where the problem is mended, if that is not in the editor. */
  readonly reveal?: (() => void) | undefined;
}

/** An editor's problems, as squiggles and as a list that jumps to each. */
export class ProblemList {
  readonly #summary = h("span.badge", { role: "status" });
  readonly #list = h("div.problem-list");
  readonly element = pane("Problems", [this.#summary], this.#list);

  constructor(readonly view: EditorView) {
    this.element.classList.add("problems");
  }

  show(problems: readonly Problem[]): void {
    const squiggles = problems.map(({ severity, code, message, span }) => ({
      ...this.#within(span),
      severity,
      message,
      source: code,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, squiggles));

    const errors = problems.filter(({ severity }) => severity === "error").length;
    const warnings = problems.length - errors;
    const counts = [errors && counted(errors, "error"), warnings && counted(warnings, "warning")];
    const summary = counts.filter(Boolean).join(", ") || "None";
    // A screen reader would repeat a status that is set again.
    if (this.#summary.textContent !== summary) this.#summary.textContent = summary;
    this.#summary.dataset.tone = errors ? "error" : warnings ? "warning" : "good";
    fill(
      this.#list,
      inBatches(problems, 100, (problem) => this.#row(problem)),
    );
  }

  /** The text may have been cut since the problem was found. */
  #within({ start, end }: Span): { from: number; to: number } {
    const { length } = this.view.state.doc;
    return { from: Math.min(start, length), to: Math.min(end, length) };
  }

  #row({ severity, code, message, span, reveal }: Problem): HTMLElement {
    const { from } = this.#within(span);
    const line = this.view.state.doc.lineAt(from);
    const column = [...line.text.slice(0, from - line.from)].length + 1;
    const row = button("", reveal ?? (() => this.#select(span)));
    row.className = "problem";
    row.append(
      h("span.badge", { "data-tone": severity }, severity),
      h("span.place", reveal ? "form" : `${line.number}:${column}`),
      h("span", shown(message, 2000), " ", h("code.muted", code)),
    );
    return row;
  }

  #select(span: Span): void {
    const { from, to } = this.#within(span);
    this.view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.view.focus();
  }
}
