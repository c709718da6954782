import { button, labelled, textInput } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { grouped } from "../ui/text.js";
import { PAGE } from "./paging.js";

/** A window on a step's tasks. */
export class Pager {
  readonly #input = textInput("1", { inputmode: "numeric" });
  readonly #total = h("span.muted");
  readonly #back = [
    button("«", () => this.#go(0n), "First page"),
    button("‹", () => this.#go(this.#first - PAGE), "Previous page"),
  ];
  readonly #on = [
    button("›", () => this.#go(this.#isAtEnd ? this.#first : this.#first + PAGE), "Next page"),
    button("»", () => this.#go(this.#length - PAGE), "Last page"),
  ];
  readonly element = h(
    "nav.pager",
    { "aria-label": "Pages of tasks" },
    labelled("From task", this.#input),
    this.#total,
    ...this.#back,
    ...this.#on,
  );
  #first = 0n;
  #length = 0n;
  #isTyping = false;

  constructor(readonly onMove: () => void) {
    this.#input.addEventListener("input", () => {
      this.#isTyping = true;
    });
    this.#input.addEventListener("change", () => {
      const digits = this.#input.value.replace(/[,_\s]/g, "");
      this.#go(/^\d+$/.test(digits) ? BigInt(digits) - 1n : this.#first);
    });
  }

  /** The index of the first task that is wanted, which may lie outside the step. */
  get first(): bigint {
    return this.#first;
  }

  get #isAtEnd(): boolean {
    return this.#first + PAGE >= this.#length;
  }

  rewind(): void {
    this.#first = 0n;
  }

  /** Shows which page is in view among `length` tasks. */
  show(first: bigint, length: number | bigint): void {
    this.#first = first;
    this.#length = BigInt(length);
    this.element.hidden = this.#length <= PAGE;
    // An answer may come while a number is being typed.
    if (!this.#isTyping) this.#input.value = grouped(first + 1n);
    this.#input.size = Math.min(grouped(length).length + 1, 28);
    this.#total.textContent = `of ${grouped(length)}`;
    // A button that is truly disabled would drop the keyboard's focus.
    for (const each of this.#back) each.ariaDisabled = String(this.#first === 0n);
    for (const each of this.#on) each.ariaDisabled = String(this.#isAtEnd);
  }

  #go(first: bigint): void {
    this.#isTyping = false;
    this.#first = first;
    this.onMove();
  }
}
