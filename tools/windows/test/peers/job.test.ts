import { describe, expect, test } from "vitest";
import { hasWine, jsonOf, windowsFolder, windowsVfx } from "../../wine.mjs";

const TEMPLATE = `specificationVersion: jobtemplate-2023-09
name: Render
parameterDefinitions:
  - { name: Scene, type: PATH, default: scenes/a.blend, dataFlow: IN, objectType: FILE }
steps:
  - name: Render
    script: { actions: { onRun: { command: render, args: ["{{ Param.Scene }}"] } } }
`.replaceAll("\n", "\r\n");

const previewArgs = (args, cwd) => jsonOf(["job", "preview", ...args], { cwd })[0].args;

describe.runIf(hasWine)("vfx job", () => {
  test("check expands globs, in any letter case, on a drive and on a share", () => {
    const names = ["a.yaml", "B.YAML", "my jobs (2)/c.yaml", "my jobs (2)/old/d.yaml"];
    const { path, drive, share } = windowsFolder(
      Object.fromEntries(names.map((name) => [name, TEMPLATE])),
    );
    const globs = [
      "*.yaml",
      "MY*\\?.yaml",
      `${drive}\\**\\d.*`,
      `${share}\\a*`,
      `\\\\?\\${drive}\\b*`,
      "P:a*",
    ];
    expect(jsonOf(["job", "check", ...globs], { cwd: path }).map(({ file }) => file)).toEqual([
      "B.YAML",
      "a.yaml",
      "my jobs (2)\\c.yaml",
      `${drive}\\my jobs (2)\\old\\d.yaml`,
      `${share}\\a.yaml`,
      `\\\\?\\${drive}\\B.YAML`,
      "P:a.yaml",
    ]);
  });

  test("check reports a glob that fits nothing, and points into a file with CRLF", () => {
    const { path } = windowsFolder({ "a.yaml": TEMPLATE.replace("Param.Scene", "Param.Scnee") });
    const { status, stdout, stderr } = windowsVfx(["job", "check", "*.json", ".\\a.yaml"], {
      cwd: path,
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining("*.json")]);
    expect(stdout).toMatch(/^\.\\a.yaml:7:\d+: error: .*\n.*Param.Scnee }}"] } } }\n.* \^{11}\n/);
  });

  test("preview takes a glob that fits one template, and refuses one that fits two", () => {
    const { path, drive } = windowsFolder({ "jobs/a.yaml": TEMPLATE, "jobs/b.yaml": TEMPLATE });
    expect(previewArgs(["*\\a.*"], path)).toEqual([`${drive}\\jobs\\scenes\\a.blend`]);
    expect(windowsVfx(["job", "preview", "jobs\\*"], { cwd: path }).status).toBe(2);
  });

  test("every form of file:// is read", () => {
    const { path, drive, share } = windowsFolder({
      "a.yaml": TEMPLATE,
      "my values/v.json": '{"Scene": "Z:/b.blend"}',
    });
    const slashed = (folder) => `${folder}/my%20values/v.json`.replaceAll("\\", "/");
    const urls = [
      `file:///${slashed(drive)}`,
      `file:${slashed(share)}`,
      `file://${drive}\\my values\\v.json`,
      `file://${share}\\my values\\v.json`,
      "file://my values\\V.JSON",
    ];
    const flags = urls.flatMap((url) => ["-p", url]);
    expect(previewArgs(["a.yaml", ...flags], path)).toEqual([
      expect.stringMatching(/^Z:.b.blend$/),
    ]);
  });

  test("a default path is joined to the template's folder, and a given one to the current folder", () => {
    const { path, drive, share } = windowsFolder({ "jobs/a.yaml": TEMPLATE });
    expect(previewArgs(["jobs\\a.yaml"], path)).toEqual([`${drive}\\jobs\\scenes\\a.blend`]);
    expect(previewArgs([`${share}\\jobs\\a.yaml`], path)).toEqual([
      `${share}\\jobs\\scenes\\a.blend`,
    ]);
    expect(previewArgs(["jobs/a.yaml", "-p", "Scene=jobs\\..\\b.blend"], path)).toEqual([
      `${drive}\\b.blend`,
    ]);
  });

  test("paths of this machine are mapped for a POSIX worker, whatever their letter case", () => {
    const { path, drive } = windowsFolder({ "a.yaml": TEMPLATE });
    const rule = {
      source_path_format: "WINDOWS",
      source_path: drive.toLowerCase(),
      destination_path: "/mnt/show",
    };
    const rules = JSON.stringify({ version: "pathmapping-1.0", path_mapping_rules: [rule] });
    const flags = ["--path-format", "POSIX", "--path-mapping-rules", rules];
    expect(previewArgs(["a.yaml", ...flags], path)).toEqual(["/mnt/show/scenes/a.blend"]);
  });

  test("a bundle is read from a share, and summarized", () => {
    const { path, share } = windowsFolder({
      "bundle/template.yaml": TEMPLATE,
      "bundle/parameter_values.yaml": "parameterValues: [{ name: Scene, value: 'in\\b.blend' }]",
    });
    expect(previewArgs([`${share}\\BUNDLE\\`], path)).toEqual([`${share}\\BUNDLE\\in\\b.blend`]);
    const [summary] = jsonOf(["job", "summary", `${share}\\bundle`], { cwd: path });
    expect(JSON.stringify(summary)).toContain(JSON.stringify(`${share}\\bundle\\in\\b.blend`));
  });

  test("a template piped by PowerShell, in UTF-16, is read", () => {
    const input = Buffer.from(`\ufeff${TEMPLATE}`, "utf16le");
    expect(jsonOf(["job", "check", "-"], { input })).toMatchObject([{ ok: true }]);
  });
});
