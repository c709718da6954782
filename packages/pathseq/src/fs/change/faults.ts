// What the disk can hold against a plan.
import { accessSync, constants } from "node:fs";
import { SequenceError } from "../../error.js";
import { systemPath } from "../bytes.js";
import { codeOf, reasonOf } from "./disk.js";
import { isJournalName, Journal } from "./journal.js";
import { type ChangeFault, type ChangeStep, fault, type TransferStep } from "./plan.js";
import type { Folder, Place, Survey } from "./survey.js";
import { windowsNameProblem } from "./windows-names.js";

export function sourceFault(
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

export function targetFault(
  action: TransferStep["action"],
  path: string,
  { kind, leaving }: Place,
  force: boolean,
): ChangeFault | undefined {
  const problem = process.platform === "win32" && windowsNameProblem(path);
  if (problem) return fault("invalid-name", path, `Cannot write ${path}: on Windows, ${problem}.`);
  if (kind === "vacant" || (leaving && action === "move")) return undefined;
  if (leaving) {
    return fault("overwrites-source", path, `${path} is one of the frames that are being copied.`);
  }
  if (kind !== "file" && kind !== "link") {
    return fault("not-a-file", path, `${path} exists, and is not a plain file.`);
  }
  return force ? undefined : fault("destination-exists", path, `${path} exists already.`);
}

export function accessFaults(folders: Iterable<Folder>): ChangeFault[] {
  return [...folders].flatMap((folder) => {
    const error = folder.error ?? folder.writeError();
    const path = folder.prefix || ".";
    return error ? fault("no-access", path, `Cannot write in ${path}: ${reasonOf(error)}.`) : [];
  });
}

/** To renumber a half-renumbered sequence again would give its frames wrong numbers for good. */
export function unfinishedFaults(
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
