// Checks every source and destination against the disk, and puts the steps in a safe order.
import { accessSync, constants } from "node:fs";
import { SequenceError } from "../../error.js";
import { systemPath } from "../bytes.js";
import { prefixOf } from "../folder.js";
import { codeOf, nameOf, reasonOf } from "./disk.js";
import { isJournalName, Journal } from "./journal.js";
import { linkFault } from "./links.js";
import type { ChangeFault, ChangeFaultCode, ChangeStep, TransferStep } from "./plan.js";
import { type Folder, type Place, Survey } from "./survey.js";

/** A file and the path that it is to have. */
export interface Pair {
  readonly from: string;
  readonly to: string;
}

interface Arranged {
  readonly steps: ChangeStep[];
  readonly faults: ChangeFault[];
}

interface Transfer extends Pair {
  readonly source: Place;
  readonly target: Place;
}

const fault = (code: ChangeFaultCode, path: string, message: string): ChangeFault => ({
  code,
  path,
  message,
});

export function arrangeTransfers(
  action: TransferStep["action"],
  pairs: readonly Pair[],
  force: boolean,
): Arranged {
  const survey = new Survey();
  const faults: ChangeFault[] = [];
  const bySource = new Map<Place, Transfer>();
  const byTarget = new Map<Place, Transfer>();
  const transfers: Transfer[] = [];
  for (const { from, to } of pairs) {
    const [source, target] = [survey.place(from), survey.place(to)];
    const rival = byTarget.get(target);
    if (rival?.source === source) continue;
    if (rival) {
      faults.push(fault("same-destination", to, `${rival.from} and ${from} would both be ${to}.`));
    } else if (action === "move" && bySource.has(source)) {
      faults.push(fault("missing-source", from, `${from} cannot be moved twice.`));
    } else {
      const transfer = { from, to, source, target };
      bySource.set(source, transfer);
      byTarget.set(target, transfer);
      const stays = source === target && source.name === nameOf(to);
      if (!stays) transfers.push(transfer);
    }
  }

  const isReplaced = (place: Place): boolean =>
    place.kind !== "vacant" && byTarget.has(place) && !bySource.has(place);
  const isMoved = (place: Place): boolean =>
    action === "move" && bySource.has(place) && bySource.get(place)?.target !== place;
  const changes = (place: Place): boolean => isReplaced(place) || isMoved(place);
  for (const { from, to, source, target } of transfers) {
    const leavesFolder = action === "move" && source.folder !== target.folder;
    const found =
      sourceFault(action, from, source) ??
      (source.kind === "link" ? linkFault(from, leavesFolder, survey, changes) : undefined) ??
      targetFault(action, to, target, bySource.has(target), force);
    if (found) faults.push(found);
  }

  const ordered = action === "move" ? vacatingFirst(transfers, bySource, faults) : transfers;
  const steps = ordered.map(({ from, to, target }): TransferStep => {
    if (!isReplaced(target) || !force) return { action, from, to };
    return { action, from, to, replaces: prefixOf(to) + target.name };
  });
  const written = new Set(transfers.map(({ target }) => target.folder));
  const read = new Set(transfers.map(({ source }) => source.folder));
  const isUsed = (place: Place): boolean => bySource.has(place) || byTarget.has(place);
  return {
    steps,
    faults: [
      ...unfinishedFaults(new Set([...written, ...read]), survey, isUsed),
      ...accessFaults(action === "move" ? new Set([...written, ...read]) : written),
      ...faults,
    ],
  };
}

export function arrangeRemovals(paths: readonly string[]): Arranged {
  const survey = new Survey();
  const places = new Map(paths.map((path) => [survey.place(path), path]));
  const folders = new Set([...places.keys()].map((place) => place.folder));
  return {
    steps: [...places.values()].map((from) => ({ action: "remove", from })),
    faults: [
      ...unfinishedFaults(folders, survey, (place) => places.has(place)),
      ...accessFaults(folders),
      ...[...places].flatMap(([place, path]) => sourceFault("remove", path, place) ?? []),
    ],
  };
}

function sourceFault(
  action: ChangeStep["action"],
  path: string,
  { kind }: Place,
): ChangeFault | undefined {
  if (kind === "vacant") return fault("missing-source", path, `${path} is not there.`);
  if (kind !== "file" && kind !== "link") {
    return fault("not-a-file", path, `${path} is not a plain file.`);
  }
  try {
    if (action === "copy") accessSync(systemPath(path), constants.R_OK);
    return undefined;
  } catch (error) {
    return fault("no-access", path, `Cannot read ${path}: ${reasonOf(error)}.`);
  }
}

function targetFault(
  action: TransferStep["action"],
  path: string,
  { kind }: Place,
  isSource: boolean,
  force: boolean,
): ChangeFault | undefined {
  if (kind === "vacant" || (isSource && action === "move")) return undefined;
  if (isSource) {
    return fault("overwrites-source", path, `${path} is one of the frames that are being copied.`);
  }
  if (kind !== "file" && kind !== "link") {
    return fault("not-a-file", path, `${path} exists, and is not a plain file.`);
  }
  return force ? undefined : fault("destination-exists", path, `${path} exists already.`);
}

/** Puts each move after the one that vacates its destination. Such moves form chains or rings. */
function vacatingFirst(
  moves: readonly Transfer[],
  bySource: ReadonlyMap<Place, Transfer>,
  faults: ChangeFault[],
): Transfer[] {
  const ordered: Transfer[] = [];
  const waiting = new Set(moves);
  for (const first of moves) {
    const chain: Transfer[] = [];
    let move: Transfer | undefined = first;
    while (move && waiting.delete(move)) {
      chain.push(move);
      move = bySource.get(move.target);
    }
    if (move === first && chain.length > 1) {
      const message = `${first.from} would trade names with other frames. Move them elsewhere.`;
      faults.push(fault("circular", first.from, message));
    }
    for (const each of chain.reverse()) ordered.push(each);
  }
  return ordered;
}

function accessFaults(folders: Iterable<Folder>): ChangeFault[] {
  return [...folders].flatMap((folder) => {
    const error = folder.error ?? folder.writeError();
    const path = folder.prefix || ".";
    return error ? fault("no-access", path, `Cannot write in ${path}: ${reasonOf(error)}.`) : [];
  });
}

/** To renumber a half-renumbered sequence again would give its frames wrong numbers for good. */
function unfinishedFaults(
  folders: Iterable<Folder>,
  survey: Survey,
  isUsed: (place: Place) => boolean,
): ChangeFault[] {
  const touches = (step: ChangeStep): boolean =>
    (step.action !== "copy" && isUsed(survey.place(step.from))) ||
    (step.action !== "remove" && isUsed(survey.place(step.to)));
  return [...folders].flatMap(({ prefix, places }) =>
    [...places.keys()].filter(isJournalName).flatMap((name) => {
      const path = prefix + name;
      try {
        if (!new Journal(path).read()?.steps.some(touches)) return [];
        const message = `An earlier change of these files is unfinished. Its journal is ${path}.`;
        return fault("unfinished-change", path, message);
      } catch (error) {
        if (!(error instanceof SequenceError)) throw error;
        // The journal of another change may have gone since the folder was listed.
        if (codeOf(error.cause) === "ENOENT") return [];
        return fault("unfinished-change", path, error.message);
      }
    }),
  );
}
