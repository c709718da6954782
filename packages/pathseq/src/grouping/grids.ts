import { attempt } from "../error.js";
import { lastOf } from "../numbers/runs.js";
import { padOf } from "../paths/pad.js";
import { LoosePathSequence } from "../paths/path-sequence.js";
import { type Axis, spellPattern } from "../paths/pattern.js";

/** Sequences with the same frames and the same end, by the text before their frames. */
type Rows = Map<string, LoosePathSequence>;

/** Among sequences with the same frames, what stands before the frame is grouped as names are. */
export function joinGrids(
  sequences: readonly LoosePathSequence[],
  groupHeads: (heads: Iterable<string>) => LoosePathSequence[],
): LoosePathSequence[] {
  const byRest = new Map<string, Rows>();
  const apart: LoosePathSequence[] = [];
  for (const sequence of sequences) {
    const { text, head, inPrintf } = sequence.pattern;
    const rest = text.slice(head.length);
    if (inPrintf) apart.push(sequence);
    else byRest.set(rest, (byRest.get(rest) ?? new Map()).set(head, sequence));
  }
  const joined = [...byRest.values()].flatMap((rows) => {
    const outers = rows.size > 1 ? groupHeads(rows.keys()) : [];
    const grids = outers.flatMap((outer) => takeGrid(outer, rows) ?? []);
    return [...grids, ...rows.values()];
  });
  return [...joined, ...apart];
}

/** The grid of the rows that `outer` names, which it removes from `rows`. */
function takeGrid(outer: LoosePathSequence, rows: Rows): LoosePathSequence | undefined {
  if (outer.length < 2) return undefined;
  const { head, axes } = outer.pattern;
  const inner = (rows.get(outer.at(0) as string) as LoosePathSequence).pattern.axes;
  const grid = attempt(() =>
    spellPattern({ head, axes: [...axes.map(markUdims), ...inner] }, true),
  );
  if (!grid) return undefined;
  for (const row of outer) rows.delete(row);
  return new LoosePathSequence(grid);
}

function markUdims(axis: Axis): Axis {
  const areTiles = axis.list.runs.every((run) => run.start > 1000n && lastOf(run) < 2000n);
  return areTiles && axis.pad.text === "####" ? { ...axis, pad: padOf("<UDIM>") } : axis;
}
