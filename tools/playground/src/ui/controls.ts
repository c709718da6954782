import { type Child, h, newId } from "./dom.js";
import { shown } from "./text.js";

/** A titled part of a tab. `tools` go beside the title. */
export function pane(title: string, tools: readonly Child[], ...content: Child[]): HTMLElement {
  const id = newId();
  const header = h("header", h("h2", { id }, title), ...tools);
  return h("section.pane", { "aria-labelledby": id }, header, ...content);
}

export function button(text: string, action: () => void, label?: string): HTMLButtonElement {
  const element = h("button", { type: "button", "aria-label": label, title: label }, text);
  element.addEventListener("click", action);
  return element;
}

export function textInput(
  value: string,
  attributes: Record<string, string> = {},
): HTMLInputElement {
  return h("input", { type: "text", value, spellcheck: "false", autocomplete: "off" }, attributes);
}

export function select(choices: readonly string[], value?: string): HTMLSelectElement {
  const element = h("select", ...choices.map((choice) => new Option(choice, choice)));
  if (value !== undefined) element.value = value;
  return element;
}

export function labelled(text: string, control: HTMLElement): HTMLElement {
  control.id = newId();
  const label = h("label", { for: control.id }, text);
  const isBox = control.matches("[type=checkbox]");
  return isBox ? h("span.labelled", control, label) : h("span.labelled", label, control);
}

/** Radio buttons drawn as one bar. Each choice is a value and its label. */
export function switcher<T extends string>(
  label: string,
  choices: readonly (readonly [T, Child])[],
  chosen: T,
  onChange: (value: T) => void,
): HTMLElement {
  const name = newId();
  const radios = choices.map(([value, text]) => {
    const input = h("input", { type: "radio", name });
    input.checked = value === chosen;
    input.addEventListener("change", () => onChange(value));
    return h("label", input, text);
  });
  return h("div.switcher", { role: "radiogroup", "aria-label": label, title: label }, ...radios);
}

export function copyButton(text: string, what: string): HTMLElement {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      element.textContent = "Copied";
    } catch {
      element.textContent = "No clipboard access";
    }
    window.setTimeout(() => element.replaceChildren("Copy"), 1500);
  };
  const element = button("Copy", copy, `Copy ${what}`);
  element.className = "copy";
  element.ariaLive = "polite";
  return element;
}

/** Text to take away. The button copies all of it, even if not all is shown. */
export function codeBlock(text: string, what: string): HTMLElement {
  return h("div.code", h("pre", shown(text)), copyButton(text, what));
}

/** Draws the first items, and more each time that a button is pressed. */
export function inBatches<T>(
  items: readonly T[],
  size: number,
  draw: (item: T) => HTMLElement,
): HTMLElement {
  const list = h("div.batches");
  let count = 0;
  const next = (): HTMLElement | undefined => {
    const batch = items.slice(count, count + size).map(draw);
    count += size;
    more.remove();
    list.append(...batch);
    if (count < items.length) list.append(more);
    return batch[0];
  };
  const more = button("Show more", () => {
    const first = next();
    first?.setAttribute("tabindex", "-1");
    first?.focus();
  });
  next();
  return list;
}
