import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { activateHover, closeHoverTooltips, hoverTooltip, keymap } from "@codemirror/view";
import type { Completion, Completions, Hover } from "@org/openjd-template/editor";
import { h } from "../ui/dom.js";
import { shown } from "../ui/text.js";

/** Answers about an offset in an editor's present text. Undefined is for nothing to say. */
export interface Assistant {
  complete(offset: number): Promise<Completions | undefined>;
  hover(offset: number): Promise<Hover | undefined>;
}

const ICONS: Readonly<Record<Completion["kind"], string>> = {
  key: "property",
  value: "enum",
  symbol: "variable",
  group: "namespace",
  function: "function",
  method: "method",
  property: "property",
  keyword: "keyword",
};

/** Completion and hover, from an assistant. */
export function assistance(assistant: Assistant): Extension {
  const tooltip = hoverTooltip(
    async (_view, offset) => {
      const found = await assistant.hover(offset);
      if (!found) return null;
      const { start, end } = found.span;
      return { pos: start, end, above: true, create: () => ({ dom: hoverCard(found) }) };
    },
    { hideOnChange: true },
  );
  return [
    autocompletion({ override: [(context) => completionsAt(context, assistant)] }),
    tooltip,
    keymap.of([
      {
        key: "Mod-i",
        run(view) {
          activateHover(view, view.state.selection.main.head, 1, {
            until: (change) => change.docChanged || change.selection !== undefined,
          });
          return true;
        },
      },
      {
        key: "Escape",
        run(view) {
          view.dispatch({ effects: closeHoverTooltips });
          return false;
        },
      },
    ]),
  ];
}

async function completionsAt(
  context: CompletionContext,
  assistant: Assistant,
): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/[\w.]$/)) return null;
  const found = await assistant.complete(context.pos);
  if (!found?.items.length) return null;
  const from = Math.min(found.span.start, context.pos);
  // The rest of the word, or the quote that closes it, is replaced too.
  const trailing = Math.max(0, found.span.end - context.pos);
  const isFirst = ({ kind, detail }: Completion): boolean =>
    ["symbol", "group", "property"].includes(kind) || detail === "required";
  return {
    from,
    validFor: /^\w*$/,
    options: found.items.map((item) => ({
      label: item.label,
      type: ICONS[item.kind],
      detail: item.detail,
      info: item.doc && (() => prose(item.doc ?? "")),
      boost: isFirst(item) ? 1 : 0,
      apply(view, _completion, start, end) {
        view.dispatch(insertCompletionText(view.state, item.insertText, start, end + trailing));
      },
    })),
  };
}

/** A doc, in which backticks mark code. */
function prose(doc: string): HTMLElement {
  const pieces = doc.slice(0, 4000).split(/`([^`\n]+)`/);
  return h(
    "p.prose",
    ...pieces.map((piece, index) => h(index % 2 ? "code" : "span", shown(piece))),
  );
}

function hoverCard({ name, type, value, signatures = [], doc }: Hover): HTMLElement {
  return h(
    "div.hover-card",
    { role: "status" },
    ...signatures.map((signature) => h("code", signature)),
    (name || type) &&
      h(
        "code",
        name && shown(type ? `${name}: ` : name),
        type && h("span.token-keyword", type),
        value !== undefined && shown(` = ${value}`),
      ),
    doc && prose(doc),
  );
}
