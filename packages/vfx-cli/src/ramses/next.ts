import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { type Naming, NamingError } from "@org/ramses-naming";
import { nextVersionPath } from "@org/ramses-naming/project";
import { InputError } from "../io/exit.js";
import { printMessage } from "../io/output.js";
import { DiskTree } from "./disk.js";
import { optionsFor, type StudioFlags } from "./studio.js";

/** The end of the folder of a version, a preview or a published file. */
const BELOW_WORKING_FOLDER = /(?<=[/\\])(?:_versions|_preview|_published[/\\][^/\\]+)$/i;

interface NextFlags extends StudioFlags {
  readonly from?: string;
  readonly state?: string;
}

/** The next version of a name. If `--from` is on disk, it comes after every version that is there. */
export function nextName(naming: Naming, name: string, flags: NextFlags): string {
  const { from, state } = flags;
  // It comes first, so that a refusal of the name itself is reported as any other is.
  const fromNameAlone = naming.nextVersion(name, state);
  if (from !== undefined && existsSync(from))
    return nextInFolder(dirname(resolve(from)), name, flags);

  const restored = naming.readRestored(name);
  if (restored !== undefined && !flags.specification) {
    printMessage([
      `warning: ${fromNameAlone} follows version ${restored}, and may be taken. Give --from the file's path to count on from the latest version.`,
    ]);
  }
  return fromNameAlone;
}

function nextInFolder(folder: string, name: string, flags: NextFlags): string {
  const tree = new DiskTree(folder.replace(BELOW_WORKING_FOLDER, ""));
  const options = { ...optionsFor(flags), folder: tree.folder, state: flags.state };
  try {
    return basename(nextVersionPath(name, tree.list, options));
  } catch (error) {
    if (!(error instanceof NamingError)) throw error;
    throw new InputError(`--next: ${error.message}`);
  }
}
