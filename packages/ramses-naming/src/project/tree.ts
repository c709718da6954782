// The folders and steps that Ramses gives a project.
import { sameName } from "../blocks.js";
import type { ItemType } from "../file-name.js";

export const VERSIONS = "_versions";
export const PUBLISHED = "_published";
export const PREVIEW = "_preview";

/** Whether a name is one of the three folders that Ramses adds to a working folder. */
export const isReserved = (name: string): boolean =>
  [VERSIONS, PUBLISHED, PREVIEW].includes(name.toLowerCase());

/** What the subfolders of a folder are. */
export type Role = "phases" | "groups" | "items" | "steps" | "publishes" | "free";

interface Phase {
  readonly subfolders: Role;
  readonly itemType?: ItemType;
  readonly files?: "master-media";
}

const PHASES = new Map<string, Phase>([
  ["00-ADMIN", { subfolders: "free" }],
  ["01-PRE-PROD", { subfolders: "items", itemType: "G" }],
  ["02-PROD", { subfolders: "items", itemType: "G" }],
  ["03-POST-PROD", { subfolders: "items", itemType: "G" }],
  ["04-ASSETS", { subfolders: "groups", itemType: "A" }],
  ["05-SHOTS", { subfolders: "items", itemType: "S" }],
  // The application's name for the last folder depends on its version.
  ["06-EXPORT", { subfolders: "free", files: "master-media" }],
  ["06-OUTPUT", { subfolders: "free", files: "master-media" }],
]);

/** What a folder in a project's root holds, if it is one of Ramses' own. */
export const phaseNamed = (name: string): Phase | undefined => PHASES.get(name.toUpperCase());

const PRE_PRODUCTION = [
  "Script",
  "Strbrd",
  "2D-Anmtc",
  "3D-Anmtc",
  "Chara-src",
  "BG-src",
  "Look-dev",
];
const ASSET_STEPS = ["Dsgn", "Mod", "Tex", "Shade", "Rig", "Set-dress"];
const SHOT_STEPS = ["Layout", "Paint", "Anim", "VFX", "Light", "Comp"];
const POST_PRODUCTION = ["Edit", "CC", "Music", "SFX"];
const PIPELINE = [...PRE_PRODUCTION, ...ASSET_STEPS, ...SHOT_STEPS, ...POST_PRODUCTION];

/** The folder in which the application keeps a general step. */
export function phaseOfStep(step: string): string {
  if (PRE_PRODUCTION.some((each) => sameName(each, step))) return "01-PRE-PROD";
  if (POST_PRODUCTION.some((each) => sameName(each, step))) return "03-POST-PROD";
  return "02-PROD";
}

/** Where a step comes in the application's pipeline. A studio's own steps come after all of those. */
export function rankOfStep(step: string): number {
  const index = PIPELINE.findIndex((each) => sameName(each, step));
  return index < 0 ? PIPELINE.length : index;
}
