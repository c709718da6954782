// Checks every source and destination against the disk, and puts the steps in a safe order.
import { prefixOf } from "../folder.js";
import { nameOf } from "./disk.js";
import { accessFaults, sourceFault, targetFault, unfinishedFaults } from "./faults.js";
import { bystanderFaults, linkFault } from "./links.js";
import { type ChangeFault, type ChangeStep, fault, type TransferStep } from "./plan.js";
import { type Folder, type Place, Survey, type Transfer } from "./survey.js";

/** A file and the path that it is to have. */
export interface Pair {
  readonly from: string;
  readonly to: string;
}

interface Arranged {
  readonly steps: ChangeStep[];
  readonly faults: ChangeFault[];
}

const isUsed = ({ leaving, arriving }: Place): boolean => !!(leaving || arriving);
const isReplaced = ({ kind, leaving, arriving }: Place): boolean =>
  kind !== "vacant" && !!arriving && !leaving;

export function arrangeTransfers(
  action: TransferStep["action"],
  pairs: readonly Pair[],
  force: boolean,
): Arranged {
  const survey = new Survey();
  const faults: ChangeFault[] = [];
  const transfers = claimPlaces(action, pairs, survey, faults);
  const isMoved = (place: Place): boolean =>
    action === "move" && !!place.leaving && place.leaving.target !== place;
  const changes = (place: Place): boolean => isReplaced(place) || isMoved(place);
  const [read, written] = [new Set<Folder>(), new Set<Folder>()];
  for (const { from, to, source, target } of transfers) {
    read.add(source.folder);
    written.add(target.folder);
    const leavesFolder = action === "move" && source.folder !== target.folder;
    const found =
      sourceFault(action, from, source) ??
      (source.kind === "link" ? linkFault(from, leavesFolder, survey, changes) : undefined) ??
      targetFault(action, to, target, force);
    if (found) faults.push(found);
  }

  const ordered = action === "move" ? vacatingFirst(transfers, faults) : transfers;
  const steps = ordered.map(({ from, to, target }): TransferStep => {
    if (!isReplaced(target) || !force) return { action, from, to };
    return { action, from, to, replaces: prefixOf(to) + target.name };
  });
  const folders = new Set([...written, ...read]);
  return {
    steps,
    faults: [
      ...unfinishedFaults(folders, survey, isUsed),
      ...accessFaults(action === "move" ? folders : written),
      ...faults,
      ...(action === "move" ? bystanderFaults(read, survey, isMoved, changes) : []),
    ],
  };
}

export function arrangeRemovals(paths: readonly string[]): Arranged {
  const survey = new Survey();
  const places = new Map(paths.map((path) => [survey.place(path), path]));
  const folders = new Set([...places.keys()].map((place) => place.folder));
  const isRemoved = (place: Place): boolean => places.has(place);
  return {
    steps: [...places.values()].map((from) => ({ action: "remove", from })),
    faults: [
      ...unfinishedFaults(folders, survey, isRemoved),
      ...accessFaults(folders),
      ...[...places].flatMap(([place, path]) => sourceFault("remove", path, place) ?? []),
      ...bystanderFaults(folders, survey, isRemoved, isRemoved),
    ],
  };
}

/** Marks the places that each pair leaves and takes, and gives the pairs that change a name. */
function claimPlaces(
  action: TransferStep["action"],
  pairs: readonly Pair[],
  survey: Survey,
  faults: ChangeFault[],
): Transfer[] {
  const transfers: Transfer[] = [];
  for (const { from, to } of pairs) {
    const source = survey.place(from);
    const target = survey.place(to);
    const rival = target.arriving;
    if (rival?.source === source) continue;
    if (rival) {
      faults.push(fault("same-destination", to, `${rival.from} and ${from} would both be ${to}.`));
    } else if (action === "move" && source.leaving) {
      faults.push(fault("missing-source", from, `${from} cannot be moved twice.`));
    } else {
      const stays = source === target && source.name === nameOf(to);
      const transfer = { from, to, source, target, isWaiting: !stays };
      source.leaving = transfer;
      target.arriving = transfer;
      if (!stays) transfers.push(transfer);
    }
  }
  return transfers;
}

/** Puts each move after the one that vacates its destination. Such moves form chains or rings. */
function vacatingFirst(moves: readonly Transfer[], faults: ChangeFault[]): Transfer[] {
  const ordered: Transfer[] = [];
  for (const first of moves) {
    if (!first.isWaiting) continue;
    const chain: Transfer[] = [];
    let move: Transfer | undefined = first;
    for (; move?.isWaiting; move = move.target.leaving) {
      move.isWaiting = false;
      chain.push(move);
    }
    if (move === first && chain.length > 1) {
      const message = `${first.from} would trade names with other frames. Move them elsewhere.`;
      faults.push(fault("circular", first.from, message));
    }
    for (const each of chain.reverse()) ordered.push(each);
  }
  return ordered;
}
