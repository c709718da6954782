import type { Unread } from "@org/ramses-naming/project";
import { printMessage } from "../io/output.js";
import type { DiskTree } from "./disk.js";
import { fail } from "./folders.js";

const MOST_NAMED = 10;

const REMEDIES = {
  version: "Is --states or --numeric-ids missing?",
  publish: "A publish is a folder named like 003_OK or Sculpt_003_OK.",
};

/** Names what has no readable number. If that might be the latest, the command fails. */
export function reportUnread(unread: readonly Unread[], tree: DiskTree): void {
  const doubtsFirst = unread.toSorted((a, b) => Number(b.mightBeNewer) - Number(a.mightBeNewer));
  for (const { path, kind, mightBeNewer } of doubtsFirst.slice(0, MOST_NAMED)) {
    const fact = `no ${kind} can be read from ${tree.pathOf(path)}.`;
    if (mightBeNewer) fail(`${fact} It might be the latest. ${REMEDIES[kind]}`);
    else printMessage([`warning: ${fact}`]);
  }
  const rest = unread.length - MOST_NAMED;
  if (rest > 0)
    printMessage([`warning: the same goes for ${rest} more. "vfx ramses check" lists them.`]);
}
