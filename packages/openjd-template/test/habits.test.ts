// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the mistakes under test.
import { expect, test } from "vitest";
import { checkTemplate, createBundleJob, createJob } from "../src/index.js";
import { problems, template } from "./templates.js";

const parameters = [{ name: "Shot", type: "STRING", default: "a" }];
const inArgument = (text) => ({ parameters, args: [text] });
const inFile = (data) => ({
  parameters,
  script: { embeddedFiles: [{ name: "F", type: "TEXT", data }] },
});

function fixed(text, options) {
  const [{ span, text: replacement }] = checkTemplate(text, options).diagnostics[0].fix.edits;
  return text.slice(0, span.start) + replacement + text.slice(span.end);
}

test.each([
  ["${Param.Shot}", "a"],
  ["$Param.Shot.exr", "a.exr"],
  ["x$(Param.Shot)", "xa"],
  ["%Param.Shot%", "a"],
  ["{ Param.Shot }", "a"],
  ["#{Param.Shot}", "a"],
  ["<%= Param.Shot %>", "a"],
  ["${{ Param.Shot }}", "a"],
  ["${Shot}.exr", "a.exr"],
  ["Param.Shot", "a"],
])("%s is plain text, and its fix gives %s", (written, result) => {
  const text = template(inArgument(written));
  expect(checkTemplate(text).diagnostics).toMatchObject([{ code: "plain-text" }]);
  expect(createJob(fixed(text)).steps[0].tasks.at(0).args).toEqual([result]);
});

test.each([
  [inFile("{% if Param.Shot %}a{% endif %}"), "plain-text {% if"],
  [inFile("a {# note #}"), "plain-text {# note #}"],
  [{ extensions: [], ...inFile("ls ${Param.Shto}") }, "plain-text ${Param.Shto}"],
  [{ parameters: [{ ...parameters[0], default: "{{Job.Name}}" }] }, "plain-text {{Job.Name}}"],
  [
    {
      script: { embeddedFiles: [{ name: "F", type: "TEXT", data: "a", filename: "{{Job.Name}}" }] },
    },
    "plain-text {{Job.Name}}",
  ],
  [{ action: { command: "blender -b" } }, "no-shell blender -b"],
  [{ action: { command: "/opt/bin/kick --help" } }, "no-shell /opt/bin/kick --help"],
  [{ args: ["a", ">", "log"] }, "no-shell >"],
  [{ args: ["a", "|", "tee"] }, "no-shell |"],
  [
    { top: { jobEnvironments: [{ name: "E", variables: { PATH: "/opt:$PATH" } }] } },
    "no-shell $PATH",
  ],
])("%j draws %s", (parts, problem) => {
  expect(problems(parts)).toEqual([problem]);
});

test.each([
  inFile("echo ${Shot} ${#list[@]} ${name%.*} {%s} ${{Param.Shot}}"),
  inFile("$Job = Start-Job; $Job.Name; $Env:PATH; $Task.Result"),
  inArgument("$HIP/render.$F4.exr"),
  inArgument("{Shot}_%04d"),
  { args: ["-d", "|", "file", ">"] },
  { action: { command: "C:\\Program Files\\Side - FX\\hython.exe" } },
  { action: { command: "cmd", args: ["/C", "dir", ">", "log"] } },
  { top: { jobEnvironments: [{ name: "E", variables: { JOB: "$JOBS/a", OUT: "$JOB/b" } }] } },
])("%j draws nothing", (parts) => {
  expect(problems(parts)).toEqual([]);
});

const named = (name, step) => template({ parameters, top: { name }, step });
const WINDOWS = { parameters: { Shot: "C:\\s\\sh010.blend" } };

test("a Windows path at job creation gets a warning, whose fix gives the stem", () => {
  const text = named("{{ path(RawParam.Shot).stem }}");
  expect(problems(text, WINDOWS)).toEqual([expect.stringContaining("windows-path")]);
  expect(checkTemplate(fixed(text, WINDOWS), WINDOWS)).toMatchObject({
    diagnostics: [],
    job: { name: "sh010" },
  });
  expect(problems(text, { parameters: { Shot: "/s/sh010.blend" } })).toEqual([]);
  const codes = [];
  const onWarning = ({ code }) => codes.push(code);
  createBundleJob({ template: { fileName: "t", text } }, { ...WINDOWS, onWarning });
  expect(codes).toEqual(["windows-path"]);
});

test("a bound Windows path is a concern only where it is taken apart before the worker", () => {
  const bind = (second) => named("Job", { let: ["scene = path(RawParam.Shot)", second] });
  expect(problems(bind("out = scene / 'a'"), WINDOWS)).toEqual([]);
  expect(problems(bind("out = scene.parent"), WINDOWS)).toEqual(["windows-path scene.parent"]);
});
