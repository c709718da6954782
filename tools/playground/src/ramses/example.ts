import type { FileFields } from "@org/ramses-naming";
import { nextPublishPath, nextVersionPath, workingFilePath } from "@org/ramses-naming/project";

/** Each working file, and the states that it was saved in. A version that is `OK` was published. */
const WORK: readonly [Omit<FileFields, "project">, string][] = [
  [{ type: "A", item: "Rover", step: "Mod" }, "WIP OK RTK"],
  [{ type: "A", item: "Rover", step: "Mod", resource: "low poly" }, "OK"],
  [{ type: "A", item: "Rover", step: "Rig" }, "WIP CHK"],
  [{ type: "A", item: "Flag", step: "Mod" }, "OK"],
  [{ type: "S", item: "S010", step: "Layout" }, "WIP OK"],
  [{ type: "S", item: "S010", step: "Anim" }, "FIRST OK CBB"],
  [{ type: "S", item: "S010", step: "Light" }, ""],
  [{ type: "S", item: "S020", step: "Layout" }, "WIP"],
];

export function exampleListing(): string {
  const paths: string[] = [];
  for (const [fields, states] of WORK) {
    const file = workingFilePath(
      { project: "MOON", extension: "blend", ...fields },
      { group: "Props" },
    );
    paths.push(file);
    for (const state of states.split(" ").filter(Boolean)) {
      paths.push(nextVersionPath(file, paths, { state }));
      if (state === "OK") paths.push(`${nextPublishPath(file, paths)}/`);
    }
  }
  paths.push("MOON/05-SHOTS/MOON_S_S020/MOON_S_S020_Layout/MOON_S_S020_Layout_wide_angle.blend");
  return paths.join("\n");
}
