import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { readBundle } from "../src/fs/index.js";
import {
  bundleOf,
  checkBundle,
  checkTemplate,
  createBundleJob,
  createJob,
  namesInValuesFile,
  parseParameterValues,
} from "../src/index.js";
import { errorOf, template } from "./templates.js";

const valuesFile = (...entries) => `parameterValues:\n${entries.map(entry).join("")}`;
const entry = ([name, value]) => `- name: ${name}\n  value: ${value}\n`;

function bundleWith(definition, values, more = {}, directory = "/jobs/a") {
  const parameters = [{ name: "V", ...definition }];
  const text = template({ parameters, args: ["{{ RawParam.V }}"] });
  const files = { "template.json": text, "parameter_values.yaml": values, ...more };
  return bundleOf(files, { directory });
}

const argsOf = (bundle, options) => createBundleJob(bundle, options).steps[0].tasks.at(0).args;

const found = (bundle, options) =>
  checkBundle(bundle, options).diagnostics.map(
    ({ fileName, line, column, code }) => `${fileName}:${line}:${column} ${code}`,
  );

describe("values", () => {
  test.each([
    ["FLOAT", "2", ["2"]],
    ["FLOAT", "2.0", ["2.0"]],
    ["FLOAT", "1.50", ["1.5"]],
    ["FLOAT", "'1.50'", ["1.50"]],
    ["INT", "9007199254740993", ["9007199254740993"]],
    ["STRING", "7", ["7"]],
    ["STRING", "1.10", ["1.1"]],
    ["STRING", "089", ["089"]],
    ["INT", "1_000", ["1000"]],
    ["STRING", "true", ["True"]],
    ["STRING", "''", [""]],
    ["BOOL", "'off'", ["false"]],
    ["RANGE_EXPR", "1-3", ["1-3"]],
    ["LIST[INT]", "[1, 2]", ["1", "2"]],
    ["LIST[STRING]", `'["a", "b c"]'`, ["a", "b c"]],
    ["PATH", "./out/../x", ["/jobs/a/x"]],
    ["PATH", "../shared", ["/jobs/shared"]],
    ["PATH", "''", [""]],
    ["PATH", "/a/../b", ["/a/../b"]],
    ["PATH", "s3://b/k", ["s3://b/k"]],
    ["LIST[PATH]", "[a, /b]", ["/jobs/a/a", "/b"]],
    ["LIST[PATH]", `'["a"]'`, ["/jobs/a/a"]],
  ])("a %s written %s gives %j", (type, written, args) => {
    const bundle = bundleWith({ type }, valuesFile(["V", written]));
    expect(argsOf(bundle, { currentDirectory: "/cwd" })).toEqual(args);
  });

  test.each(["C:\\a", "C:/a", "\\\\host\\a", "\\a"])("%s stays as written on any host", (path) => {
    for (const directory of ["/jobs/a", "D:\\jobs"]) {
      const bundle = bundleWith({ type: "PATH" }, valuesFile(["V", path]), {}, directory);
      expect(argsOf(bundle)).toEqual([path]);
    }
  });

  test("a given value wins over a later file, the last entry and the default", () => {
    const definition = { type: "PATH", default: "default" };
    const bundle = bundleWith(definition, valuesFile(["V", "first"], ["V", "last"]));
    const valuesFiles = [{ fileName: "more.yaml", text: valuesFile(["V", "more"]) }];
    const given = { valuesFiles, parameters: { V: "given" }, currentDirectory: "/cwd" };
    expect(argsOf(bundleWith(definition, "# none\n"))).toEqual(["/jobs/a/default"]);
    expect(argsOf(bundle)).toEqual(["/jobs/a/last"]);
    expect(argsOf(bundle, { valuesFiles })).toEqual(["/jobs/a/more"]);
    expect(argsOf(bundle, given)).toEqual(["/cwd/given"]);
  });

  test("an attached environment's parameter takes its value from the file", () => {
    const environment = checkTemplate(`specificationVersion: environment-2023-09
parameterDefinitions: [{ name: CondaPackages, type: STRING, default: none }]
environment: { name: Conda, variables: { P: "{{ Param.CondaPackages }}" } }`).template;
    const bundle = bundleWith({ type: "INT", default: 1 }, valuesFile(["CondaPackages", "nuke"]));
    const job = createBundleJob(bundle, { environments: [environment] });
    expect(job.environments()[0].variables).toEqual({ P: "nuke" });
  });

  test.each([
    ["STRING", "010"],
    ["STRING", "True"],
    ["FLOAT", "2"],
    ["PATH", "12"],
    ["LIST[STRING]", "[1.10, a]"],
    ["LIST[PATH]", `'["a"]'`],
  ])("a plain mapping gives a %s written %s as parseParameterValues does", (type, written) => {
    const bundle = bundleWith({ type }, "");
    const text = `V: ${written}`;
    const options = { currentDirectory: "/cwd" };
    const parameters = parseParameterValues(text);
    expect(
      createBundleJob(bundle, { ...options, valuesFiles: [{ fileName: "v.yaml", text }] })
        .parameters,
    ).toEqual(createJob(bundle.template.text, { ...options, parameters }).parameters);
  });

  test("namesInValuesFile reads both forms", () => {
    const names = (text) => namesInValuesFile({ fileName: "parameter_values.yaml", text });
    expect([names(valuesFile(["A", 1])), names("B: 1"), names("")]).toEqual([["A"], ["B"], []]);
    expect(errorOf(() => names("- A")).code).toBe("wrong-type");
  });
});

describe("checking", () => {
  test.each([
    [{ type: "INT" }, valuesFile(["V", "many"]), "3:10 wrong-type"],
    [{ type: "INT", maxValue: 5 }, valuesFile(["V", 6]), "3:10 constraint"],
    [{ type: "PATH" }, valuesFile(["V", 7]), "3:10 wrong-type"],
    [{ type: "RANGE_EXPR" }, valuesFile(["V", 7]), "3:10 wrong-type"],
    [{ type: "LIST[INT]" }, valuesFile(["V", "[1, x]"]), "3:14 wrong-type"],
    [{ type: "LIST[INT]" }, valuesFile(["V", `'[1, "x"]'`]), "3:10 wrong-type"],
    [{ type: "INT" }, valuesFile(["V", ""]), "3:3 missing-key"],
    [{ type: "INT" }, "parameterValues:\n- value: 1", "2:3 missing-key"],
    [{ type: "INT" }, "parameterValues:\n  V: 1", "2:3 wrong-type"],
    [{ type: "INT" }, "- name: V", "1:1 wrong-type"],
    [{ type: "INT" }, "parameterValues:\n\t- a", "2:1 yaml-syntax"],
    [{ type: "INT" }, valuesFile(["deadline:priority", 101]), "3:10 constraint"],
    [{ type: "INT" }, valuesFile(["deadline:targetTaskRunStatus", "GO"]), "3:10 constraint"],
    [{ type: "INT" }, valuesFile(["deadline:Priority", 1]), "2:9 unknown-setting"],
    [{ type: "INT" }, valuesFile(["Other", 1]), "2:9 ignored-value"],
    [{ type: "INT" }, "V: 1", "1:1 ignored-value"],
    [{ type: "STRING" }, valuesFile(["V", "1.10"]), "3:10 changed-value"],
    [{ type: "STRING" }, valuesFile(["V", "0010"]), "3:10 yaml-difference"],
    [{ type: "STRING" }, valuesFile(["V", "16:9"]), "3:10 yaml-difference"],
    [{ type: "INT" }, valuesFile(["V", "0010"]), "3:10 yaml-difference"],
    [{ type: "PATH" }, valuesFile(["V", "out"]), "3:10 relative-path"],
  ])("%j with %j is shown at %s", (definition, values, place) => {
    expect(found(bundleWith(definition, values))).toEqual([`parameter_values.yaml:${place}`]);
  });

  test("settings, other applications' names and the usual queue parameters pass in silence", () => {
    const names = ["deadline:maxWorkerCount", "studio:ticket", "CondaPackages", "V"];
    const bundle = bundleWith({ type: "INT" }, valuesFile(...names.map((name) => [name, -1])));
    expect(found(bundle)).toEqual([]);
    expect(checkBundle(bundle).job.parameters).toEqual({ V: -1 });
  });

  test("a missing value is an error only once values are given", () => {
    const bundle = bundleWith({ type: "INT" }, "");
    expect(checkBundle(bundle)).toMatchObject({ ok: true, job: undefined });
    expect(checkBundle(bundle, { parameters: {} }).diagnostics[0].code).toBe("missing-parameter");
    expect(errorOf(() => createBundleJob(bundle)).code).toBe("missing-parameter");
  });

  test("an unknown name in a plain mapping is an error, at that name", () => {
    const bundle = bundleWith({ type: "INT", default: 1 }, "");
    const valuesFiles = [{ fileName: "v.yaml", text: "V: 2\nW: 3" }];
    expect(found(bundle, { valuesFiles })).toEqual(["v.yaml:2:1 unknown-parameter"]);
    expect(errorOf(() => createBundleJob(bundle, { valuesFiles })).code).toBe("unknown-parameter");
  });

  test("creating a job tells of a value that was skipped", () => {
    const bundle = bundleWith({ type: "INT", default: 1 }, valuesFile(["v", 2]));
    const warnings = [];
    expect(argsOf(bundle, { onWarning: (each) => warnings.push(each.message) })).toEqual(["1"]);
    expect(warnings).toEqual([expect.stringContaining("Did you mean V?")]);
  });

  test.each([
    ["assetReferences: { inputs: { filenames: a } }", ["1:41 wrong-type"]],
    ["assetReferences: { inputs: { files: [a] } }", ["1:30 ignored-value"]],
    ["assetReferences: { outputs: { referencedPaths: [] }, inputs: }", []],
    ["", []],
  ])("the references %j give %j", (text, places) => {
    const bundle = bundleWith({ type: "INT" }, "", { "asset_references.yaml": text });
    expect(found(bundle)).toEqual(places.map((place) => `asset_references.yaml:${place}`));
  });

  test("a file whose name comes close is pointed out", () => {
    const bundle = bundleWith({ type: "INT" }, undefined, { "parameter_values.yml": undefined });
    expect(found(bundle)).toEqual(["parameter_values.yml:1:1 ignored-value"]);
  });

  test("an environment template is no bundle's template", () => {
    const text =
      "specificationVersion: environment-2023-09\nenvironment: { name: E, variables: { A: b } }";
    expect(found(bundleOf({ "template.yaml": text }))).toEqual([
      "template.yaml:1:1 wrong-template",
    ]);
  });
});

test.each([
  [[], "no template.yaml or template.json"],
  [["template.yml"], "Rename template.yml"],
  [["Template.yaml.txt"], "Rename Template.yaml.txt"],
  [["render.yaml", "parameter_values.yaml"], "If render.yaml is a template"],
  [["template.yaml", "template.json"], "both template.yaml and template.json"],
  [["template.yaml", "asset_references.yaml", "asset_references.json"], "both asset_references"],
])("a folder of %j is no bundle", (names, words) => {
  const files = Object.fromEntries(names.map((name) => [name, ""]));
  expect(errorOf(() => bundleOf(files))).toMatchObject({
    code: "not-a-bundle",
    message: expect.stringContaining(words),
  });
});

describe("readBundle", () => {
  function folderWith(files) {
    const root = mkdtempSync(join(tmpdir(), "bundle-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const folder = join(root, "job");
    mkdirSync(folder);
    for (const [name, data] of Object.entries(files)) writeFileSync(join(folder, name), data);
    return folder;
  }

  test("reads the bundle's files and no others, from a path or a URL", async () => {
    const folder = folderWith({ "template.yaml": "\ufeffa", "hooks.yaml": Buffer.of(0xff) });
    const bundle = await readBundle(folder);
    expect(bundle).toMatchObject({
      directory: folder,
      template: { fileName: join(folder, "template.yaml"), text: "a" },
      parameterValues: undefined,
    });
    expect(await readBundle(pathToFileURL(folder))).toEqual(bundle);
  });

  test.each([
    [Buffer.from("\ufeffa: b", "utf16le"), "UTF-16", 1],
    [Buffer.from("a:\n é", "latin1"), "not valid UTF-8", 2],
  ])("names an encoding that is not UTF-8", async (bytes, words, line) => {
    await expect(readBundle(folderWith({ "template.yaml": bytes }))).rejects.toMatchObject({
      diagnostics: [{ message: expect.stringContaining(words), line }],
    });
  });

  test.skipIf(process.platform === "win32")("follows a link only inside the folder", async () => {
    const folder = folderWith({ "v2.yaml": "inside", "../secret": "outside" });
    symlinkSync("v2.yaml", join(folder, "template.yaml"));
    expect((await readBundle(folder)).template.text).toBe("inside");
    symlinkSync("../secret", join(folder, "parameter_values.yaml"));
    await expect(readBundle(folder)).rejects.toThrow("leads out");
  });

  test("says why a path is no bundle", async () => {
    const folder = folderWith({ "a.ojd": "PK" });
    await expect(readBundle(join(folder, "a.ojd"))).rejects.toThrow("Unzip");
    await expect(readBundle(join(folder, "none"))).rejects.toThrow("does not exist");
    mkdirSync(join(folder, "template.yaml"));
    await expect(readBundle(folder)).rejects.toThrow("not a regular file");
  });
});
