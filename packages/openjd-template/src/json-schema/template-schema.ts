import { requireArgument } from "../common/diagnostics.js";
import { SIMPLE_ACTIONS } from "../schema/script.js";
import { EXTENSIONS, type Extension, VERSIONS } from "../schema/template.js";
import { WRAP_HOOKS } from "../schema/wrap-hooks.js";
import {
  choice,
  DESCRIPTION,
  HAS_EXPRESSION,
  has,
  type JsonSchema,
  list,
  NO_CONTROLS,
  type Optional,
  object,
  reference,
  text,
  whenKey,
} from "./build.js";
import { parameterSchema } from "./parameter-schema.js";
import {
  actionSchema,
  embeddedFileSchema,
  environmentSchema,
  simpleActionSchema,
} from "./script-schema.js";
import { stepSchema } from "./step-schema.js";
import type { EnvironmentTemplate, JobTemplate, TemplateBase } from "./template-types.js";

/** What a template gives as its `specificationVersion`. */
export type SpecificationVersion = (JobTemplate | EnvironmentTemplate)["specificationVersion"];

/**
 * The JSON Schema (draft 7) of one kind of template, or by default of both. It judges the shape
 * alone: expressions, and names that must agree, are for `checkTemplate`.
 */
export function templateSchema(version?: SpecificationVersion): JsonSchema {
  const kinds = { [VERSIONS.job]: "jobTemplate", [VERSIONS.environment]: "environmentTemplate" };
  const offered = Object.entries(kinds).filter(([each]) => (version ?? each) === each);
  requireArgument(offered.length > 0, `The version must be ${Object.keys(kinds).join(" or ")}.`);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Open Job Description template",
    type: "object",
    required: ["specificationVersion"],
    properties: { specificationVersion: versionOf(...offered.map(([each]) => each)) },
    allOf: offered.map(([each, name]) =>
      whenKey("specificationVersion", { const: each }, reference(name)),
    ),
    definitions: {
      jobTemplate: jobTemplate(),
      environmentTemplate: environmentTemplate(),
      parameter: parameterSchema(),
      step: stepSchema(),
      environment: environmentSchema(),
      action: actionSchema(),
      simpleAction: simpleActionSchema(),
      embeddedFile: embeddedFileSchema(),
    },
  };
}

const versionOf = (...versions: string[]): JsonSchema =>
  choice("The kind of template, and the version of the specification.", versions);

const sharedKeys = (mostParameters: number): Optional<TemplateBase> => ({
  $schema: {
    description: "Where an editor finds this schema. It is otherwise ignored.",
    type: "string",
  },
  extensions: {
    ...list("The extensions that this document uses.", choice("An extension.", EXTENSIONS)),
    uniqueItems: true,
  },
  parameterDefinitions: list(
    "The values that whoever submits the job can give.",
    reference("parameter"),
    mostParameters,
  ),
});

const jobTemplate = (): JsonSchema =>
  object<JobTemplate>(
    "A job template.",
    {
      specificationVersion: versionOf(VERSIONS.job),
      name: text("The job's name, a format string.", {
        pattern: NO_CONTROLS,
        ...writtenOutAtMost(512),
      }),
      steps: list("The steps of the job.", reference("step")),
    },
    {
      description: DESCRIPTION,
      jobEnvironments: list(
        "Environments to enter before the tasks of any step, in order.",
        reference("environment"),
      ),
      ...sharedKeys(200),
    },
    extensionRules(),
  );

const environmentTemplate = (): JsonSchema =>
  object<EnvironmentTemplate>(
    "An environment template, which is attached to jobs.",
    {
      specificationVersion: versionOf(VERSIONS.environment),
      environment: reference("environment", "The environment to attach."),
    },
    sharedKeys(50),
    extensionRules(),
  );

/** The length of a format string's result is not known here. */
const writtenOutAtMost = (maxLength: number): JsonSchema => ({
  anyOf: [{ maxLength }, { pattern: HAS_EXPRESSION }],
});

const inside = (properties: Record<string, JsonSchema>): JsonSchema => ({ properties });
const each = (items: JsonSchema): JsonSchema => ({ items });
const lacks = (...keys: readonly string[]): JsonSchema => ({ not: { anyOf: keys.map(has) } });

/** Applies rules to the steps and to the environments, wherever they stand. */
function throughout(step: JsonSchema, environment: JsonSchema): JsonSchema {
  return inside({
    environment,
    jobEnvironments: each(environment),
    steps: each({ allOf: [step, inside({ stepEnvironments: each(environment) })] }),
  });
}

/** The shorter lengths and the fewer keys that hold where an extension is not listed. */
function extensionRules(): JsonSchema {
  const unless = (extension: Extension, ...rules: JsonSchema[]): JsonSchema => ({
    if: {
      required: ["extensions"],
      properties: { extensions: { type: "array", contains: { const: extension } } },
    },
    else: { allOf: rules },
  });
  const short = { maxLength: 64 };
  const shortName = inside({ name: short });
  const file = { ...inside({ name: short, filename: short }), ...lacks("endOfLine") };
  const owner = inside({ name: short, script: inside({ embeddedFiles: each(file) }) });
  const space = inside({ parameterSpace: inside({ taskParameterDefinitions: each(shortName) }) });
  const withoutLet = { ...lacks("let"), ...inside({ script: lacks("let") }) };
  return {
    allOf: [
      unless(
        "FEATURE_BUNDLE_1",
        inside({
          name: writtenOutAtMost(128),
          parameterDefinitions: { maxItems: 50, items: shortName },
        }),
        throughout({ allOf: [owner, space, lacks(...Object.keys(SIMPLE_ACTIONS))] }, owner),
      ),
      unless(
        "EXPR",
        inside({
          parameterDefinitions: each(
            inside({ type: { enum: ["STRING", "PATH", "INT", "FLOAT"] } }),
          ),
        }),
        throughout(withoutLet, withoutLet),
      ),
      unless(
        "TASK_CHUNKING",
        throughout(
          inside({ parameterSpace: inside({ taskParameterDefinitions: each(lacks("chunks")) }) }),
          {},
        ),
      ),
      unless(
        "WRAP_ACTIONS",
        throughout({}, inside({ script: inside({ actions: lacks(...WRAP_HOOKS) }) })),
      ),
    ],
  };
}
