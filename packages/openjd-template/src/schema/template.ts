import type { Dialect } from "@org/openjd-expr";
import type { Reporter } from "../common/diagnostics.js";
import type { Source } from "../common/source.js";
import { listOf, nearest } from "../common/wording.js";
import { changeTo } from "../document/fixes.js";
import { headOf, mustBe, type Node, scalarOf } from "../document/nodes.js";
import { readDocument } from "../document/read-document.js";
import { warnOfYamlDifferences } from "../document/yaml-1-1.js";
import { readField } from "./fields.js";
import type { TemplateModel } from "./model.js";
import { readParameters } from "./parameters.js";
import { mustBeOneOf, Reader } from "./reader.js";
import { readEnvironment, readEnvironments } from "./script.js";
import { readSteps } from "./steps.js";
import { ANY_CONTROL, DESCRIPTION } from "./text-rules.js";
import { checkWrappers, WRAP } from "./wrap-hooks.js";

/** The extensions that a template may list. */
export const EXTENSIONS = [
  "EXPR",
  "FEATURE_BUNDLE_1",
  "TASK_CHUNKING",
  "REDACTED_ENV_VARS",
  "WRAP_ACTIONS",
] as const;

/** The name of an extension that a template may list. */
export type Extension = (typeof EXTENSIONS)[number];

export const VERSIONS = { job: "jobtemplate-2023-09", environment: "environment-2023-09" } as const;
const SHARED_KEYS = ["extensions", "parameterDefinitions", "$schema"] as const;
const SHAPES = {
  job: {
    noun: "a job template",
    required: ["specificationVersion", "name", "steps"],
    optional: ["description", "jobEnvironments", ...SHARED_KEYS],
  },
  environment: {
    noun: "an environment template",
    required: ["specificationVersion", "environment"],
    optional: SHARED_KEYS,
  },
} as const;

type Key = (typeof SHAPES)[keyof typeof SHAPES]["required" | "optional"][number];

/** Reads a template and checks all that needs no evaluation. `guess` is as in `readDocument`. */
export function readTemplate(
  source: Source,
  dialect: Dialect | undefined,
  reporter: Reporter,
  guess = false,
): TemplateModel | undefined {
  const root = readDocument(source, "The template", reporter.error, guess);
  return root && readModel(root, dialect, reporter);
}

/** `readTemplate` for a document that is already read. */
export function readModel(
  root: Node,
  dialect: Dialect | undefined,
  reporter: Reporter,
): TemplateModel | undefined {
  const reader = new Reader(reporter, dialect, root.kind === "map" ? root : undefined);
  const kind = kindOf(root);
  if (!kind || root.kind !== "map") {
    const start = `specificationVersion: ${VERSIONS.job}`;
    const problem = root.kind === "map" ? "This is not a template." : mustBe(root, "a mapping");
    return reader.refuse(
      "not-a-template",
      `${problem} A job template starts with ${start}.`,
      headOf(root),
    );
  }
  const values = reader.object<Key>(root, SHAPES[kind]) ?? {};
  reader.oneOf(values.specificationVersion, [VERSIONS[kind]]);
  reader.string(values.$schema);
  if (!readExtensions(reader, values.extensions)) return undefined;
  const name = readField(reader, values.name, { controls: ANY_CONTROL });
  const description = reader.text(values.description, DESCRIPTION);
  const parameters = readParameters(reader, values.parameterDefinitions, kind);
  const environment = readEnvironment(reader, values.environment);
  const environments = environment
    ? [environment]
    : readEnvironments(reader, values.jobEnvironments);
  const steps = readSteps(reader, values.steps, environments);
  checkWrappers(environments, steps, reader.error);
  warnOfYamlDifferences(root, reporter);
  if (reader.isPastLimits) return undefined;
  const { extensions, boundNames, unreadable } = reader;
  const place = headOf(root);
  return {
    kind,
    root,
    place,
    dialect,
    extensions,
    name,
    description,
    parameters,
    environments,
    steps,
    boundNames,
    unreadable,
  };
}

/** Goes by the keys first, so that a wrong version is one error and not one for each key. */
function kindOf(root: Node): TemplateModel["kind"] | undefined {
  if (root.kind !== "map") return undefined;
  const { entries } = root;
  if (entries.has("steps") !== entries.has("environment")) {
    return entries.has("steps") ? "job" : "environment";
  }
  const version = scalarOf(entries.get("specificationVersion")?.value);
  if (version === undefined && !entries.has("steps")) return undefined;
  return version === VERSIONS.environment ? "environment" : "job";
}

/** False if an extension is not supported: its keys and symbols would each be a false error. */
function readExtensions(reader: Reader, node: Node | undefined): boolean {
  const items = reader.list(node);
  reader.unique(items);
  // `extensions: EXPR` is wrong, but says what was meant.
  const lone = scalarOf(node);
  if (typeof lone === "string") reader.extensions.add(lone);
  let isSupported = true;
  for (const item of items) {
    const name = reader.string(item)?.text;
    if (name === undefined || reader.reporter.isFull) continue;
    if (name === "ENV_PARAMS") {
      const message = `The ${name} extension is only a draft, and is not supported. ${listOf(EXTENSIONS, "and")} are.`;
      reader.error("unsupported-extension", message, item);
      isSupported = false;
    } else if (EXTENSIONS.some((each) => each === name)) {
      reader.extensions.add(name);
    } else {
      const meant = nearest(name, EXTENSIONS);
      const message = mustBeOneOf(item, EXTENSIONS);
      reader.error("unsupported-extension", message, item, changeTo(item, meant));
      reader.extensions.add(meant ?? name);
    }
  }
  const wrap = items.find((item) => scalarOf(item) === WRAP);
  if (wrap) reader.needs("EXPR", WRAP, wrap);
  return isSupported;
}
