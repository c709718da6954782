import { checkString } from "../error.js";
import { budgetOf, MAX_DIGITS, MAX_PATHS } from "../limits.js";
import { clamp, type FileNum, tenTo, toFileNum } from "../numbers/decimal.js";
import { FileNumSequence } from "../numbers/file-num-sequence.js";
import { countBefore, findNumber, unitsAt } from "../numbers/runs.js";
import { pathAt, sizeOf } from "./expand.js";
import { readToken } from "./pad.js";
import type { Pattern } from "./pattern.js";

/** The numbers in a path. With `members`, only the pattern's own will do. */
export function matchPath(pattern: Pattern, path: string, members: boolean): FileNum[] | undefined {
  const spend = budgetOf(1e4);
  // Without a separator, two numbers can part at any digit, so every end is tried.
  const matchFrom = (index: number, rest: string): FileNum[] | undefined => {
    const axis = pattern.axes[index];
    if (!axis) return rest ? undefined : [];
    for (let end = Math.min(rest.length, MAX_DIGITS); end; end--) {
      if (!rest.startsWith(axis.after, end)) continue;
      spend();
      const text = readToken(axis.pad, rest.slice(0, end));
      if (!text) continue;
      const list = members ? axis.list : FileNumSequence.from([text]).list;
      const at = findNumber(list, text, axis.pad.places > 0);
      const later = at !== undefined && matchFrom(index + 1, rest.slice(end + axis.after.length));
      if (later) return [toFileNum(unitsAt(list, at), list.scale), ...later];
    }
    return undefined;
  };
  return checkString(path).startsWith(pattern.head)
    ? matchFrom(0, path.slice(pattern.head.length))
    : undefined;
}

/**
 * Whether two patterns give the same paths in the same order. Along a run the numbers are linear,
 * their width turns only at zero, and their last digits repeat. So two patterns that agree for one
 * such period around the ends and the zero of every run of either agree everywhere.
 */
export function samePaths(a: Pattern, b: Pattern): boolean {
  const size = sizeOf(a);
  const scales = [...a.axes, ...b.axes].map(({ list }) => list.scale);
  const period = 2n * tenTo(Math.max(1, ...scales));
  const spend = budgetOf(MAX_PATHS);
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
  return size === sizeOf(b) && (!size || (agree(a) && agree(b)));
}
