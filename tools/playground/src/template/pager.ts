import { button, labelled, textInput } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { grouped } from "../ui/text.js";

const PAGE = 5n;

/** A window on a step's tasks. It counts in bigints, since a step may have more than 2^53. */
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

  constructor(readonly onMove: () => void) {
    this.#input.addEventListener("change", () => {
      const digits = this.#input.value.replace(/[,_\s]/g, "");
      this.#go(/^\d+$/.test(digits) ? BigInt(digits) - 1n : this.#first);
    });
  }

  get #isAtEnd(): boolean {
    return this.#first + PAGE >= this.#length;
  }

  rewind(): void {
    this.#first = 0n;
  }

  /** The indexes in view among `length` tasks. */
  page(length: number | bigint): bigint[] {
    this.#length = BigInt(length);
    if (this.#first >= this.#length) this.#first = this.#length - 1n;
    if (this.#first < 0n || this.#length <= PAGE) this.#first = 0n;
    this.element.hidden = this.#length <= PAGE;
    this.#input.value = grouped(this.#first + 1n);
    this.#input.size = Math.min(grouped(length).length + 1, 28);
    this.#total.textContent = `of ${grouped(length)}`;
    // A button that is truly disabled would drop the keyboard's focus.
    for (const each of this.#back) each.ariaDisabled = String(this.#first === 0n);
    for (const each of this.#on) each.ariaDisabled = String(this.#isAtEnd);
    const indexes = Array.from({ length: Number(PAGE) }, (_, at) => this.#first + BigInt(at));
    return indexes.filter((index) => index < this.#length);
  }

  #go(first: bigint): void {
    this.#first = first;
    this.onMove();
  }
}
