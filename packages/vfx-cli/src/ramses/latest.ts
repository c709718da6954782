import { basename, join, resolve } from "node:path";
import type { FileName } from "@org/ramses-naming";
import { describeSystemError, InputError, UsageError } from "../io/exit.js";
import { exactUnlessTerminal, printLines, printMessage } from "../io/output.js";
import { jsonLine } from "../io/terminal.js";
import { type Entry, groupBy, list } from "./listing.js";
import { namingFor, type StudioFlags } from "./studio.js";

function entriesOf(folder: string): Entry[] {
  try {
    return list(folder);
  } catch (error) {
    throw new InputError(`cannot read ${folder}: ${describeSystemError(error)}.`);
  }
}

const isVersionsFolder = (name: string): boolean => name.toLowerCase() === "_versions";

/** The paths of the files in a folder and in its `_versions`. */
function filesOf(folder: string): string[] {
  return entriesOf(folder).flatMap(({ name, isFolder }) => {
    if (!isFolder) return join(folder, name);
    return isVersionsFolder(name) ? filesOf(join(folder, name)) : [];
  });
}

/** Versions of one file may differ in extension, as when a scene goes from `ma` to `mb`. */
const workOf = ({ project, type, item, step, resource }: FileName): string =>
  [project, type, item, step, resource].join("_").toLowerCase();

export async function latest(
  folder: string,
  flags: StudioFlags & { readonly state?: string },
): Promise<void> {
  const naming = namingFor(flags);
  const { state } = flags;
  if (state !== undefined && !naming.states.some((known) => naming.sameName(known, state))) {
    throw new UsageError(
      `--state: "${state}" is none of ${naming.states.join(", ")}. Add it with --states.`,
    );
  }

  const versions: { path: string; fields: FileName }[] = [];
  const skipped: string[] = [];
  for (const path of filesOf(folder)) {
    const result = naming.parseFileName(basename(path));
    if (result.ok && result.value.version !== undefined)
      versions.push({ path, fields: result.value });
    else if (isVersionsFolder(basename(resolve(path, "..")))) skipped.push(path);
  }
  // One of them may be the true latest, in a state that was not given.
  if (skipped.length > 0) {
    printMessage([
      `warning: no version can be read from ${skipped[0]}${skipped.length > 1 ? ` and ${skipped.length - 1} more` : ""}. Is --states or --numeric-ids missing?`,
    ]);
  }

  const found = [...groupBy(versions, ({ fields }) => workOf(fields)).values()].flatMap((group) => {
    const name = naming.latestVersion(
      group.map(({ fields }) => fields.source),
      state,
    );
    return group.find(({ fields }) => fields.source === name) ?? [];
  });
  if (found.length === 0) {
    throw new InputError(
      `${folder} holds no version${state ? ` in state ${state}` : ""}. Give a working folder or its _versions.`,
    );
  }
  await printLines(
    found.map(({ path, fields: { source, spans: _spans, ...value } }) =>
      flags.json ? jsonLine({ path, name: source, value }) : exactUnlessTerminal(path),
    ),
  );
}
