import type { FileName, MasterMedia, Problem, PublishName, Span } from "@org/ramses-naming";
import { type Child, h } from "../ui/dom.js";
import { shown } from "../ui/text.js";

type Name = FileName | MasterMedia | PublishName;

const TITLES: Readonly<Record<string, string>> = {
  colorSpace: "colour space",
  frameRate: "frame rate",
};
const MEANINGS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  type: { A: "asset", S: "shot", G: "general" },
  scan: { p: "progressive", i: "interlaced" },
};

const block = (text: string, title: string, colour: string): HTMLElement =>
  h("span.block", { "data-colour": colour }, h("code", shown(text, 300)), h("small", title));

const between = (text: string): Child => text && h("code.between", shown(text, 300));

/** The name, with each block named beneath it. */
export function blocksView({ source, spans }: Name): HTMLElement {
  const view = h("div.blocks");
  let done = 0;
  Object.entries<Span>(spans).forEach(([name, { start, end }], index) => {
    view.append(
      between(source.slice(done, start)) || "",
      block(source.slice(start, end), TITLES[name] ?? name, `${index % 5}`),
    );
    done = end;
  });
  view.append(between(source.slice(done)) || "");
  return view;
}

/** The name, with the place of its fault marked. */
export function faultView(name: string, { span, block: title }: Problem): HTMLElement {
  return h(
    "div.blocks",
    between(name.slice(0, span.start)),
    block(name.slice(span.start, span.end) || " ", TITLES[title] ?? title, "fault"),
    between(name.slice(span.end)),
  );
}

/** Each field's value, as the parser gives it. */
export function fieldRows(parsed: Name): [string, string][] {
  const values = new Map(Object.entries(parsed));
  return Object.keys(parsed.spans).map((name) => {
    const value = String(values.get(name));
    const meaning = MEANINGS[name]?.[value];
    const title = (TITLES[name] ?? name).replace(/^./, (letter) => letter.toUpperCase());
    return [title, meaning ? `${value} (${meaning})` : value];
  });
}
