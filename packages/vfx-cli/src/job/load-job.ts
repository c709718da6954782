// From a command's argument and flags to what the library takes.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import {
  type Bundle,
  type BundleFile,
  type BundleOptions,
  checkTemplate,
  createBundleJob,
  type Host,
  type Job,
  namesInValuesFile,
  parsePathMappingRules,
  type Template,
  TemplateError,
} from "@org/openjd-template";
import { UsageError } from "../io/exit.js";
import { isFileUrl } from "../io/file-url.js";
import { expandGlobs } from "../io/glob.js";
import { printMessage } from "../io/output.js";
import { printDiagnostics } from "./diagnostics.js";
import { type JobFlags, OWN_FORMAT, type SessionFlags } from "./flags.js";
import type { Inputs } from "./inputs.js";

/** Creates the job of a template or a bundle. Warnings about its values go to standard error. */
export async function loadJob(
  file: string,
  flags: SessionFlags,
  inputs: Inputs,
  host: Host = {},
): Promise<Job> {
  const options = await readJobOptions(flags, inputs);
  return createBundleJob(await readJob(file, options, inputs), {
    ...options,
    host: { ...(await readHost(flags, inputs)), ...host },
    // How the client would treat a path does not bear on this job.
    ignoreWarnings: ["relative-path"],
    onWarning: (warning) => printDiagnostics([warning], inputs),
  });
}

/** A bundle's folder, or a template as a bundle that has no other file. */
export async function readJob(
  argument: string,
  { valuesFiles }: BundleOptions,
  inputs: Inputs,
): Promise<Bundle> {
  const [file = argument, second, ...more] = await expandGlobs([argument]);
  if (second) {
    const matches = `${file}, ${second}${more.length ? ", …" : ""}`;
    throw new UsageError(`this command takes one job, but ${argument} fits several: ${matches}.`);
  }
  const bundle = await inputs.readBundle(file);
  if (bundle) return bundle;
  const template = await inputs.read(file);
  if (!valuesFiles?.length) remarkOnValuesBeside(file);
  return { template, directory: directoryOf(file) };
}

/** Defaults would stand in for the bundle's values without a word. */
function remarkOnValuesBeside(file: string): void {
  if (!/^template\.(?:yaml|json)$/.test(basename(file))) return;
  const folder = dirname(file);
  const values = ["yaml", "json"]
    .map((suffix) => join(folder, `parameter_values.${suffix}`))
    .find((path) => existsSync(path));
  if (values) printMessage([`note: ${values} is not read. To use it, name the folder ${folder}.`]);
}

export function directoryOf(file: string): string {
  return dirname(resolve(file));
}

/** `parameters` is left out unless there is a `-p` or an `--env`. */
export async function readJobOptions(flags: JobFlags, inputs: Inputs): Promise<BundleOptions> {
  const { jobParam, env, dialect, extensions } = flags;
  const options = { dialect, extensions, currentDirectory: process.cwd() };
  if (!jobParam && !env) return options;
  return {
    ...options,
    ...(await readValues(jobParam ?? [], inputs)),
    environments: await readEnvironments(flags, inputs),
  };
}

async function readValues(
  given: readonly string[],
  inputs: Inputs,
): Promise<Pick<BundleOptions, "parameters" | "valuesFiles">> {
  const parameters = new Map<string, string>();
  const valuesFiles: BundleFile[] = [];
  for (const argument of given) {
    const [, name, value = ""] = /^(?!\s*\{)([^=]+)=(.*)$/s.exec(argument) ?? [];
    if (name && !isFileUrl(argument)) {
      parameters.set(name, value);
      continue;
    }
    const file = await inputs.readDocument("--job-param", argument);
    valuesFiles.push(file);
    // The last -p wins, whatever its form.
    for (const each of namesInValuesFile(file)) parameters.delete(each);
  }
  return { parameters: Object.fromEntries(parameters), valuesFiles };
}

async function readEnvironments(
  { env = [], dialect }: JobFlags,
  inputs: Inputs,
): Promise<Template[]> {
  const environments: Template[] = [];
  for (const path of await expandGlobs(env)) {
    const { text, fileName } = await inputs.read(path);
    const { template, diagnostics } = checkTemplate(text, { fileName, dialect });
    if (!template) {
      throw new TemplateError(diagnostics.filter(({ severity }) => severity === "error"));
    }
    environments.push(template);
  }
  return environments;
}

/** Without `--path-format`, a step that requires no system is resolved as for this machine. */
export async function readHost(
  { pathFormat, pathMappingRules: rules }: Pick<SessionFlags, "pathFormat" | "pathMappingRules">,
  inputs: Inputs,
): Promise<Host> {
  const host = { pathFormat, defaultPathFormat: OWN_FORMAT } as const;
  if (rules === undefined) return host;
  const { text, fileName } = await inputs.readDocument("--path-mapping-rules", rules);
  return { ...host, pathMappingRules: parsePathMappingRules(text, fileName) };
}
