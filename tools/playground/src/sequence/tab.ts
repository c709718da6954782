import {
  type BasePathSequence,
  collectSequences,
  LoosePathSequence,
  SequenceError,
} from "@org/pathseq";
import { Editor } from "../editor/editor.js";
import { type Problem, ProblemList } from "../editor/problems.js";
import { inBatches, labelled, pane, textInput } from "../ui/controls.js";
import { debounced, fill, h } from "../ui/dom.js";
import { counted, shown } from "../ui/text.js";
import { sequenceCard } from "./card.js";
import { EXAMPLE } from "./example.js";
import { legend } from "./gaps.js";

const OPTIONS = {
  versions: "Versions as frames",
  subframes: "Subframes",
  grids: "Grids",
  ignoreCase: "Ignore case",
};

interface Listing {
  readonly patterns: BasePathSequence[];
  readonly names: string[];
  readonly problems: Problem[];
}

/** A line with a pad is a whole sequence. One that cannot be read so is kept as a name. */
function readListing(text: string): Listing {
  const listing: Listing = { patterns: [], names: [], problems: [] };
  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    if (!line.trim()) continue;
    try {
      if (/(?:#|<UDIM>|<UVTILE>)[^/\\]*$/.test(line.slice(-4096))) {
        listing.patterns.push(LoosePathSequence.parse(line));
      } else listing.names.push(line);
    } catch (error) {
      if (!(error instanceof SequenceError)) throw error;
      const { code, message, span: { start, end } = { start: 0, end: line.length } } = error;
      const span = { start: index + start, end: index + end };
      listing.problems.push({ severity: "warning", code, message, span });
      listing.names.push(line);
    }
  }
  return listing;
}

export function sequenceTab(): HTMLElement {
  const updateSoon = debounced(update);
  const editor = new Editor("File names", updateSoon);
  const problems = new ProblemList(editor.view);
  const boxes = Object.entries(OPTIONS).map(([key, label]) => ({
    key,
    label,
    box: h("input", { type: "checkbox" }),
  }));
  const step = textInput("", { placeholder: "1", size: "4", inputmode: "decimal" });
  const summary = h("span.muted", { role: "status" });
  const groups = h("div.body");

  function update(): void {
    const listing = readListing(editor.text);
    const options = Object.fromEntries(boxes.map(({ key, box }) => [key, box.checked]));
    const { sequences, files } = collectSequences(listing.names, options);
    const all = [...listing.patterns, ...sequences];
    const counts = [counted(all.length, "sequence"), counted(files.length, "other file")];
    summary.textContent = counts.join(", ");
    fill(
      groups,
      all.length + files.length === 0
        ? h("p.muted", "Paste file names, one to a line, or write a sequence: a.1-100####.exr")
        : inBatches(all, 30, (sequence) => sequenceCard(sequence, step.value.trim() || undefined)),
      files.length > 0 &&
        h(
          "article.card.files",
          h("header", h("h3", "Other files")),
          inBatches(files, 200, (file) => h("code", shown(file, 500))),
        ),
    );
    problems.show(listing.problems);
  }

  const toolbar = h(
    "div.toolbar.options",
    ...boxes.map(({ label, box }) => labelled(label, box)),
    labelled("Frame step", step),
  );
  toolbar.addEventListener("input", updateSoon);
  editor.open("example", EXAMPLE);
  update();
  const hint = h("span.muted", "One file or one whole sequence to a line");
  const names = pane("Names", [hint], toolbar, editor.element);
  names.classList.add("grow");
  return h(
    "div.columns",
    h("div.column", names, problems.element),
    h("div.column", pane("Sequences", [summary, legend()], groups)),
  );
}
