// @ts-check
// A pnpm workspace follows the lines that `npm run tarballs` prints, and then upgrades one package
// in one member.
import assert from "node:assert/strict";
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageOf, readManifest, root, scope, tarballName } from "../../bootstrap/packages.mjs";
import { buildCheckout, copyCheckout, pack } from "../support/builds.mjs";
import { emptyProject, installedVfx, installLocally, tryVfx } from "../support/consumer.mjs";
import { run, writeFiles } from "../support/harness.mjs";
import {
  assertOneExpr,
  emptyWorkspace,
  pnpmInstall,
  writeMember,
} from "../support/pnpm-workspace.mjs";
import { probes, probesOf, tryProbes } from "../support/probes.mjs";
import { namesAskedFor } from "../support/registry.mjs";
import { releaseAlone } from "../support/releases.mjs";

const expr = packageOf("openjd-expr");

/**
 * The dependencies that the output of `npm run tarballs` gives for a package.
 * @type {(printed: string, id: string) => Record<string, string>}
 */
const pinsFor = (printed, id) =>
  JSON.parse(`{${printed.split(`For ${id}:`)[1]?.split("\n\n")[0]}}`);

/** @param {string} printed */
const extensionsIn = (printed) => /^packageExtensions:\n((?: .*\n)+)/m.exec(printed)?.[1] ?? "";

/** @type {(workspace: string, extensions: string) => void} */
function writeSettings(workspace, extensions) {
  const settings = `packages: [apps/*]\npackageExtensions:\n${extensions}`;
  writeFiles(workspace, { "pnpm-workspace.yaml": settings });
}

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  const clone = await copyCheckout("clone");
  const workspace = emptyWorkspace();
  const vendor = join(workspace, "third party/vfx");
  /** @param {string[]} ids */
  const tarballs = async (...ids) =>
    run(clone, ["npm", "run", "--silent", "tarballs", "--", vendor, ...ids], await buildCheckout());

  const printed = await tarballs(expr.id, "openjd-template", "pathseq", "vfx-cli");
  const pins = pinsFor(printed, "openjd-template");
  const submitter = writeMember(workspace, "submitter", pins);
  const editor = writeMember(workspace, "editor", pins);
  const browser = writeMember(workspace, "browser", pinsFor(printed, "pathseq"));
  const farm = writeMember(workspace, "farm", pinsFor(printed, "vfx-cli"));
  const npmrc = { ".npmrc": `${/\S+:registry=\S+/.exec(printed)?.[0]}\n` };
  writeFiles(workspace, npmrc);
  writeSettings(workspace, extensionsIn(printed));
  /** @param {string} project */
  const copyVendor = (project) => run(project, ["cp", "-R", join(vendor, ".."), "."]);

  await test("the printed lines install, and a member gets only what it pins", async () => {
    await pnpmInstall(workspace, "--strict-peer-dependencies");
    assert.deepEqual(readdirSync(join(browser, "node_modules", scope)), ["pathseq"]);
    await tryProbes(browser, probesOf("pathseq"));
    await tryVfx(farm, [installedVfx(farm)]);
  });

  await test("the printed command of npm installs", async () => {
    const project = emptyProject("npm");
    await copyVendor(project);
    await run(project, ["sh", "-c", `${/npm install .*/.exec(printed)?.[0]}`]);
    await tryVfx(project, [installedVfx(project)]);
  });

  await test("a forgotten sibling stops the install, and no registry is asked for it", async () => {
    const other = emptyWorkspace();
    await copyVendor(other);
    writeSettings(other, extensionsIn(printed));
    const whole = pinsFor(printed, expr.id);
    const { [`${scope}/shell-repr`]: _forgotten, ...partial } = whole;
    writeMember(other, "careful", whole);
    writeMember(other, "careless", partial);
    /** @param {RegExp} error */
    const asked = (error) =>
      namesAskedFor((url) => assert.rejects(pnpmInstall(other, `--registry=${url}`), error));
    // The line in .npmrc is what makes the difference.
    assert.deepEqual(await asked(/404/), [`${scope}/shell-repr`]);
    writeFiles(other, npmrc);
    assert.deepEqual(await asked(/a-tarball-is-missing/), []);
  });

  await test("a workspace that has overrides instead still asks no registry", async () => {
    const { [expr.manifest.name]: pin = "", ...siblings } = pinsFor(printed, expr.id);
    const overrides = JSON.parse(JSON.stringify(siblings).replaceAll("../../", ""));
    const other = emptyWorkspace({ overrides });
    await copyVendor(other);
    const member = writeMember(other, "submitter", { [expr.manifest.name]: pin });
    await installLocally(other, ["pnpm", "install", "--no-frozen-lockfile"]);
    await tryProbes(member, probesOf(expr.id));
  });

  await test("one member upgrades openjd-expr alone, and the other keeps its version", async () => {
    const before = readdirSync(vendor);
    const sibling = join(vendor, tarballName(packageOf("shell-repr").manifest));
    const siblingBytes = readFileSync(sibling);
    const { [expr.id]: version = "" } = await releaseAlone(clone, expr, "patch");
    // A change that is not released yet must not reach a tarball whose checksum is locked.
    appendFileSync(join(clone, "packages/shell-repr/README.md"), "\nMore.\n");
    const upgrade = await tarballs(expr.id);
    const added = readdirSync(vendor).filter((name) => !before.includes(name));
    assert.deepEqual(added, [tarballName({ ...expr.manifest, version })]);
    assert(siblingBytes.equals(readFileSync(sibling)));

    writeMember(workspace, "editor", { ...pins, ...pinsFor(upgrade, expr.id) });
    writeSettings(workspace, extensionsIn(printed) + extensionsIn(upgrade));
    await pnpmInstall(workspace, "--strict-peer-dependencies");
    assertOneExpr(editor, version);
    assertOneExpr(submitter, expr.manifest.version);
    for (const member of [editor, submitter]) await tryProbes(member, probesOf("openjd-template"));
    return `${expr.manifest.version} and ${version}`;
  });

  await test("an object of one version works in the other, or is refused as a second copy", () => {
    const program = join(root, "tools/release-check/support/mix-versions.mjs");
    return run(workspace, [process.execPath, program, submitter, editor]);
  });

  await test("pnpm add of the bundle's tarball", async () => {
    const manifest = readManifest(root);
    const folder = emptyProject("pnpm");
    await installLocally(folder, ["pnpm", "add", (await pack())(manifest)]);
    await tryVfx(folder, [installedVfx(folder)]);
    await tryProbes(folder, probes, manifest.name);
  });
}
