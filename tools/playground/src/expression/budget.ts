import { h, newId } from "../ui/dom.js";
import { grouped } from "../ui/text.js";

/** One budget: what was used, and a limit that can be lowered. */
export class BudgetMeter {
  readonly #used = h("b");
  readonly #meter = h("meter", { low: 0.7, high: 0.95, optimum: 0 });
  readonly #limit = h("input", { type: "number", min: 1, id: newId() });
  readonly element: HTMLElement;

  /** `most` is the first limit, and the highest that can be typed. */
  constructor(
    label: string,
    readonly most: number,
    onChange: () => void,
  ) {
    Object.assign(this.#limit, { max: most, value: most, ariaLabel: `${label}: limit` });
    this.#meter.ariaLabel = `${label}: share used`;
    this.#limit.addEventListener("input", onChange);
    this.#limit.addEventListener("change", () => {
      this.#limit.valueAsNumber = this.limit;
    });
    const figures = h("span.labelled", this.#used, "of", this.#limit);
    this.element = h("div.budget", h("span", label), figures, this.#meter);
  }

  get limit(): number {
    const typed = Math.floor(this.#limit.valueAsNumber);
    return typed >= 1 ? Math.min(typed, this.most) : this.most;
  }

  show(used: number): void {
    this.#used.textContent = grouped(used);
    this.#meter.value = Math.min(used / this.limit, 1);
  }
}
