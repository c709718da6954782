import { button, labelled, pane, select, textInput } from "../ui/controls.js";
import { h, newId } from "../ui/dom.js";

export interface SymbolRow {
  readonly name: string;
  readonly type: string;
  readonly text: string;
  readonly isUnresolved?: boolean;
}

const SCALARS = ["string", "int", "float", "bool", "path"];
const TYPES = [...SCALARS, "range_expr", ...SCALARS.map((it) => `list[${it}]`), "list[list[int]]"];

interface RowView {
  read(): SymbolRow;
  readonly error: HTMLElement;
}

/** The symbols that an expression can read, one to a row. */
export class SymbolEditor {
  readonly #list = h("div.body.symbols");
  readonly #add = button("Add a symbol", () => {
    this.#append({ name: "", type: "string", text: "" }).focus();
  });
  readonly element = pane("Symbols", [this.#add], this.#list);
  readonly #rows = new Set<RowView>();

  constructor(
    rows: readonly SymbolRow[],
    readonly onChange: () => void,
  ) {
    for (const row of rows) this.#append(row);
    this.#list.addEventListener("input", onChange);
  }

  rows(): SymbolRow[] {
    return [...this.#rows].map((row) => row.read());
  }

  /** Shows why each of the `rows()` was refused, if it was. */
  mark(errors: readonly (string | undefined)[]): void {
    for (const [index, { error }] of [...this.#rows].entries())
      error.textContent = errors[index] ?? "";
  }

  #append(row: SymbolRow): HTMLElement {
    const error = h("p.error", { id: newId() });
    const described = { "aria-describedby": error.id };
    const name = textInput(row.name, { "aria-label": "Name", placeholder: "Name", ...described });
    const text = textInput(row.text, { "aria-label": "Value", placeholder: "Value", ...described });
    const type = select(TYPES, row.type);
    type.ariaLabel = "Type";
    const unknown = h("input", { type: "checkbox" });
    unknown.addEventListener("input", () => {
      text.disabled = unknown.checked;
    });
    const read = (): SymbolRow => ({
      name: name.value.trim(),
      type: type.value,
      text: text.value,
      isUnresolved: unknown.checked,
    });
    const view = { read, error };
    const remove = (): void => {
      this.#rows.delete(view);
      element.remove();
      this.#add.focus();
      this.onChange();
    };
    const element = h(
      "div.symbol",
      { role: "group", "aria-label": "Symbol" },
      name,
      type,
      text,
      labelled("Unresolved", unknown),
      button("×", remove, "Remove the symbol"),
      error,
    );
    this.#rows.add(view);
    this.#list.append(element);
    return name;
  }
}
