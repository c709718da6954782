type Tag = keyof HTMLElementTagNameMap;
type ElementOf<S> = HTMLElementTagNameMap[(S extends `${infer T}.${string}` ? T : S) & Tag];
type Attributes = Readonly<Record<string, string | number | bigint | undefined>>;
export type Child = Node | string | false | undefined;

/** Makes an element such as `p.note`. A string child is always text, never markup. */
export function h<S extends Tag | `${Tag}.${string}`>(
  selector: S,
  ...parts: readonly (Attributes | Child)[]
): ElementOf<S> {
  const [tag = "", ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.classList.add(...classes);
  for (const part of parts) {
    if (typeof part === "string" || part instanceof Node) element.append(part);
    else {
      for (const [name, value] of Object.entries(part || {})) {
        if (value !== undefined) element.setAttribute(name, String(value));
      }
    }
  }
  return element as ElementOf<S>;
}

export function fill(element: Element, ...children: readonly Child[]): void {
  element.replaceChildren(...children.flatMap((child) => child || []));
}

let lastId = 0;

/** An id that owes nothing to what a user typed. */
export const newId = (): string => `id-${++lastId}`;

/** Runs `action` once typing pauses. */
export function debounced(action: () => void): () => void {
  let timer: number | undefined;
  return () => {
    window.clearTimeout(timer);
    timer = window.setTimeout(action, 120);
  };
}
