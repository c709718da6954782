import { isolateHistory } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { EditorView } from "@codemirror/view";
import type { Fix, Span } from "@org/openjd-template/editor";
import { button, inBatches, pane } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { counted, shown } from "../ui/text.js";

export interface Problem {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly span: Span;
  readonly fix?: Fix | undefined;
  /** Goes to the control in which the problem is mended, if that is not the editor. */
  readonly reveal?: (() => void) | undefined;
  /** For a problem in another file: what to call its place, and how to put it in the editor. */
  readonly elsewhere?: { readonly place: string; readonly open: (() => void) | undefined };
}

/** An editor's problems, as squiggles and as a list that jumps to each and offers its fix. */
export class ProblemList {
  readonly #summary = h("span.badge", { role: "status" });
  readonly #list = h("div.problem-list");
  readonly element = pane(
    "Problems",
    [h("span.busy.muted", "Checking…"), this.#summary],
    this.#list,
  );
  /** Counts the changes, so that the result of a check that one has overtaken is dropped. */
  #edition = 0;

  constructor(readonly view: EditorView) {
    this.element.classList.add("problems");
  }

  /** Marks the list as out of date. Its fixes are held back, since their spans may have moved. */
  expire(): void {
    this.#edition++;
    this.element.ariaBusy = "true";
  }

  /** Expires the list while a check runs, and hands its result to `draw` unless it is overtaken. */
  async refresh<T>(check: () => Promise<T | undefined>, draw: (result: T) => void): Promise<void> {
    this.expire();
    const edition = this.#edition;
    try {
      const result = await check();
      if (result === undefined || edition !== this.#edition) return;
      draw(result);
    } catch (error) {
      if (edition !== this.#edition) return;
      const message = `The check itself failed, so nothing is known of this text. ${error}`;
      this.show([
        { severity: "error", code: "internal-error", message, span: { start: 0, end: 0 } },
      ]);
    }
    this.element.ariaBusy = "false";
  }

  show(problems: readonly Problem[]): void {
    const squiggles = problems
      .filter(({ elsewhere }) => !elsewhere)
      .map(({ severity, code, message, span, fix }) => ({
        ...this.#within(span),
        severity,
        message,
        source: code,
        actions: fix && [{ name: fix.title, apply: () => this.#apply(fix) }],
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

  #row({ severity, code, message, span, fix, reveal, elsewhere }: Problem): HTMLElement {
    const inEditor = (act: () => void) => (): void => {
      elsewhere?.open?.();
      if (!elsewhere || elsewhere.open) act();
    };
    const jump = button("", reveal ?? inEditor(() => this.#select(span)));
    jump.className = "problem";
    jump.append(
      h("span.badge", { "data-tone": severity }, severity),
      h("span.place", reveal ? "form" : shown(elsewhere?.place ?? this.#placeOf(span))),
      h("span", shown(message, 2000), " ", h("code.muted", code)),
    );
    return h(
      "div.problem-row",
      jump,
      fix &&
        button(
          fix.title,
          inEditor(() => this.#apply(fix)),
        ),
    );
  }

  #placeOf(span: Span): string {
    const { from } = this.#within(span);
    const line = this.view.state.doc.lineAt(from);
    return `${line.number}:${[...line.text.slice(0, from - line.from)].length + 1}`;
  }

  #apply({ edits }: Fix): void {
    if (this.element.ariaBusy === "true") return;
    const changes = edits.map(({ span, text }) => ({ ...this.#within(span), insert: text }));
    const anchor = Math.min(...changes.map(({ from }) => from));
    // Otherwise one undo would also take back what was typed just before.
    const annotations = isolateHistory.of("full");
    this.view.dispatch({ changes, selection: { anchor }, annotations, scrollIntoView: true });
    this.view.focus();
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
