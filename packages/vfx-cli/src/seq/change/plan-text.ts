import { dirname } from "node:path";
import type { ChangeFault, ChangePlan, ChangeStep } from "@org/pathseq/fs";
import { reprSh } from "@org/shell-repr";
import { abridge } from "../input.js";

const MOST_FAULTS = 8;
const LONGEST_TEXT = 300;

export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export function stepLine(step: ChangeStep): string {
  if (step.action === "remove") return `remove  ${step.from}`;
  return `${step.action}  ${step.from} -> ${step.to}${step.replaces ? "  (overwrites)" : ""}`;
}

/** What was done, a line for each sequence. */
export function summaryLines(done: string, { sequences }: ChangePlan): string[] {
  return sequences.map(({ from, to }) => `${done}  ${from}${to === undefined ? "" : ` -> ${to}`}`);
}

export function gapWarnings({ sequences }: ChangePlan): string[] {
  return sequences
    .filter(({ gaps }) => gaps)
    .map(({ from, to = from, gaps }) => {
      return `warning: ${abridge(to, LONGEST_TEXT)} lacks ${abridge(gaps, LONGEST_TEXT)}.`;
    });
}

export function recoverHint(folder: string): string {
  const word = process.platform === "win32" ? `"${folder}"` : reprSh(folder);
  return `To finish or undo the unfinished change, run: vfx seq recover ${word}`;
}

/** The first faults, and what to do about each kind. */
export function faultLines({ faults }: ChangePlan): string[] {
  // The other faults then come from the half-done state, and their advice would do harm.
  const unfinished = faults.filter(({ code }) => code === "unfinished-change");
  const shown = unfinished.length > 0 ? unfinished : faults;
  const more = shown.length - MOST_FAULTS;
  return [
    ...shown
      .slice(0, MOST_FAULTS)
      .map(({ message }) => `error: ${abridge(message, 2 * LONGEST_TEXT)}`),
    ...(more > 0 ? [`… and ${countOf(more, "more fault")}.`] : []),
    ...new Set(shown.flatMap(hintsFor)),
    "Nothing was changed.",
  ];
}

function hintsFor({ code, path }: ChangeFault): string[] {
  switch (code) {
    case "destination-exists":
      return ["To overwrite files, add --force."];
    case "same-destination":
      return [
        "Give each frame its own name: write a pad, as in a.####.exr, or end a folder with /.",
      ];
    case "missing-source":
      return ["To take the frames that are there, leave the ranges out."];
    case "breaks-link":
      return ["Copy the frames to another folder instead, which turns links into files."];
    case "unfinished-change":
      return [recoverHint(dirname(path))];
    default:
      return [];
  }
}
