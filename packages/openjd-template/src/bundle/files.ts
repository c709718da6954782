// Which files of a folder make a job bundle.
import { errorAt, type TemplateError } from "../common/diagnostics.js";
import { Source } from "../common/source.js";
import { listOf, nearest } from "../common/wording.js";

/** One file of a bundle. */
export interface BundleFile {
  /** The name that its diagnostics carry. */
  readonly fileName: string;
  /** Its text. */
  readonly text: string;
}

/** A job bundle as plain data: the texts of its files, which nothing has checked yet. */
export interface Bundle {
  /** The folder that its relative paths are joined to. Without it they stay relative. */
  readonly directory?: string | undefined;
  /** The job template. */
  readonly template: BundleFile;
  /** The file of parameter values, if there is one. */
  readonly parameterValues?: BundleFile | undefined;
  /** The file that lists inputs and outputs, if there is one. */
  readonly assetReferences?: BundleFile | undefined;
  /** Files that are not read although their names come close, such as `parameter_values.yml`. */
  readonly misnamedFiles?: readonly string[] | undefined;
}

const STEMS = ["template", "parameter_values", "asset_references"] as const;
type Stem = (typeof STEMS)[number];

const namesOf = (stem: Stem): string[] => [`${stem}.yaml`, `${stem}.json`];

/** The names of the files that a bundle can have. No other file of its folder needs reading. */
export const BUNDLE_FILE_NAMES: readonly string[] = STEMS.flatMap(namesOf);

/** Where the files of a bundle came from. */
export interface BundleFolder {
  /** The folder that its relative paths are joined to. Without it they stay relative. */
  readonly directory?: string | undefined;
  /** What stands before each file's name in diagnostics, such as `jobs/sh010/`. */
  readonly prefix?: string | undefined;
}

/**
 * Picks a bundle's files from the texts of a folder, by name. A file that is not among
 * `BUNDLE_FILE_NAMES` needs no text, and its name only helps to explain a mistake. Throws a
 * `TemplateError` if there is no template, or if a file is there as both YAML and JSON.
 */
export function bundleOf(
  files: Readonly<Record<string, string | undefined>>,
  { directory, prefix = "" }: BundleFolder = {},
): Bundle {
  const others = Object.keys(files).filter((name) => !BUNDLE_FILE_NAMES.includes(name));
  const folder = prefix || directory;
  const pick = (stem: Stem): BundleFile | undefined => {
    const [first, second] = namesOf(stem).flatMap((name) => {
      const text = files[name];
      return text === undefined ? [] : { fileName: prefix + name, text };
    });
    if (!second) return first;
    const message = `This folder has both ${listOf(namesOf(stem), "and")}, and a bundle can have only one of them. Remove one.`;
    throw errorAbout(folder, "not-a-bundle", message);
  };
  const [template, parameterValues, assetReferences] = STEMS.map(pick);
  if (!template) {
    const message = `This folder is not a job bundle, because it has no template.yaml or template.json.${adviceOn(others)}`;
    throw errorAbout(folder, "not-a-bundle", message);
  }
  const misnamedFiles = others
    .filter((name) => {
      const stem = stemMeantBy(name);
      if (stem === "parameter_values") return !parameterValues;
      return stem === "asset_references" && !assetReferences;
    })
    .map((name) => prefix + name);
  return { directory, template, parameterValues, assetReferences, misnamedFiles };
}

/** The file of a bundle that a name such as `Template.yml` or `template.yaml.txt` was meant for. */
export function stemMeantBy(path: string): string | undefined {
  const stem = /([^\\/.]+)\.(?:ya?ml|json)(?:\.txt)?$/i.exec(path.slice(-100))?.[1]?.toLowerCase();
  return stem && (STEMS.find((each) => each === stem) ?? nearest(stem, STEMS));
}

function adviceOn(names: readonly string[]): string {
  const misnamed = names.find((name) => stemMeantBy(name) === "template");
  if (misnamed) return ` Rename ${misnamed}, which is not looked for.`;
  const documents = names.filter((name) => /\.(?:ya?ml|json)$/i.test(name) && !stemMeantBy(name));
  return documents.length
    ? ` If ${listOf(documents.toSorted(), "or")} is a template, name that file instead.`
    : "";
}

/** An error about a whole file or folder, which has no line to point at. */
export function errorAbout(name: string | undefined, code: string, message: string): TemplateError {
  return errorAt(code, message, new Source("", name).place(0));
}
