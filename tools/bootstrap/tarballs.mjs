// @ts-check
// `npm run tarballs -- [FOLDER [PACKAGE…]]`
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { bundleRoot } from "./bundle-root.mjs";
import { buildForPacking, filtersFor, refuse, run } from "./commands.mjs";
import { linesToPaste } from "./lines-to-paste.mjs";
import { packages, readManifest, root, tarballName, withSiblings } from "./packages.mjs";

/** @param {string[]} args */
export function makeTarballs([folderArgument, ...names]) {
  if (folderArgument?.startsWith("-")) refuse("usage: npm run tarballs -- [FOLDER [PACKAGE...]]");
  const withBundle = names.length === 0;
  const wanted = withBundle ? packages : names.map(findPackage);
  const packed = withSiblings(...wanted);
  buildForPacking(packed);
  if (withBundle) bundleRoot();

  const staging = mkdtempSync(join(tmpdir(), "vfx-tarballs-"));
  process.on("exit", () => rmSync(staging, { recursive: true }));
  const flags = [
    // Each `prepack` would only build again.
    "--config.ignore-scripts=true",
    "--config.pnpmfile=tools/bootstrap/sort-dependencies.cjs",
    `--pack-destination "${staging}"`,
  ];
  const filters = `${filtersFor(packed)} ${withBundle ? "--filter=." : ""}`;
  run(`pnpm ${filters} pack ${flags.join(" ")}`, { quiet: true });

  const isVendored = folderArgument !== undefined;
  const folder = isVendored
    ? resolve(process.env.INIT_CWD ?? "", folderArgument)
    : join(root, "tarballs");
  const kept = copyTarballs(staging, folder, isVendored);
  console.log(
    `The tarballs are in ${folder}\n\n${linesToPaste(wanted, isVendored ? folder : undefined)}`,
  );
  for (const name of kept) {
    console.warn(
      `warning: ${name} was there already and was kept, though this checkout's differs. Delete it to have it replaced.`,
    );
  }
}

/** @param {string} name With or without the scope. */
function findPackage(name) {
  const found = packages.find(({ id, manifest }) => name === id || name === manifest.name);
  const ids = packages.map(({ id }) => id).join(", ");
  return found ?? refuse(`There is no package "${name}". Choose from: ${ids}.`);
}

/**
 * A project's lockfile holds the checksums of its tarballs, so a version that it has is never
 * replaced. The bundle has no versions, and always is. Gives the names of those that were kept.
 * @param {string} staging
 * @param {string} folder
 * @param {boolean} isVendored
 */
function copyTarballs(staging, folder, isVendored) {
  mkdirSync(folder, { recursive: true });
  const bundle = tarballName(readManifest(root));
  const kept = [];
  for (const name of readdirSync(staging)) {
    const [made, target] = [join(staging, name), join(folder, name)];
    if (!isVendored || name === bundle || !existsSync(target)) copyFileSync(made, target);
    else if (!readFileSync(made).equals(readFileSync(target))) kept.push(name);
  }
  return kept;
}
