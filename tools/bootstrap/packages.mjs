// The published packages, as their manifests describe them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Each has an `id`, which is its folder's name and its own name without the scope. */
export const packages = readdirSync(join(root, "packages"))
  .filter((id) => existsSync(join(root, "packages", id, "package.json")))
  .map((id) => {
    const folder = join(root, "packages", id);
    return { id, folder, manifest: readManifest(folder) };
  });

export const scope = packages[0].manifest.name.split("/")[0];
