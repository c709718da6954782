import { clamp, printDecimal, tenTo } from "./decimal.js";
import { pathAt, sizeOf } from "./expand.js";
import { budgetOf, MAX_DIGITS, MAX_RANGES } from "./limits.js";
import { readToken } from "./pad.js";
import type { Pattern } from "./pattern.js";
import { countBefore, findNumber, unitsAt } from "./runs.js";

/** The numbers in a path, as decimal text. With `members`, only the pattern's own will do. */
export function matchPath(pattern: Pattern, path: string, members: boolean): string[] | undefined {
  const spend = budgetOf(1e4);
  // Without a separator, two numbers can part at any digit, so every end is tried.
  const matchFrom = (index: number, start: number): string[] | undefined => {
    const axis = pattern.axes[index];
    if (!axis) return start === path.length ? [] : undefined;
    const { list, pad, after } = axis;
    const longest = path.slice(start, start + 2 * MAX_DIGITS).search(/[^-.\duv_]|$/);
    for (let end = start + longest; end > start; end--) {
      const next = end + after.length;
      if (!path.startsWith(after, end) || !(pattern.axes[index + 1] || next === path.length))
        continue;
      spend();
      let number = readToken(pad, path.slice(start, end));
      if (number && members) {
        const at = findNumber(list, number, pad.places > 0);
        if (at === undefined) continue;
        number = printDecimal(unitsAt(list, at), list.scale);
      }
      const later = number && matchFrom(index + 1, next);
      if (later) return [number as string, ...later];
    }
    return undefined;
  };
  return path.startsWith(pattern.head) ? matchFrom(0, pattern.head.length) : undefined;
}

/**
 * Whether two patterns give the same paths in the same order. Along a run the numbers are linear,
 * their width turns only at zero, and their last digits repeat. So two patterns that agree for one
 * such period around the ends and the zero of every run of either agree everywhere.
 */
export function samePaths(a: Pattern, b: Pattern): boolean {
  const size = sizeOf(a);
  if (size !== sizeOf(b)) return false;
  const scale = Math.max(1, ...[...a.axes, ...b.axes].map((axis) => axis.list.scale));
  const period = 2n * tenTo(scale);
  const spend = budgetOf(MAX_RANGES);
  const agree = ({ axes }: Pattern): boolean => {
    let stride = size;
    for (const { list } of axes) {
      stride /= list.size;
      for (const run of list.runs) {
        let at = 0n;
        for (const centre of [0n, countBefore(run, 0n), run.count]) {
          if (at < centre - period) at = centre - period;
          for (; at < clamp(centre + period + 1n, run.count); at++) {
            spend();
            const index = (run.index + at) * stride;
            if (pathAt(a, index) !== pathAt(b, index)) return false;
          }
        }
      }
    }
    return true;
  };
  return !size || (agree(a) && agree(b));
}
