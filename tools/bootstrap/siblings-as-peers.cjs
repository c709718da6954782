// @ts-check
// A hook for `pnpm pack`. pnpm can find an ordinary dependency only in a registry or in the
// overrides of a whole workspace, but it takes a peer from the member that installs the tarball.
// So each member can pin its own versions. npm goes by `dependencies`, which stay as they are.

/** @param {{ name: string, dependencies?: Record<string, string>, peerDependencies?: object }} manifest */
function beforePacking(manifest) {
  const [scope] = manifest.name.split("/");
  const dependencies = Object.entries(manifest.dependencies ?? {});
  const siblings = dependencies.filter(([name]) => name.startsWith(`${scope}/`));
  if (siblings.length === 0) return manifest;
  const peerDependencies = { ...manifest.peerDependencies, ...Object.fromEntries(siblings.sort()) };
  // pnpm lists them in the order in which it happened to resolve them, which would vary the checksum.
  return { ...manifest, dependencies: Object.fromEntries(dependencies.sort()), peerDependencies };
}

exports.hooks = { beforePacking };
