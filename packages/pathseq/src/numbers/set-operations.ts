// But for `sortRuns`, these take and give runs that ascend, each one wholly after the one before.

import { type Budget, budgetOf, MAX_RANGES } from "../limits.js";
import { clamp, compare, euclid, modulo } from "./decimal.js";
import { countBefore, lastOf, partOf, type Run, runOf, valueIn } from "./runs.js";

export function sortRuns(runs: readonly Run[], unique: boolean): Run[] {
  const spend = budgetOf(MAX_RANGES);
  const rising = runs
    .map((run) => (run.step < 0n ? runOf(lastOf(run), -run.step, run.count) : run))
    .sort((a, b) => compare(a.start, b.start));
  const sort = (from: number, to: number): Run[] => {
    if (to - from < 2) return rising.slice(from, to);
    const middle = (from + to) >> 1;
    return merge(sort(from, middle), sort(middle, to), unique, spend);
  };
  return sort(0, rising.length);
}

function merge(a: Run[], b: Run[], unique: boolean, spend: Budget): Run[] {
  const merged: Run[] = [];
  const overlap = lastOf(a.at(-1) as Run) - (b[0] as Run).start;
  if (overlap < (unique ? 0n : 1n)) return a.concat(b);
  // As stacks, so that what remains of a run can go back on top.
  a.reverse();
  b.reverse();
  const take = (stack: Run[], count: bigint): Run => {
    const run = stack.pop() as Run;
    if (count < run.count) {
      // Only a cut makes new runs, and so more work than a merge sort's.
      spend();
      stack.push(partOf(run, count));
    }
    return partOf(run, 0n, count);
  };
  while (a.length && b.length) {
    let [x, y] = [a.at(-1), b.at(-1)] as [Run, Run];
    if ((compare(x.start, y.start) || compare(x.step, y.step)) > 0) [a, b, x, y] = [b, a, y, x];
    const gap = y.start - x.start;
    const pairs = clamp(x.count, y.count);
    if (unique && !gap) {
      // If x steps on every number of y, those go all at once.
      take(b, y.step % x.step ? 1n : countBefore(y, lastOf(x) + 1n));
    } else if (x.step === y.step && x.step === gap * 2n && pairs > 1n) {
      // Two halves of one run. It ends on x, since the run after x may start before y ends.
      take(b, pairs - 1n);
      merged.push(runOf(take(a, pairs).start, gap, pairs * 2n - 1n));
    } else merged.push(take(a, countBefore(x, y.start) || 1n));
  }
  return merged.concat(a.reverse(), b.reverse());
}

/** The numbers that two runs share, by the Chinese remainder theorem. */
function meet(x: Run, y: Run): Run | undefined {
  const [divisor, inverse] = euclid(x.step, y.step);
  const gap = y.start - x.start;
  if (gap % divisor) return undefined;
  const period = y.step / divisor;
  const from = countBefore(x, y.start);
  const to = countBefore(x, lastOf(y) + 1n);
  const first = from + modulo((gap / divisor) * inverse - from, period);
  if (first >= to) return undefined;
  return runOf(valueIn(x, first), x.step * period, (to - 1n - first) / period + 1n);
}

export function intersect(a: readonly Run[], b: readonly Run[]): Run[] {
  const shared: Run[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const [x, y] = [a[i], b[j]] as [Run, Run];
    const run = meet(x, y);
    if (run) shared.push(run);
    if (lastOf(x) < lastOf(y)) i++;
    else j++;
  }
  return shared;
}

export function subtract(a: readonly Run[], b: readonly Run[]): Run[] {
  const spend = budgetOf(MAX_RANGES);
  const rest: Run[] = [];
  // Each of these lies on the numbers of one run of `a`.
  const holes = intersect(a, b).reverse();
  for (let run of a) {
    const last = lastOf(run);
    while (holes.length && (holes.at(-1) as Run).start <= last) {
      const hole = holes.pop() as Run;
      const between = hole.step / run.step - 1n;
      rest.push(partOf(run, 0n, countBefore(run, hole.start)));
      if (between === 1n) rest.push(runOf(hole.start + run.step, hole.step, hole.count - 1n));
      for (let index = 0n; between > 1n && index < hole.count - 1n; index++) {
        spend();
        rest.push(runOf(valueIn(hole, index) + run.step, run.step, between));
      }
      run = partOf(run, countBefore(run, lastOf(hole) + 1n));
    }
    rest.push(run);
  }
  return rest;
}
