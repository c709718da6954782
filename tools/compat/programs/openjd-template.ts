import {
  type Action,
  type ActionOptions,
  type AmountRequirement,
  type AttributeRequirement,
  type CheckOptions,
  type CheckResult,
  type Control,
  checkTemplate,
  createJob,
  type Diagnostic,
  type EmbeddedFile,
  type Environment,
  type EnvironmentAction,
  type ExpressionContext,
  expressionAt,
  type FileFilter,
  type Host,
  type HostRequirements,
  type Job,
  type JobOptions,
  type NumberLiteral,
  type ParameterConstraints,
  type ParameterDefinition,
  type ParameterType,
  type ParameterValue,
  parseParameterValues,
  parsePathMappingRules,
  type ReadOptions,
  type Span,
  type Step,
  type TaskAction,
  type TaskSpace,
  type Template,
  TemplateError,
  type UserInterface,
  WARNING_CODES,
  type WarningCode,
} from "@org/openjd-template";

const text = `specificationVersion: jobtemplate-2023-09
extensions: [EXPR]
name: "Render {{ Param.Frames }}"
description: A shot.
parameterDefinitions:
  - name: Scene
    type: PATH
    objectType: FILE
    dataFlow: IN
    default: a.blend
    userInterface: { groupLabel: In, fileFilters: [{ label: Scenes, patterns: ["*.blend"] }] }
  - { name: Frames, type: RANGE_EXPR, default: 1-3 }
  - { name: Gain, type: FLOAT, default: 1, minValue: 0, maxValue: 4 }
  - { name: Layers, type: "LIST[STRING]", default: [fg], item: { allowedValues: [fg, bg] } }
steps:
  - name: Review
    dependencies: [{ dependsOn: Render }]
    script: { actions: { onRun: { command: review, args: ["{{ Param.Layers }}"] } } }
  - name: Render
    hostRequirements:
      amounts: [{ name: amount.worker.vcpu, min: 4 }]
      attributes: [{ name: attr.worker.os.family, anyOf: [linux] }]
    parameterSpace:
      taskParameterDefinitions: [{ name: Frame, type: INT, range: "{{ Param.Frames }}" }]
    script:
      embeddedFiles:
        - { name: Run, type: TEXT, filename: run.txt, runnable: true, data: "{{ Param.Gain }}" }
      actions:
        onRun: { command: render, args: ["{{ Param.Scene }}", "{{ Task.Param.Frame }}"], timeout: 60 }
`;
const studio = `specificationVersion: environment-2023-09
environment:
  name: Studio
  variables: { SHOW: demo }
  script: { actions: { onEnter: { command: mount }, onExit: { command: unmount } } }
`;

const reading: ReadOptions = { dialect: "2026-02", fileName: "job.yaml" };
const ignoreWarnings: WarningCode[] = [WARNING_CODES[0], "unusable-default"];
const checking: CheckOptions = { ...reading, ignoreWarnings };
const { ok, template, job: none }: CheckResult = checkTemplate(text, checking);
const environment: Template | undefined = checkTemplate(studio).template;
if (!template || !environment) throw new Error("The templates are valid.");
console.log(ok, none, environment.kind, ignoreWarnings[0]); // → true undefined environment unquoted-text
console.log(template.kind, template.name, template.description, template.extensions); // → job Render {{ Param.Frames }} A shot. [ 'EXPR' ]

const [scene, , gain, layers]: readonly ParameterDefinition[] = template.parameters;
const form: UserInterface | undefined = scene?.userInterface;
const shape: [ParameterType | undefined, Control | undefined] = [scene?.type, form?.control];
const filter: FileFilter | undefined = form?.fileFilters?.[0];
const item: ParameterConstraints | undefined = layers?.item;
console.log(scene?.name, scene?.default, scene?.objectType, scene?.dataFlow, shape); // → Scene a.blend FILE IN [ 'PATH', 'CHOOSE_INPUT_FILE' ]
console.log(form?.label, form?.groupLabel, filter?.label, filter?.patterns); // → Scene In Scenes [ '*.blend' ]
console.log(gain?.minValue, gain?.maxValue, item?.allowedValues); // → 0 4 [ 'fg', 'bg' ]

const pathMappingRules = parsePathMappingRules(
  `version: pathmapping-1.0
path_mapping_rules: [{ source_path_format: POSIX, source_path: /show, destination_path: "Z:/" }]`,
  "rules.yaml",
);
const host: Host = { pathFormat: "WINDOWS", workingDirectory: "D:\\work", pathMappingRules };
const Gain: NumberLiteral = { text: "1.50", value: 1.5 };
const given: Record<string, ParameterValue> = parseParameterValues(
  "Layers: [fg, bg]",
  "values.yaml",
);
const options: JobOptions = {
  parameters: { ...given, Frames: "7-9", Gain, Scene: undefined },
  environments: [environment],
  templateDirectory: "/show/sh010",
  currentDirectory: "/home",
  host,
};
const job: Job = createJob(template, options);
const bound: ParameterValue | undefined = job.parameters.Frames;
console.log(
  job.name,
  job.description,
  bound,
  job.parameters.Layers,
  pathMappingRules[0]?.sourcePath,
); // → Render 7-9 A shot. 7-9 [ 'fg', 'bg' ] /show

const [render, review]: readonly Step[] = job.steps;
if (!render || !review) throw new Error("The job has two steps.");
const needs: HostRequirements = render.hostRequirements;
const amount: AmountRequirement | undefined = needs.amounts[0];
const attribute: AttributeRequirement | undefined = needs.attributes[0];
console.log(render.name, render.description, render.environments(), review.dependencies); // → Render undefined [] [ 'Render' ]
console.log(amount?.name, amount?.min, amount?.max, attribute?.anyOf, attribute?.allOf); // → amount.worker.vcpu 4 undefined [ 'linux' ] undefined

const tasks: TaskSpace = render.tasks;
const last: TaskAction | undefined = tasks.at(-1n);
const file: EmbeddedFile | undefined = last?.files[0];
const line = ({ command, args }: Action): string => [command, ...args].join(" ");
console.log(tasks.length, { ...tasks.parametersAt(0) }, [...review.tasks].map(line)); // → 3 { Frame: '7' } [ 'review fg bg' ]
console.log(last?.kind, last?.step, last?.parameters.Frame, last && line(last)); // → task Render 9 render Z:\sh010\a.blend 9
console.log(last?.env.SHOW, last?.timeout, last?.notifyPeriod); // → demo 60 undefined
console.log(file?.path, file?.data, file?.runnable); // → D:\work\run.txt 1.5 true

const [attached]: readonly Environment[] = job.environments();
const exit: EnvironmentAction | undefined = attached?.onExit;
console.log(attached?.name, attached?.variables.SHOW, attached?.onEnter?.command); // → Studio demo mount
console.log(exit?.kind, exit?.environment, exit?.step); // → exit Studio undefined
const some: ActionOptions = { steps: [render], maximumTasks: 2 };
console.log([...job.actions(some)].map(({ kind }) => kind)); // → [ 'enter', 'task', 'task', 'exit' ]

// An option that means nothing is ignored.
const withExtra = { ...reading, priority: 50 };
console.log(createJob(text, withExtra).steps.length, checkTemplate(text, options).job?.name); // → 2 Render 7-9
try {
  createJob(text, { ...reading, parameters: { Gain: 9 } });
} catch (error) {
  if (!(error instanceof TemplateError)) throw error;
  const [first]: readonly Diagnostic[] = error.diagnostics;
  const span: Span = error.span;
  console.log(error.name, error.code, text.slice(span.start, span.end)); // → TemplateError constraint Gain
  console.log(first?.severity, first?.fileName, first?.line, first?.column, first?.parameter); // → error job.yaml 13 13 Gain
  console.log(new TemplateError(error.diagnostics).message === error.message); // → true
}

const context: ExpressionContext | undefined = expressionAt(
  text,
  text.indexOf("Param.Gain"),
  reading,
);
if (!context) throw new Error("There is an expression here.");
const { expression, cursor, hasExpr, pathFormat, targetType, values, library } = context;
console.log(expression.trim(), cursor, hasExpr, pathFormat, `${targetType}`); // → Param.Gain 0 true POSIX string
console.log(values.has("Task.Param.Frame"), library.names().includes("apply_path_mapping")); // → true true
console.log(context.toTemplateSpan({ start: 0, end: 1 }).start === context.start); // → true
