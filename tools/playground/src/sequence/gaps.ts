import type { FileNum, FileNumSequence } from "@org/pathseq";
import { h } from "../ui/dom.js";
import { counted, grouped } from "../ui/text.js";

const MOST_CELLS = 100n;

const comparable = (number: FileNum | undefined): number | bigint =>
  typeof number === "bigint" ? number : Number(number);

/** How many of some ascending numbers are at most `bound`. */
function countUpTo(numbers: FileNumSequence, bound: FileNum | undefined): bigint {
  let [low, high] = [0n, BigInt(numbers.length)];
  while (low < high) {
    const middle = (low + high) / 2n;
    if (comparable(numbers.at(middle)) <= comparable(bound)) low = middle + 1n;
    else high = middle;
  }
  return low;
}

/**
 * A strip from the first frame to the last. Each cell is counted by bisection, so a billion frames
 * cost little more than ten, and one missing frame among them still shows.
 */
export function gapPicture(frames: FileNumSequence, missing: FileNumSequence): HTMLElement {
  const all = frames.union(missing);
  const length = BigInt(all.length);
  const cells = length < MOST_CELLS ? length : MOST_CELLS;
  const label = `${grouped(missing.length)} of ${counted(length, "frame")} missing`;
  const strip = h("div.strip", { role: "img", "aria-label": label });
  let before = 0n;
  for (let cell = 0n; cell < cells; cell++) {
    const [from, to] = [(length * cell) / cells, (length * (cell + 1n)) / cells];
    const [first, last] = [all.at(from), all.at(to - 1n)];
    const absent = countUpTo(missing, last) - before;
    before += absent;
    const state = absent === 0n ? "present" : absent === to - from ? "missing" : "partial";
    const range = first === last ? `${first}` : `${first} to ${last}`;
    const title = `${range}: ${state === "partial" ? `${grouped(absent)} missing` : state}`;
    strip.append(h(`span.${state}`, { title }));
  }
  return h("div", strip, h("div.axis", h("span", `${all.at(0)}`), h("span", `${all.at(-1)}`)));
}

export function legend(): HTMLElement {
  return h(
    "span.legend",
    h("span", h("i.present"), "present"),
    h("span", h("i.partial"), "partly"),
    h("span", h("i.missing"), "missing"),
  );
}
