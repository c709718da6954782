import type { Bundle, BundleFile } from "@org/openjd-template";
import type { Settings } from "../ui/settings.js";

/** The files that a bundle can have. A template by itself is a bundle with only the first. */
export const ROLES = ["template", "parameterValues", "assetReferences"] as const;
export type Role = (typeof ROLES)[number];

/** What the Template tab can show: an example, something that was dropped, or a link's content. */
export interface Project {
  /** What the list of open projects calls it. */
  readonly name: string;
  /** Its files as they were opened, before any edit. */
  readonly bundle: Bundle;
  /** The settings that it asks for. */
  readonly settings?: Settings | undefined;
}

/** Why something could not be opened, in a sentence for the page to show. */
export class OpenError extends Error {}

/** No file within the checker's limits has more bytes, and the editor would stall on one. */
export const LARGEST_FILE = 16_000_000;

export function filesOf(bundle: Bundle): [Role, BundleFile][] {
  return ROLES.flatMap((role): [Role, BundleFile][] => {
    const file = bundle[role];
    return file ? [[role, file]] : [];
  });
}

const EXAMPLE_TEXTS = import.meta.glob<string>("../../../../examples/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const EXAMPLES: readonly Project[] = Object.entries(EXAMPLE_TEXTS).map(([path, text]) => {
  const fileName = path.replace(/.*\//, "");
  return { name: fileName, bundle: { template: { fileName, text } } };
});
