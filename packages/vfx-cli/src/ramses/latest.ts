import { basename } from "node:path";
import type { Naming } from "@org/ramses-naming";
import { type ListFolder, readWorkingFolder, type Version } from "@org/ramses-naming/project";
import { InputError, UsageError } from "../io/exit.js";
import { exactUnlessTerminal, printLines } from "../io/output.js";
import { jsonLine } from "../io/terminal.js";
import { DiskTree } from "./disk.js";
import { forEachFolder } from "./folders.js";
import { fieldsOf } from "./names.js";
import { namingFor, optionsFor, type StudioFlags } from "./studio.js";
import { reportUnread } from "./unread.js";

interface LatestFlags extends StudioFlags {
  readonly state?: string;
  readonly published?: boolean;
}

export async function latest(folders: readonly string[], flags: LatestFlags): Promise<void> {
  const naming = namingFor(flags);
  const { state } = flags;
  if (state !== undefined && !naming.states.some((known) => naming.sameName(known, state))) {
    const known = [...new Set(naming.states)].join(", ");
    throw new UsageError(`--state: "${state}" is none of ${known}. Add it with --states.`);
  }
  await forEachFolder(folders, (folder) => printLatest(folder, naming, flags));
}

async function printLatest(folder: string, naming: Naming, flags: LatestFlags): Promise<void> {
  const { state, published } = flags;
  const kind = published ? "publish" : "version";
  const tree = new DiskTree(folder);
  // Previews and publishes may hold many frames, so they are listed only if they are asked about.
  const unwanted = published ? /^_preview$/i : /^_(?:preview|published)$/i;
  const list: ListFolder = (path) => (unwanted.test(path) ? [] : tree.list(path));
  const working = readWorkingFolder(list, { ...optionsFor(flags), folder: tree.folder, state });

  const found = working.resources.flatMap(
    ({ versions, publishes }) => (published ? publishes : versions).latest ?? [],
  );
  const line = ({ path: listed }: Version): string => {
    const path = tree.pathOf(listed);
    if (!flags.json) return exactUnlessTerminal(path);
    const name = basename(path);
    const parsed = published ? naming.parsePublishName(name) : naming.parseFileName(name);
    return jsonLine({ path, name, value: parsed.ok && fieldsOf(parsed.value) });
  };
  await printLines(found.map(line));

  const unread = working.unread.filter((each) => each.kind === kind);
  reportUnread(unread, tree);
  if (found.length > 0 || unread.some(({ mightBeNewer }) => mightBeNewer)) return;
  const inState = state ? ` in state ${state}` : "";
  const subfolder = published ? "_published" : "_versions";
  throw new InputError(
    `${folder} holds no ${kind}${inState}. Give a working folder or its ${subfolder}.`,
  );
}
