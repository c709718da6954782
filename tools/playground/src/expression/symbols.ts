import {
  ExpressionError,
  ExprValue,
  evaluateExpression,
  type HostPathFormat,
  SymbolTable,
} from "@org/openjd-expr";
import { button, labelled, pane, select, textInput } from "../ui/controls.js";
import { h, newId } from "../ui/dom.js";

export interface SymbolRow {
  readonly name: string;
  readonly type: string;
  readonly text: string;
}

const SCALARS = ["string", "int", "float", "bool", "path"];
const TYPES = [...SCALARS, "range_expr", ...SCALARS.map((it) => `list[${it}]`), "list[list[int]]"];

type AddTo = (table: SymbolTable, pathFormat: HostPathFormat) => void;

/** The symbols that an expression can read, one to a row. */
export class SymbolEditor {
  readonly #list = h("div.body.symbols");
  readonly #add = button("Add a symbol", () => {
    this.#append({ name: "", type: "string", text: "" }).focus();
  });
  readonly element = pane("Symbols", [this.#add], this.#list);
  readonly #rows = new Set<AddTo>();

  constructor(
    rows: readonly SymbolRow[],
    readonly onChange: () => void,
  ) {
    for (const row of rows) this.#append(row);
    this.#list.addEventListener("input", onChange);
  }

  /** Reads the rows. One that is refused shows why, and is left out. */
  table(pathFormat: HostPathFormat): SymbolTable {
    const table = new SymbolTable();
    for (const addTo of this.#rows) addTo(table, pathFormat);
    return table;
  }

  #append(row: SymbolRow): HTMLElement {
    const error = h("p.error", { id: newId() });
    const described = { "aria-describedby": error.id };
    const name = textInput(row.name, { "aria-label": "Name", placeholder: "Name", ...described });
    const text = textInput(row.text, { "aria-label": "Value", placeholder: "Value", ...described });
    const type = select(TYPES, row.type);
    type.ariaLabel = "Type";
    const unknown = h("input", { type: "checkbox" });

    const read = (pathFormat: HostPathFormat): ExprValue => {
      if (unknown.checked) return ExprValue.unresolved(type.value);
      if (!type.value.startsWith("list")) return new ExprValue(text.value, type.value);
      return evaluateExpression(text.value, { targetType: type.value, pathFormat });
    };
    const addTo: AddTo = (table, pathFormat) => {
      const key = name.value.trim();
      text.disabled = unknown.checked;
      error.textContent = "";
      try {
        if (key && table.has(key)) error.textContent = `${key} is taken. Choose another name.`;
        else if (key) table.set(key, read(pathFormat));
      } catch (refusal) {
        if (!(refusal instanceof ExpressionError)) throw refusal;
        error.textContent = refusal.message;
      }
    };
    const remove = (): void => {
      this.#rows.delete(addTo);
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
    this.#rows.add(addTo);
    this.#list.append(element);
    return name;
  }
}
