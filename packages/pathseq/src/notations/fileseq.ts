import { fail } from "../error.js";
import { isSetApart } from "../grouping/frame.js";
import { budgetOf, checkLimit, MAX_PATHS, MAX_RANGES } from "../limits.js";
import { clamp } from "../numbers/decimal.js";
import { FileNumSequence } from "../numbers/file-num-sequence.js";
import { listOf, parseRanges, rangesStart } from "../numbers/range-text.js";
import { type Run, type RunList, runOf, valueIn } from "../numbers/runs.js";
import { subtract } from "../numbers/set-operations.js";
import { hashes, type Pad, padOf } from "../paths/pad.js";
import { type Axis, nameStart } from "../paths/pattern.js";
import { type Codec, cutName, failToWrite, hasFractions, NO_NUMBERS } from "./conversion.js";

const PAD = /([#@]+)(?:\.([#@]+))?|%(\d*)d|\$F(\d*)(?![A-Za-z\d])|<UDIM>/;

const widthOf = (pad: string): number => pad.length + 3 * pad.replaceAll("@", "").length;
const padText = (width: number): string => (width % 4 ? "@".repeat(width) : "#".repeat(width / 4));

function readPad({ 0: text, 1: whole, 2: places = "", 3: field, 4: frame }: RegExpExecArray): Pad {
  if (whole) return hashes(widthOf(whole), widthOf(places));
  return text === "<UDIM>" ? padOf(text) : hashes(Number(field ?? frame));
}

/** `a.1-100#.exr`, in which `#` is four digits and `@` is one, and a frame counts once. */
export const fileseq: Codec = {
  read(text) {
    const { head, axes } = cutName(text, PAD, "a.1-100#.exr", (found) => ({
      list: NO_NUMBERS,
      pad: readPad(found),
    }));
    const [axis, second] = axes as [Axis, Axis?];
    const name = nameStart(head);
    if (second) {
      const message = "A fileseq name has only one pad.";
      fail("invalid-notation", message, name, text.length - name);
    }
    // With each kind of step as an x, and as long as before, the ranges are in our own grammar.
    const plain = head.replace(/(?<=\d)[xy:]-?(?=\d)/g, (step) => "x0".slice(0, step.length));
    let start = name + rangesStart(plain.slice(name), true, axis.pad.places);
    // To fileseq, a dash before the first number is always a sign.
    if (/^-\d/.test(head.slice(Math.max(name, start - 1), start + 1))) start--;
    if (head[start] === "-" && !isSetApart(head.slice(0, start))) {
      const message =
        'To fileseq this "-" is a sign, which a sequence can have only after "." or "_".';
      fail("unspellable", message, start, 1);
    }
    const list = applySteps(parseRanges(plain.slice(start), true, start), head.slice(start));
    return { head: head.slice(0, start), axes: [{ ...axis, list }] };
  },

  write({ head, axes }) {
    const [{ list, pad, after }, second] = axes as [Axis, Axis?];
    if (second) failToWrite("fileseq", "several ranges");
    if (pad.tile) failToWrite("fileseq", "<UVTILE>");
    if (!pad.places && hasFractions(list)) failToWrite("fileseq", "subframes under a whole pad");
    const places = pad.places ? `.${padText(pad.places)}` : "";
    const padding = pad.text === "<UDIM>" ? pad.text : padText(pad.width) + places;
    const ranges = pad.places ? list.text : list.text.replaceAll(".0", "");
    return head + ranges + padding + after;
  },
};

/** `list` was read from `ranges` as if every step were an `x`. */
export function applySteps(list: RunList, ranges: string): RunList {
  const pieces = ranges.split(",");
  if (/[y:]/.test(ranges) && list.scale) {
    fail("invalid-notation", "The steps y and : take whole numbers. For subframes, write x.");
  }
  let count = 0;
  const runs = list.runs.flatMap((run, index) => {
    const [bounds = "", step] = (pieces[index] as string).split(/[y:]/);
    if (!step) return run;
    const every = parseRanges(bounds, true).runs[0] as Run;
    const parts = pieces[index]?.includes("y") ? fill(every, run) : stagger(every, run);
    count += parts.length;
    checkLimit(count, MAX_RANGES, "ranges");
    return parts;
  });
  return withoutRepeats(/[y:]/.test(ranges) ? listOf(runs, 0) : list);
}

/** `1-10y3`: the frames that `1-10x3` leaves out. */
function fill(every: Run, stepped: Run): Run[] {
  // Subtracting needs ascending runs, so a range that counts down is mirrored, and mirrored back.
  const mirror = (run: Run): Run => runOf(run.start * every.step, run.step * every.step, run.count);
  return subtract([mirror(every)], [mirror(stepped)]).map(mirror);
}

/** `1-10:3`: the frames of `1-10x3`, then of `x2`, then of `x1`. */
function stagger(every: Run, stepped: Run): Run[] {
  const first = clamp(stepped.step * every.step, every.count);
  checkLimit(first, MAX_RANGES, "ranges");
  const runs: Run[] = [];
  for (let by = first; by > 0n; by--) {
    runs.push(runOf(every.start, by * every.step, (every.count - 1n) / by + 1n));
  }
  return runs;
}

/** Keeps the first of each number. Only a list that has repeats is expanded. */
function withoutRepeats(list: RunList): RunList {
  if (list.sorted || new FileNumSequence(list).sorted({ unique: true }).list.size === list.size) {
    return list;
  }
  const spend = budgetOf(MAX_PATHS);
  // As text, since a Set tells long bigints apart slowly.
  const seen = new Set<string>();
  const runs: Run[] = [];
  for (const run of list.runs) {
    for (let index = 0n; index < run.count; index++) {
      const units = valueIn(run, index);
      const key = units.toString(32);
      for (let size = key.length; size > 0; size -= 16) spend();
      if (!seen.has(key)) runs.push(runOf(units));
      seen.add(key);
    }
  }
  return listOf(runs, list.scale);
}
