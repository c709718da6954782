// Callers without TypeScript can pass anything, and should hear what was wrong with it.

import { requireArgument } from "../common/diagnostics.js";
import { Source } from "../common/source.js";
import { listOf, shorten } from "../common/wording.js";
import { isPlainObject, writeJson } from "../document/write-json.js";
import { checkHost } from "../job/host.js";
import type { TemplateModel } from "../schema/model.js";
import { EXTENSIONS } from "../schema/template.js";
import type { CheckOptions } from "./options.js";
import { isTemplate, modelOf } from "./template.js";

export function sourceOf(text: string, fileName: string | undefined): Source {
  requireArgument(typeof text === "string", "The text must be a string. Decode a file first.");
  return new Source(text, fileName);
}

/** The text of a template that is given as text or as an object. */
export function templateSource(template: unknown, fileName: string | undefined): Source {
  if (typeof template === "string") return new Source(template, fileName);
  requireArgument(
    isPlainObject(template),
    "The template must be text or a plain object. Decode a file first.",
  );
  return new Source(writeJson(template), fileName);
}

const OPTION_NAMES: Record<keyof CheckOptions, true> = {
  parameters: true,
  environments: true,
  templateDirectory: true,
  currentDirectory: true,
  host: true,
  storedValues: true,
  allowsMissing: true,
  dialect: true,
  fileName: true,
  extensions: true,
  limits: true,
  ignoreWarnings: true,
  tryTasks: true,
};
const LIMIT_NAMES = ["steps", "tasks", "tasksPerStep", "characters", "operations", "memory"];

export function checkOptions(options: CheckOptions): void {
  requireArgument(
    typeof options === "object" && options !== null,
    "The options must be an object.",
  );
  const {
    dialect = "2026-02",
    parameters = {},
    environments = [],
    ignoreWarnings = [],
    extensions = [],
    limits = {},
  } = options;
  requireArgument(
    ["2026-02", "2026-12"].includes(dialect),
    'The dialect must be "2026-02" or "2026-12".',
  );
  requireArgument(
    [options.templateDirectory, options.currentDirectory].every(
      (folder = "") => typeof folder === "string",
    ),
    "A directory must be a string.",
  );
  requireArgument(
    Object.prototype.toString.call(parameters) === "[object Object]",
    "`parameters` must be a plain object of values by name.",
  );
  requireArgument(Array.isArray(ignoreWarnings), "`ignoreWarnings` must be an array of codes.");
  requireArgument(
    Array.isArray(environments) && environments.every(isTemplate),
    "`environments` must be an array of templates from checkTemplate.",
  );
  for (const environment of environments) modelOf(environment);
  requireArgument(
    Array.isArray(extensions) && extensions.every((name) => EXTENSIONS.includes(name)),
    `\`extensions\` must be an array of names among ${listOf(EXTENSIONS, "and")}.`,
  );
  requireArgument(isPlainObject(limits), "`limits` must be a plain object.");
  for (const [name, limit = Infinity] of Object.entries(limits)) {
    requireArgument(
      LIMIT_NAMES.includes(name),
      `There is no limit ${shorten(name)}. There is ${listOf(LIMIT_NAMES, "and")}.`,
    );
    requireArgument(
      limit === Infinity || (Number.isInteger(limit) && limit > 0),
      `The limit ${name} must be a whole number above 0.`,
    );
  }
  checkHost(options.host ?? {});
}

/** A value that stands among the options would be ignored, and the job would take the default. */
export function refuseMisplacedValues(model: TemplateModel, options: CheckOptions): void {
  const models = [model, ...(options.environments ?? []).map(modelOf)];
  const names = new Set(models.flatMap(({ parameters }) => parameters.map(({ name }) => name)));
  for (const [name, value] of Object.entries(options)) {
    const isPlaced =
      Object.hasOwn(OPTION_NAMES, name) || Object.hasOwn(options.parameters ?? {}, name);
    requireArgument(
      isPlaced || value === undefined || !names.has(name),
      `${name} is a parameter of the template, not an option. Write { parameters: { ${name}: … } }.`,
    );
  }
}
