// The libraries, their entry points and what they depend on, all read from the manifests.
import { packages } from "../../bootstrap/packages.mjs";

export const libraries = packages.filter(({ manifest }) => manifest.exports?.["."]);

/** Every entry point, with an `id` such as "pathseq" or "pathseq/fs". */
export const entries = libraries.flatMap((library) =>
  Object.entries(library.manifest.exports)
    .filter(([subpath]) => subpath !== "./package.json")
    .map(([subpath, conditions]) => ({
      library,
      id: library.id + subpath.slice(1),
      specifier: library.manifest.name + subpath.slice(1),
      types: conditions.import.types,
    })),
);

/** The entry points that browsers do not have. */
export const NEEDS_DISK = ["pathseq/fs"];

export const packageOf = (id) => packages.find((one) => one.id === id);

export const dependsOn = (dependent, { manifest }) =>
  manifest.name in (dependent.manifest.dependencies ?? {});

/** A package, then all of ours that it needs, directly or not. */
export function withSiblings(first) {
  const found = new Set([first]);
  for (const dependent of found) {
    for (const other of packages) if (dependsOn(dependent, other)) found.add(other);
  }
  return [...found];
}

/** The name and range of each dependency that is not ours. */
export const thirdParty = ({ manifest }) =>
  Object.entries(manifest.dependencies ?? {}).filter(([, range]) => !/^workspace:/.test(range));
