import type {
  ParameterConstraints,
  ParameterDefinition,
  ParameterValue,
  UserInterface,
} from "@org/openjd-template";
import { button, select, textInput } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { grouped } from "../ui/text.js";

/** What controls hold. The library reads text for every type, and is the only judge of it. */
export type Entry = string | readonly string[];

const TRUE = /^(?:true|yes|on|1)$/i;
const isList = (value: ParameterValue): value is readonly ParameterValue[] => Array.isArray(value);

function textOf(value: ParameterValue, isFloat: boolean): string {
  if (isList(value)) return `[${value.map((item) => textOf(item, isFloat)).join(", ")}]`;
  if (isFloat && Number.isSafeInteger(value)) return `${value}.0`;
  return typeof value === "object" ? value.text : String(value);
}

/** What a parameter's control starts with. A check box and a list cannot show "no value". */
export function firstEntry(definition: ParameterDefinition): Entry | undefined {
  const { type, default: value, userInterface } = definition;
  const write = (each: ParameterValue): string => textOf(each, type.includes("FLOAT"));
  if (value !== undefined) return isList(value) ? value.map(write) : write(value);
  if (type.startsWith("LIST")) return [];
  return userInterface.control === "CHECK_BOX" ? boxWord(definition, false) : undefined;
}

/** A STRING check box stands for one of its two allowed words. */
function boxWord({ allowedValues }: ParameterConstraints, isOn: boolean): string {
  return String(allowedValues?.find((word) => TRUE.test(String(word)) === isOn) ?? isOn);
}

export function controlFor(
  definition: ParameterDefinition,
  entry: Entry | undefined,
  onChange: (entry: Entry) => void,
): HTMLElement {
  if (typeof entry === "object") return listControl(definition, entry, onChange);
  return scalarControl(definition.type, definition, definition.userInterface, entry, onChange);
}

function scalarControl(
  type: string,
  limits: ParameterConstraints,
  { control, decimals, singleStepDelta }: UserInterface,
  text: string | undefined,
  onChange: (text: string) => void,
): HTMLElement {
  if (type === "BOOL" || control === "CHECK_BOX") {
    const box = h("input", { type: "checkbox" });
    box.checked = TRUE.test(text ?? "");
    box.addEventListener("change", () => onChange(boxWord(limits, box.checked)));
    return box;
  }
  let element: HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
  if (limits.allowedValues) {
    const allowed = limits.allowedValues.map((value) => textOf(value, type === "FLOAT"));
    // A value that an edit has barred stays in view beside its error.
    element = select([...new Set(allowed.concat(text ?? []))]);
    if (text === undefined) element.prepend(h("option", { value: "", disabled: "" }, "Choose…"));
  } else if (type === "INT" || type === "FLOAT") {
    const fraction = decimals === undefined ? "any" : `1e-${decimals}`;
    const step = singleStepDelta ?? (type === "INT" ? 1 : fraction);
    element = h("input", { type: "number", min: limits.minValue, max: limits.maxValue, step });
    // Without a least value, the arrows count their steps from this one and not from 0.
    element.defaultValue = text ?? "";
  } else if (control === "MULTILINE_EDIT" || text?.includes("\n")) {
    element = h("textarea", { rows: 3, spellcheck: "false" });
  } else element = textInput("");
  element.value = text ?? "";
  element.addEventListener("input", () => onChange(element.value));
  return element;
}

function listControl(
  { type, item = {}, userInterface }: ParameterDefinition,
  entry: readonly string[],
  onChange: (entry: Entry) => void,
): HTMLElement {
  const itemType = type.slice("LIST[".length, -1);
  const items = [...entry];
  const group = h("div.list-control", { role: "group", tabindex: -1 });
  const blanks: Record<string, string> = { BOOL: "false", INT: "0", FLOAT: "0", "LIST[INT]": "[]" };
  const blank = textOf(
    item.allowedValues?.[0] ?? item.minValue ?? blanks[itemType] ?? "",
    itemType === "FLOAT",
  );
  const add = button("Add", () => splice(items.length, 0, blank), `Add to ${userInterface.label}`);

  function splice(index: number, removed: number, ...added: string[]): void {
    items.splice(index, removed, ...added);
    onChange(items);
    draw()[index]?.focus();
    if (index >= items.length) add.focus();
  }

  function draw(): HTMLElement[] {
    group.replaceChildren(add);
    return items.map((text, index) => {
      const label = `${userInterface.label} ${index + 1}`;
      const control = scalarControl(itemType, item, userInterface, text, (typed) => {
        items[index] = typed;
        onChange(items);
      });
      control.ariaLabel = label;
      const remove = button("×", () => splice(index, 1), `Remove ${label}`);
      add.before(h("div.list-item", control, remove));
      return control;
    });
  }

  draw();
  return group;
}

function bounds(
  least: number | bigint | undefined,
  most: number | bigint | undefined,
  unit = "",
): string | undefined {
  const write = (bound: number | bigint): string => (unit ? grouped(bound) : String(bound));
  if (most === undefined) return least === undefined ? undefined : `${unit}≥ ${write(least)}`;
  return least === undefined
    ? `${unit}≤ ${write(most)}`
    : `${unit}${write(least)} to ${write(most)}`;
}

/** The type and the limits, in a few words. */
export function hintFor(definition: ParameterDefinition): string {
  const { type, minValue, maxValue, minLength, maxLength, item, userInterface } = definition;
  const parts = [
    type,
    bounds(minValue, maxValue),
    bounds(minLength, maxLength, "length "),
    bounds(item?.minValue, item?.maxValue)?.replace(/^/, "each "),
    bounds(item?.minLength, item?.maxLength, "each of length "),
    userInterface.fileFilters?.flatMap(({ patterns }) => patterns).join(" "),
  ];
  return parts.filter(Boolean).join(" · ");
}
