import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting, syntaxTree } from "@codemirror/language";
import { type Extension, Prec, type Range } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

// Colouring must go on through half-typed text, where the real parser stops at the first error.
const TOKEN = new RegExp(
  [
    /(?<string>\b[rR](?=["'])|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?)/,
    /(?<number>\d[\w.]*|(?<![.\w])(?:[Tt]rue|[Ff]alse|null|None)\b)/,
    /(?<keyword>(?<![.\w])(?:and|or|not|if|else|for|in)\b)/,
    /(?<function>[A-Za-z_]\w*(?=\())/,
    /(?<symbol>[A-Za-z_]\w*)/,
    /(?<operator>[^\s\w"']+)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

type Marks = Range<Decoration>[];

const mark = (kind: string, from: number, length: number): Range<Decoration> =>
  Decoration.mark({ class: `token-${kind}` }).range(from, from + length);

function markExpression(marks: Marks, text: string, from: number): void {
  for (const { groups = {}, index, 0: token } of text.matchAll(TOKEN)) {
    const kind = Object.keys(groups).find((name) => groups[name]) ?? "";
    marks.push(mark(kind, from + index, token.length));
  }
}

function markFormatString(marks: Marks, text: string, from: number): void {
  for (const match of text.matchAll(/\{\{(.*?)(\}\}|(?=\{\{)|$)/gs)) {
    const [whole, inside = "", closer] = match;
    const start = from + match.index;
    marks.push(mark("brace", start, 2));
    if (!closer) continue;
    markExpression(marks, inside, start + 2);
    marks.push(mark("brace", start + whole.length - 2, 2));
  }
}

/** The highest precedence puts these marks innermost, so their colours win over YAML's. */
const colours = (collect: (view: EditorView, marks: Marks) => void): Extension =>
  Prec.highest(
    EditorView.decorations.of((view) => {
      const marks: Marks = [];
      collect(view, marks);
      return Decoration.set(marks, true);
    }),
  );

/** A longer expression or scalar is coloured only this far. */
const MOST_COLOURED = 20_000;

export const expressionColours: Extension = colours(({ state }, marks) =>
  markExpression(marks, state.sliceDoc(0, MOST_COLOURED), 0),
);

const embeddedColours = colours(({ state, viewport }, marks) => {
  syntaxTree(state).iterate({
    ...viewport,
    enter({ name, node, from, to }) {
      if (name === "Key") return false;
      if (!/^(?:Literal|QuotedLiteral|BlockLiteralContent)$/.test(name)) return true;
      let pair = node.parent;
      while (pair && pair.name !== "Pair") pair = pair.parent;
      const key = pair?.getChild("Key");
      const isBinding = key && /^["']?let["']?$/.test(state.sliceDoc(key.from, key.to));
      const quote = name === "QuotedLiteral" ? 1 : 0;
      const text = state.sliceDoc(from + quote, Math.min(to - quote, from + MOST_COLOURED));
      (isBinding ? markExpression : markFormatString)(marks, text, from + quote);
      return false;
    },
  });
});

const yamlStyle = HighlightStyle.define([
  { tag: tags.definition(tags.propertyName), class: "token-key" },
  { tag: tags.string, class: "token-string" },
  { tag: tags.comment, class: "token-comment" },
  { tag: [tags.labelName, tags.typeName, tags.keyword], class: "token-keyword" },
  { tag: [tags.punctuation, tags.meta, tags.special(tags.string)], class: "token-operator" },
]);

export const templateColours: Extension = [yaml(), syntaxHighlighting(yamlStyle), embeddedColours];
