// @ts-check
// Every link of every packed page works where the package is installed.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packages, readManifest, root } from "../../bootstrap/packages.mjs";
import { brokenLinks } from "../../docs/markdown.mjs";
import { projectWithBundle, projectWithEverything } from "../support/consumer.mjs";

/**
 * @param {string} folder An installed package.
 * @param {string[]} required The pages that it must have.
 */
function checkPages(folder, required) {
  const pages = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (path) => path.endsWith(".md") && !path.includes("node_modules"),
  );
  const problems = [
    ...required.filter((page) => !pages.includes(page)).map((page) => `${page} is not packed.`),
    ...pages.flatMap((page) =>
      brokenLinks(join(folder, page), folder).map((link) => `${page} links to ${link}`),
    ),
  ];
  assert(problems.length === 0, problems.join("\n"));
}

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  const modules = join(await projectWithEverything(), "node_modules");
  for (const { name } of packages.map(({ manifest }) => manifest)) {
    await test(name, () => checkPages(join(modules, name), ["README.md", "CHANGELOG.md"]));
  }
  const { name } = readManifest(root);
  const bundle = join(await projectWithBundle(), "node_modules", name);
  await test(name, () => checkPages(bundle, ["README.md"]));
}
