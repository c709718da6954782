// @ts-check
// The lines of a changelog. Changesets' own start with commit hashes, which tell a user nothing.

/** @param {{ summary: string }} changeset */
exports.getReleaseLine = async ({ summary }) => `- ${summary.trim().replace(/\n(?=.)/g, "\n  ")}`;

/**
 * @param {unknown} _changesets
 * @param {{ name: string, newVersion: string }[]} updated The siblings that are released with it.
 */
exports.getDependencyReleaseLine = async (_changesets, updated) => {
  const siblings = updated.map(({ name, newVersion }) => `\`${name}\` ${newVersion}`);
  return siblings.length > 0 ? `- This version uses ${siblings.join(", ")}.` : "";
};
