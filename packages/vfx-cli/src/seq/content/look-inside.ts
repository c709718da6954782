import { type BasePathSequence, type FileNum, FileNumSequence } from "@org/pathseq";
import {
  type ContentFinding,
  type ContentReport,
  checkContent,
  inspectFrame,
} from "@org/pathseq/fs";
import { abridge } from "../input.js";
import { progressBar } from "../progress-bar.js";

const LABELS = { whole: "warning:", damaged: "error:", unjudged: "error: cannot judge" } as const;

/** What is inside the frames of one row, with the lines that explain it on standard error. */
export async function lookInside(
  sequence: BasePathSequence,
  frames: readonly { readonly path: string; readonly numbers: FileNum[] }[],
): Promise<ContentReport & { readonly messages: string[] }> {
  const onProgress = progressBar("Looking inside");
  const report = await checkContent({ sequence, frames }, { onProgress });
  return { ...report, messages: messagesOf(sequence, report.findings) };
}

/** One line for all the frames of which the same was found. */
function messagesOf(sequence: BasePathSequence, findings: readonly ContentFinding[]): string[] {
  const groups = new Map<string, [ContentFinding, ...ContentFinding[]]>();
  for (const finding of findings) {
    const group = groups.get(finding.message);
    if (group) group.push(finding);
    else groups.set(finding.message, [finding]);
  }
  return [...groups.values()].map((group) => {
    const { path, state, code, message } = group[0];
    // That message names its file.
    if (code === "unreadable") return `error: ${message}`;
    const frames = FileNumSequence.from(group.map((finding) => finding.frame));
    const files = group[1] ? sequence.withRanges(...sequence.ranges.slice(0, -1), frames) : path;
    return `${LABELS[state]} ${abridge(String(files), 300)}: ${message}`;
  });
}

/** The line to print if a file that is in no sequence is a damaged picture, or cannot be read. */
export async function lookInsideFile(path: string): Promise<string | undefined> {
  const { state, code, message } = await inspectFrame(path);
  if (code === "unreadable") return `error: ${message}`;
  return state === "damaged" ? `error: ${path}: ${message}` : undefined;
}
