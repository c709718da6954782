import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { activateHover, closeHoverTooltips, hoverTooltip, keymap } from "@codemirror/view";
import type { EvaluateOptions, Span } from "@org/openjd-expr";
import { type Completion, complete, type Hover, hover } from "@org/openjd-expr/editor";
import { h } from "../ui/dom.js";
import { shown } from "../ui/text.js";

/** The expression at a place in an editor. */
export interface Site {
  readonly expression: string;
  readonly cursor: number;
  readonly options: EvaluateOptions;
  /** Whether nothing but a symbol's name may stand there. */
  readonly isSymbolsOnly: boolean;
  toEditorSpan(span: Span): Span;
}

export type FindSite = (text: string, offset: number) => Site | undefined;

const ICONS: Readonly<Record<Completion["kind"], string>> = {
  symbol: "variable",
  group: "namespace",
  function: "function",
  method: "method",
  property: "property",
  keyword: "keyword",
};

/** Completion and hover wherever `findSite` finds an expression. */
export function expressionServices(findSite: FindSite): Extension {
  const tooltip = hoverTooltip(
    (view, offset) => {
      const site = findSite(view.state.doc.toString(), offset);
      const found = site && hover(site.expression, site.cursor, site.options);
      if (!found) return null;
      const { start, end } = site.toEditorSpan(found.span);
      return { pos: start, end, above: true, create: () => ({ dom: hoverCard(found) }) };
    },
    { hideOnChange: true },
  );
  return [
    autocompletion({ override: [(context) => completionsAt(context, findSite)] }),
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

function completionsAt(context: CompletionContext, findSite: FindSite): CompletionResult | null {
  if (!context.explicit && !context.matchBefore(/[\w.]$/)) return null;
  const site = findSite(context.state.doc.toString(), context.pos);
  if (!site) return null;
  const { span, items } = complete(site.expression, site.cursor, site.options);
  const isName = ({ kind }: Completion): boolean => kind === "symbol" || kind === "group";
  const { start } = site.toEditorSpan(span);
  return {
    from: Math.min(start, context.pos),
    validFor: /^\w*$/,
    options: (site.isSymbolsOnly ? items.filter(isName) : items).map((item) => ({
      label: item.label,
      type: ICONS[item.kind],
      detail: item.detail,
      info: item.doc,
      boost: isName(item) || item.kind === "property" ? 1 : 0,
    })),
  };
}

function hoverCard({ type, value, signatures, doc }: Hover): HTMLElement {
  return h(
    "div.hover-card",
    { role: "status" },
    ...signatures.map((signature) => h("code", signature)),
    doc && h("p", doc),
    type &&
      h("code", h("span.token-keyword", `${type}`), value !== undefined && shown(` = ${value}`)),
  );
}
