import { STANDARD_NAMES } from "../evaluate/requirements.js";
import { MAX_RANGE_ITEMS, TASK_PARAMETER_TYPES } from "../schema/parameter-space.js";
import { MAX_ATTRIBUTE_VALUES } from "../schema/requirements.js";
import { SIMPLE_ACTIONS } from "../schema/script.js";
import {
  choice,
  DESCRIPTION,
  HAS_EXPRESSION,
  has,
  identifier,
  type JsonSchema,
  list,
  mapping,
  numeric,
  object,
  reference,
  text,
  typeName,
  whenKey,
  whole,
} from "./build.js";
import { bindings, name, stepScript } from "./script-schema.js";
import type {
  AmountSpec,
  AttributeSpec,
  ChunksSpec,
  HostRequirementsSpec,
  ParameterSpaceSpec,
  StepSpec,
  TaskParameterSpec,
} from "./template-types.js";

const ONE_EXPRESSION = whole("\\{\\{[\\s\\S]*\\}\\}");

const chunks = (): JsonSchema =>
  object<ChunksSpec>(
    "How the range of a CHUNK[INT] is divided among tasks.",
    {
      defaultTaskCount: numeric("The most values in one chunk.", "integer", { minimum: 1 }),
      rangeConstraint: choice("Whether a chunk must be consecutive numbers, or may have gaps.", [
        "CONTIGUOUS",
        "NONCONTIGUOUS",
      ]),
    },
    {
      targetRuntimeSeconds: numeric(
        "Above 0, lets a scheduler resize chunks so that each takes about this long.",
        "integer",
        { minimum: 0 },
      ),
    },
  );

function taskParameter(): JsonSchema {
  const rangeOf = (types: readonly string[], range: JsonSchema): JsonSchema =>
    whenKey("type", typeName(types), { properties: { range } });
  return object<TaskParameterSpec>(
    "A parameter that differs from task to task.",
    {
      name: identifier("The name in Task.Param.Name."),
      type: {
        description: "The type of the values. CHUNK[INT] needs TASK_CHUNKING.",
        ...typeName(TASK_PARAMETER_TYPES),
      },
      range: {
        description:
          'A list of values, or for integers a range such as "1-100:2". With EXPR it may be an expression that gives a list.',
        type: ["array", "string"],
        minLength: 1,
        minItems: 1,
        maxItems: MAX_RANGE_ITEMS,
      },
    },
    { chunks: chunks() },
    {
      allOf: [
        rangeOf(["INT", "CHUNK[INT]"], { items: numeric("An integer.", "integer") }),
        rangeOf(["FLOAT"], { items: numeric("A number.", "number"), pattern: ONE_EXPRESSION }),
        rangeOf(["STRING", "PATH"], { items: text("A format string."), pattern: ONE_EXPRESSION }),
        {
          ...whenKey("type", typeName(["CHUNK[INT]"]), has("chunks")),
          else: { not: has("chunks") },
        },
      ],
    },
  );
}

const parameterSpace = (): JsonSchema =>
  object<ParameterSpaceSpec>(
    "The parameters that tell the step's tasks apart. Without it, the step has one task.",
    { taskParameterDefinitions: list("Each parameter, with its values.", taskParameter(), 16) },
    {
      combination: text(
        "How the parameters combine: A * B takes every pair, and (A, B) pairs them in order. The default is the product of all.",
        { maxLength: 1280 },
      ),
    },
  );

function hostRequirements(): JsonSchema {
  const short = { anyOf: [{ maxLength: 100 }, { pattern: HAS_EXPRESSION }] };
  const capability = (kind: keyof typeof STANDARD_NAMES): JsonSchema =>
    text(`The capability: a standard one, or your own such as ${kind}.custom.licence.`, {
      examples: STANDARD_NAMES[kind],
      ...short,
    });
  const values = (description: string): JsonSchema =>
    list(description, text("A value, a format string.", short), MAX_ATTRIBUTE_VALUES);
  const amount = object<AmountSpec>(
    "A quantity that a worker must have.",
    { name: capability("amount") },
    {
      min: numeric("The least that will do.", "number", { minimum: 0 }),
      max: numeric("The most that is of use.", "number", { exclusiveMinimum: 0 }),
    },
    { anyOf: [has("min"), has("max")] },
  );
  const attribute = object<AttributeSpec>(
    "A property that a worker must have.",
    { name: capability("attr") },
    {
      anyOf: values("Values of which the worker must have one."),
      allOf: values("Values of which the worker must have all."),
    },
    { anyOf: [has("anyOf"), has("allOf")] },
  );
  return object<HostRequirementsSpec>(
    "What a worker must have to run the step.",
    {},
    {
      amounts: list("Quantities to reserve.", amount, 50),
      attributes: list("Properties to have.", attribute, 50),
    },
    { anyOf: [has("amounts"), has("attributes")] },
  );
}

export function stepSchema(): JsonSchema {
  const simple = (interpreter: string): JsonSchema =>
    reference(
      "simpleAction",
      `A script for ${interpreter}, in place of \`script\`. This needs FEATURE_BUNDLE_1.`,
    );
  const dependency = mapping(
    "A step to wait for.",
    { dependsOn: name("The name of that step.") },
    {},
  );
  return object<StepSpec>(
    "A part of the job, made of tasks that run the same script.",
    { name: name("A name that no other step has. It is plain text.") },
    {
      description: DESCRIPTION,
      let: bindings(),
      dependencies: list("The steps that must finish before this one starts.", dependency),
      stepEnvironments: list(
        "Environments to enter before this step's tasks, in order.",
        reference("environment"),
      ),
      hostRequirements: hostRequirements(),
      parameterSpace: parameterSpace(),
      script: stepScript(),
      bash: simple("bash"),
      python: simple("Python"),
      node: simple("Node"),
      cmd: simple("cmd.exe"),
      powershell: simple("PowerShell"),
    },
    { oneOf: ["script", ...Object.keys(SIMPLE_ACTIONS)].map(has) },
  );
}
