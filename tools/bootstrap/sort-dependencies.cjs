// @ts-check
// A hook for `pnpm pack`, which lists siblings in the order in which it happened to resolve them.
// Sorted, the same source always gives a tarball with the same checksum.

/** @param {{ dependencies?: Record<string, string> }} manifest */
function beforePacking(manifest) {
  if (!manifest.dependencies) return manifest;
  const sorted = Object.entries(manifest.dependencies).sort();
  return { ...manifest, dependencies: Object.fromEntries(sorted) };
}

exports.hooks = { beforePacking };
