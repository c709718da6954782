import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  tooltips,
} from "@codemirror/view";
import { h } from "../ui/dom.js";

/** A text editor. Tab is left to the browser, so that it always moves the focus on. */
export class Editor {
  readonly element = h("div.editor");
  readonly view = new EditorView({ parent: this.element });
  readonly #extensions: Extension;
  readonly #drafts = new Map<string, EditorState>();
  #draft: string | undefined;

  constructor(label: string, onChange: () => void, language: Extension = []) {
    this.#extensions = [
      language,
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      history(),
      bracketMatching(),
      tooltips({ position: "fixed" }),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of((update) => update.docChanged && onChange()),
    ];
    // The list of problems takes its room from the editor, and could cover the line being typed.
    new ResizeObserver(() => this.view.hasFocus && this.#showCursor()).observe(this.element);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** The present text of a draft, unless it has never been opened. */
  textOf(name: string): string | undefined {
    return name === this.#draft ? this.text : this.#drafts.get(name)?.doc.toString();
  }

  /** Shows a draft. One that was open before comes back with its edits and their history. */
  open(name: string, doc: string): void {
    if (this.#draft !== undefined) this.#drafts.set(this.#draft, this.view.state);
    this.#draft = name;
    this.view.setState(
      this.#drafts.get(name) ?? EditorState.create({ doc, extensions: this.#extensions }),
    );
    this.#showCursor();
  }

  #showCursor(): void {
    this.view.dispatch({ scrollIntoView: true });
  }
}
