import { readlinkSync } from "node:fs";
import { isAbsolute } from "node:path";
import { decodeName, systemPath } from "../bytes.js";
import { prefixOf } from "../folder.js";
import { type ChangeFault, fault } from "./plan.js";
import type { Folder, Place, Survey } from "./survey.js";

/** As many links in a row as Linux follows. */
const MAX_HOPS = 40;

/**
 * A held frame is often a symbolic link to its neighbour. It would show another picture, or none,
 * if the neighbour were renamed or overwritten, or if a relative link went to another folder.
 */
export function linkFault(
  link: string,
  leavesFolder: boolean,
  survey: Survey,
  changes: (place: Place) => boolean,
): ChangeFault | undefined {
  let path = link;
  for (let hop = 0; hop < MAX_HOPS && survey.place(path).kind === "link"; hop++) {
    const target = decodeName(readlinkSync(systemPath(path), "buffer"));
    // Not `join`, which would drop a `..` before the system has followed the links in front of it.
    path = isAbsolute(target) ? target : prefixOf(path) + target;
    const losesItsWay = hop === 0 && leavesFolder && !isAbsolute(target);
    if (losesItsWay || changes(survey.place(path))) {
      const message = `${link} is a link to ${target}, which this change would break.`;
      return fault("breaks-link", link, message);
    }
  }
  return undefined;
}

/** The same for the links that stay behind, if they are frames of a sequence that loses a file. */
export function bystanderFaults(
  folders: Iterable<Folder>,
  survey: Survey,
  isTaken: (place: Place) => boolean,
  changes: (place: Place) => boolean,
): ChangeFault[] {
  const familyOf = ({ name }: Place): string => name.replace(/\d+/g, "#");
  return [...folders].flatMap(({ prefix, places }) => {
    const all = [...places.values()];
    const links = all.filter((place) => place.kind === "link" && !changes(place));
    if (links.length === 0) return [];
    const families = new Set(all.filter(isTaken).map(familyOf));
    return links
      .filter((link) => families.has(familyOf(link)))
      .flatMap(({ name }) => linkFault(prefix + name, false, survey, isTaken) ?? []);
  });
}
