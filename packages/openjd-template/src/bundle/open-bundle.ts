import { checkOptions } from "../api/arguments.js";
import type { CheckOptions } from "../api/options.js";
import { Reporter, requireArgument } from "../common/diagnostics.js";
import { Source } from "../common/source.js";
import { type Bundle, type BundleFile, stemMeantBy } from "./files.js";
import { nodesFor } from "./stored-values.js";
import { type FileValues, readValuesFiles } from "./values-file.js";

/** What a bundle's job is made from, besides the bundle. `parameters` win over its own values. */
export interface BundleOptions extends Omit<CheckOptions, "fileName" | "templateDirectory"> {
  /**
   * More files of values, each of which wins over the bundle's own and over earlier ones. A file
   * has the form of `parameter_values`, or is a plain mapping of names to values.
   */
  readonly valuesFiles?: readonly BundleFile[] | undefined;
}

export interface OpenBundle {
  /** Has the problems of every file but the template. More come when the values are bound. */
  readonly reporter: Reporter;
  readonly settings: FileValues["settings"];
  /** The options with which the template gives the bundle's job. */
  readonly options: CheckOptions;
}

/** Reads a bundle's values, which is what checking it, creating its job and summing it up share. */
export function openBundle(bundle: Bundle, options: BundleOptions): OpenBundle {
  checkOptions(options);
  const { valuesFiles = [], parameters = {}, ...rest } = options;
  checkArguments(bundle, valuesFiles);
  const { directory, template, parameterValues, misnamedFiles = [] } = bundle;
  const reporter = new Reporter(options.ignoreWarnings);
  for (const fileName of misnamedFiles) {
    const stem = stemMeantBy(fileName);
    const message = `This file is not read. A bundle's must be called ${stem}.yaml or ${stem}.json.`;
    reporter.warn("ignored-value", message, new Source("", fileName).place(0));
  }
  const { entries, settings } = readValuesFiles(parameterValues, valuesFiles, reporter);
  const given = new Map(Object.entries(parameters));
  const used = entries.filter(({ name }) => given.get(name.text) === undefined);
  const folders = { bundle: directory, current: options.currentDirectory };
  return {
    reporter,
    settings,
    options: {
      ...rest,
      parameters,
      fileName: template.fileName,
      templateDirectory: directory,
      storedValues: (declared) => nodesFor(used, declared, folders, reporter),
    },
  };
}

function checkArguments(bundle: Bundle, valuesFiles: readonly BundleFile[]): void {
  const isFile = (file: BundleFile | undefined): boolean =>
    typeof file?.text === "string" && typeof file.fileName === "string";
  requireArgument(
    isFile(bundle?.template) &&
      [bundle.parameterValues, bundle.assetReferences].every((file) => !file || isFile(file)),
    "A bundle must be what bundleOf or readBundle gives: each of its files is { fileName, text }.",
  );
  requireArgument(
    Array.isArray(valuesFiles) && valuesFiles.every(isFile),
    "`valuesFiles` must be an array of { fileName, text }.",
  );
}
