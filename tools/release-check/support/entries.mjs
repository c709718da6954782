// @ts-check
// The libraries and their entry points, all read from the manifests.
import { packages } from "../../bootstrap/packages.mjs";

/** @import { Package, Target } from "../../bootstrap/packages.mjs" */

/**
 * @typedef {object} Entry
 * @property {Package} library
 * @property {string} id Such as "pathseq" or "pathseq/fs".
 * @property {string} specifier What a user imports.
 * @property {string} types The path of its declarations in the library.
 */

export const libraries = packages.filter(({ manifest }) => manifest.exports?.["."]);

/** @type {(target: Target | undefined, condition: string) => Target | undefined} */
const under = (target, condition) => (typeof target === "object" ? target[condition] : undefined);

const exported = libraries.flatMap((library) =>
  Object.entries(library.manifest.exports ?? {}).map(([subpath, target]) => ({
    library,
    id: library.id + subpath.slice(1),
    specifier: library.manifest.name + subpath.slice(1),
    types: String(under(under(target, "import"), "types") ?? under(target, "types")),
  })),
);

/** @type {Entry[]} */
export const entries = exported.filter(({ id }) => !id.endsWith(".json"));

/** The exports that are data, such as "openjd-template/schema.json". */
export const dataFiles = exported.filter(({ id }) => /(?<!\/package)\.json$/.test(id));

/** @param {string} id An entry point's. */
export const needsNode = (id) => id.endsWith("/fs") || id === "openjd-session";
