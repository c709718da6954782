import { readlinkSync } from "node:fs";
import { isAbsolute } from "node:path";
import { decodeName, systemPath } from "../bytes.js";
import { prefixOf } from "../folder.js";
import type { ChangeFault } from "./plan.js";
import type { Place, Survey } from "./survey.js";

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
      return { code: "breaks-link", path: link, message };
    }
  }
  return undefined;
}
