import { type BasePathSequence, type FileNumSequence, SequenceError } from "@org/pathseq";
import { formatNotation } from "@org/pathseq/notations";
import { copyButton } from "../ui/controls.js";
import { type Child, h } from "../ui/dom.js";
import { counted, facts, grouped, shown } from "../ui/text.js";
import { gapPicture } from "./gaps.js";

const NOTATIONS = ["printf", "houdini", "fileseq", "brackets"] as const;

function orRefusal(draw: () => HTMLElement): HTMLElement {
  try {
    return draw();
  } catch (error) {
    if (!(error instanceof SequenceError)) throw error;
    return h("p.error", shown(error.message));
  }
}

function gapsView(frames: FileNumSequence, step: string | undefined): HTMLElement {
  const missing = frames.missing(step);
  const report: Child[] = missing.length
    ? [
        h("span.badge", { "data-tone": "error" }, `${grouped(missing.length)} missing`),
        h("code", shown(`${missing}`, 500)),
        copyButton(`${missing}`, "the missing frames"),
      ]
    : [h("span.badge", { "data-tone": "good" }, "Complete")];
  return h("div.stack", gapPicture(frames, missing), h("p.gaps", ...report));
}

function notationsView(sequence: BasePathSequence): HTMLElement {
  const rows = NOTATIONS.map((notation): [string, Child] => [
    notation,
    orRefusal(() => {
      const { text, losses } = formatNotation(sequence, notation);
      const lost = losses.map(({ message }) => h("p.help", shown(message, 500)));
      return h("div", shown(text, 500), ...lost);
    }),
  ]);
  return facts(rows);
}

/** A sequence with the gaps of each of its ranges. Only its last range goes by `step`. */
export function sequenceCard(sequence: BasePathSequence, step: string | undefined): HTMLElement {
  const { ranges, length } = sequence;
  const notations = h("details", h("summary", "Other notations"));
  notations.addEventListener("toggle", () => notations.append(notationsView(sequence)), {
    once: true,
  });
  const gaps = ranges.map(
    (frames, index) =>
      frames.length > 0 &&
      orRefusal(() => gapsView(frames, index === ranges.length - 1 ? step : undefined)),
  );
  return h(
    "article.card.sequence",
    h(
      "header",
      h("h3", shown(`${sequence}`, 500)),
      h("span.muted", counted(length, "file")),
      copyButton(`${sequence}`, "the sequence"),
    ),
    ...gaps,
    notations,
  );
}
