// @ts-check
// What a project must write to install from the tarballs. docs/install.md explains each line.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { dependsOn, packages, scope, tarballName, withSiblings } from "./packages.mjs";

/** @import { Package } from "./packages.mjs" */

/** No registry has this address, and pnpm's error repeats it, so it says what to do. */
export const NO_REGISTRY = `${scope}:registry=file:a-tarball-is-missing`;

const EXTENSIONS_HEAD = [
  "Add the entries that you lack to pnpm-workspace.yaml, so that each member chooses its own versions:",
  "",
  "packageExtensions:",
];

/**
 * pnpm finds an ordinary dependency only in a registry or in the whole workspace's overrides, but it
 * takes a peer from the member. The tarballs cannot declare these peers themselves: pnpm would then
 * pass over the overrides of a workspace that has them, and ask a registry.
 * @param {Package} dependent
 */
function siblingsAsPeers(dependent) {
  const siblings = packages.filter((other) => dependsOn(dependent, other));
  if (siblings.length === 0) return [];
  return [
    `  "${dependent.manifest.name}@${dependent.manifest.version}":`,
    "    peerDependencies:",
    ...siblings.map(({ manifest }) => `      "${manifest.name}": ^${manifest.version}`),
  ];
}

/**
 * @param {Package[]} wanted
 * @param {string} [folder] Where the tarballs are, if that is inside the user's project.
 */
export function linesToPaste(wanted, folder) {
  const vendor = folder ? pathInProject(folder) : "vendor";
  /** @type {(one: Package) => string} */
  const pathOf = ({ manifest }) => `${vendor}/${tarballName(manifest)}`;
  /** @type {(one: Package) => string} */
  const pinOf = (one) => `    "${one.manifest.name}": "file:../../${pathOf(one)}"`;
  const tarballs = withSiblings(...wanted).map((one) => `"./${pathOf(one)}"`);
  const extensions = withSiblings(...wanted).flatMap(siblingsAsPeers);
  return [
    ...(folder ? [] : ["Copy them to a folder vendor/ in your project.", ""]),
    "With pnpm, put this in the .npmrc at the root of your workspace, so that no registry is ever",
    "asked for these packages:",
    "",
    NO_REGISTRY,
    "",
    ...(extensions.length > 0 ? [...EXTENSIONS_HEAD, ...extensions, ""] : []),
    'Then add to the "dependencies" of each member. The paths are for one in apps/NAME.',
    "",
    ...wanted.flatMap((one) => [`For ${one.id}:`, withSiblings(one).map(pinOf).join(",\n"), ""]),
    "With npm, run this in your project instead:",
    "",
    `npm install "--${NO_REGISTRY}" --fetch-retries=0 ${tarballs.join(" ")}`,
  ].join("\n");
}

/**
 * The folder's path from the nearest workspace above it, or else from the nearest project.
 * @param {string} folder
 */
function pathInProject(folder) {
  const project = findAbove(folder, "pnpm-workspace.yaml") ?? findAbove(folder, "package.json");
  return project ? relative(project, folder).replaceAll(sep, "/") || "." : basename(folder);
}

/** @type {(folder: string, file: string) => string | undefined} */
function findAbove(folder, file) {
  if (existsSync(join(folder, file))) return folder;
  return dirname(folder) === folder ? undefined : findAbove(dirname(folder), file);
}
