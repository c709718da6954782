// pnpm and a git URL, which gives the root package or any one of the others.
import { readManifest, root } from "../../bootstrap/packages.mjs";
import { gitSource } from "../support/builds.mjs";
import { emptyProject, installedVfx, installLocally, tryVfx } from "../support/consumer.mjs";
import { writeFiles } from "../support/harness.mjs";
import { tryWorkspace } from "../support/pnpm-workspace.mjs";

export async function check(test) {
  const { url, commit, variables } = await gitSource();
  const source = `${url}#${commit}`;
  await test("pnpm add URL#COMMIT", async () => {
    const folder = emptyProject("git");
    const onlyBuiltDependencies = [`${readManifest(root).name}@${source}`];
    writeFiles(folder, { "pnpm-workspace.yaml": { onlyBuiltDependencies } });
    await installLocally(folder, ["pnpm", "add", source], variables);
    await tryVfx(folder, [installedVfx(folder)]);
  });
  await test("a workspace pins two libraries to a commit", () => {
    const sourceOf = ({ name }) => `${source}&path:packages/${name.split("/")[1]}`;
    return tryWorkspace(sourceOf, { allowBuilds: true, variables });
  });
}
