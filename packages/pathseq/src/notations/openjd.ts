import { fail } from "../error.js";
import { checkLimit, checkText, MAX_RANGES } from "../limits.js";
import { compare } from "../numbers/decimal.js";
import { FileNumSequence, type FileNums } from "../numbers/file-num-sequence.js";
import { listOf } from "../numbers/range-text.js";
import { lastOf, type Run, runOf } from "../numbers/runs.js";
import { type Conversion, failToWrite, hasFractions, type Loss } from "./conversion.js";

const INT = "[ \\t]*(-?\\d{1,19})[ \\t]*";
const RANGE = RegExp(`^${INT}(?:-${INT}(?::${INT})?)?$`);

const fitsInt = (value: bigint): boolean => BigInt.asIntN(64, value) === value;

/** Reads an OpenJD range expression such as `1-100:2,200`. Its numbers ascend. */
export function parseOpenJDRange(text: string): FileNumSequence {
  checkText(text);
  const pieces = text.split(",", MAX_RANGES + 1);
  checkLimit(pieces.length, MAX_RANGES, "ranges");
  let offset = 0;
  const ranges = pieces.map((piece) => {
    const at = offset;
    offset += piece.length + 1;
    const refuse = (message: string): never => fail("invalid-range", message, at, piece.length);
    const [, first = "", last = first, by = "1"] =
      RANGE.exec(piece) ?? refuse("Write an OpenJD range as 7, 1-10 or 1-10:2, in whole numbers.");
    const [start, end, step] = [BigInt(first), BigInt(last), BigInt(by)];
    if (![start, end, step].every(fitsInt)) refuse("The numbers of an OpenJD range have 64 bits.");
    if (!step) {
      fail(
        "zero-step",
        "A step cannot be 0. For every second frame, write 1-10:2.",
        at,
        piece.length,
      );
    }
    if ((end - start) * step < 0n)
      refuse("The step must lead to the end: write 1-10:2 or 10-1:-2.");
    const run = runOf(start, step, (end - start) / step + 1n);
    return { run: step < 0n ? runOf(lastOf(run), -step, run.count) : run, refuse };
  });
  ranges.sort((a, b) => compare(a.run.start, b.run.start));
  const runs = ranges.map(({ run, refuse }, index) => {
    const before = ranges[index - 1];
    if (before && lastOf(before.run) >= run.start) refuse("OpenJD's ranges cannot overlap.");
    return run;
  });
  return new FileNumSequence(listOf(runs, 0));
}

/**
 * Writes whole numbers, one at least, as an OpenJD range expression: ascending, no repeats.
 * With `listPairs`, two neighbours are written `4,5` and not `4-5`, as OpenJD's own tools write them.
 */
export function formatOpenJDRange(
  numbers: FileNums,
  options: { readonly listPairs?: boolean },
): Conversion;
/** Writes whole numbers, one at least, as an OpenJD range expression: ascending, no repeats. */
export function formatOpenJDRange(numbers: FileNums): Conversion;
export function formatOpenJDRange(
  numbers: FileNums,
  options?: { readonly listPairs?: boolean },
): Conversion {
  const given = FileNumSequence.from(numbers);
  const sorted = given.sorted({ unique: true });
  const { runs, size, text } = sorted.list;
  if (!size) failToWrite("openjd", "a range without numbers");
  if (hasFractions(sorted.list)) failToWrite("openjd", "subframes");
  if (!runs.every((run) => [run.start, run.step, lastOf(run)].every(fitsInt))) {
    failToWrite("openjd", "numbers of more than 64 bits");
  }
  const losses: Loss[] = [];
  if (!given.equals(given.sorted())) {
    losses.push({ code: "order", message: "The order is lost: OpenJD's numbers ascend." });
  }
  if (size < given.list.size) {
    losses.push({ code: "repeats", message: "Repeats are lost: OpenJD has each number once." });
  }
  const ranges = text.split(",").map((range, index) => {
    const run = runs[index] as Run;
    const isListed = options?.listPairs && run.count === 2n;
    return isListed ? `${run.start},${lastOf(run)}` : range.replace("x", ":");
  });
  return { text: ranges.join(), losses };
}
