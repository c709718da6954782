// Files of parameter values, as far as they can be read without the template.
import { sourceOf } from "../api/arguments.js";
import { readValueMapping } from "../api/input-files.js";
import { Reporter } from "../common/diagnostics.js";
import { shorten } from "../common/wording.js";
import { headOf, mustBe, type Node, type ScalarNode, scalarOf } from "../document/nodes.js";
import { readDocument } from "../document/read-document.js";
import { Reader } from "../schema/reader.js";
import { type BundleFile, stemMeantBy } from "./files.js";
import { readSetting, SETTING_PREFIX } from "./settings.js";

const LIST_KEY = "parameterValues";

export interface Entry {
  readonly name: ScalarNode;
  readonly value: Node;
  /** A bundle lists names and values. `openjd run` takes a plain mapping, with other rules. */
  readonly form: "bundle" | "mapping";
}

export interface FileValues {
  /** The last entry for each name that could be a parameter's. */
  readonly entries: readonly Entry[];
  /** The scheduler's settings, by their whole names. */
  readonly settings: Readonly<Record<string, string | number>>;
}

/** Reads a bundle's own values, and then other files of either form. The later ones win. */
export function readValuesFiles(
  own: BundleFile | undefined,
  others: readonly BundleFile[],
  reporter: Reporter,
): FileValues {
  const all = [
    ...(own ? readBundleForm(rootOf(own, reporter), reporter) : []),
    ...others.flatMap((file) => readEitherForm(file, reporter)),
  ];
  const entries: Entry[] = [];
  const settings: Record<string, string | number> = {};
  for (const [name, entry] of new Map(all.map((each) => [each.name.text, each]))) {
    if (entry.form === "mapping" || !name.includes(":")) {
      entries.push(entry);
    } else if (name.startsWith(SETTING_PREFIX)) {
      // Any other prefix is another application's.
      const setting = readSetting(entry.name, entry.value, reporter);
      if (setting !== undefined) settings[name] = setting;
    }
  }
  return { entries, settings };
}

/**
 * The names that one of `BundleOptions.valuesFiles` gives values for. Throws a `TemplateError` if
 * the file has neither form.
 */
export function namesInValuesFile(file: BundleFile): string[] {
  const reporter = new Reporter();
  const entries = readEitherForm(file, reporter);
  reporter.throwErrors();
  return entries.map(({ name }) => name.text);
}

function rootOf({ text, fileName }: BundleFile, reporter: Reporter): Node | undefined {
  return readDocument(sourceOf(text, fileName), "The parameter values", reporter.error);
}

function readEitherForm(file: BundleFile, reporter: Reporter): Entry[] {
  const root = rootOf(file, reporter);
  if (root && hasBundleForm(root, file.fileName)) return readBundleForm(root, reporter);
  return readValueMapping(root, reporter).map(({ key, value }) => entryOf(key, value, "mapping"));
}

function hasBundleForm(root: Node, fileName: string): boolean {
  if (isEmpty(root)) return stemMeantBy(fileName) === "parameter_values";
  const list = valueAt(root, LIST_KEY);
  if (!list) return false;
  // A plain mapping could give a value for a parameter that happens to have this name.
  if (list.kind === "scalar") return isEmpty(list);
  return list.kind === "map" || !list.items.length || list.items.some(({ kind }) => kind === "map");
}

function entryOf(name: ScalarNode, value: Node, form: Entry["form"]): Entry {
  return { name, value: { ...value, label: `The value of ${shorten(name.text)}` }, form };
}

export const isEmpty = (node: Node): boolean => scalarOf(node) === null;

function valueAt(node: Node | undefined, key: string): Node | undefined {
  return node?.kind === "map" ? node.entries.get(key)?.value : undefined;
}

function readBundleForm(root: Node | undefined, reporter: Reporter): Entry[] {
  if (!root || isEmpty(root)) return [];
  if (root.kind !== "map") {
    reporter.error("wrong-type", mustBe(root, `a mapping with the key ${LIST_KEY}`), root);
    return [];
  }
  const list = valueAt(root, LIST_KEY);
  if (!list && root.entries.size) {
    const message = `This file has no \`${LIST_KEY}\`, so all of it is ignored. Write ${LIST_KEY}: with a list of name and value pairs under it.`;
    reporter.warn("ignored-value", message, headOf(root));
  }
  if (!list || isEmpty(list)) return [];
  if (list.kind !== "list") {
    const message = mustBe(list, "a list whose items each have a name and a value");
    reporter.error("wrong-type", message, headOf(list));
    return [];
  }
  const reader = new Reader(reporter, undefined);
  return list.items.flatMap((item) => readEntry(item, reader) ?? []);
}

function readEntry(item: Node, reader: Reader): Entry | undefined {
  if (item.kind !== "map") {
    return reader.refuse("wrong-type", mustBe(item, "a mapping with a name and a value"), item);
  }
  const written = valueAt(item, "name");
  if (!written) {
    const message = "This entry has no `name`. Write each entry as { name: NAME, value: VALUE }.";
    return reader.refuse("missing-key", message, headOf(item));
  }
  const name = reader.string(written);
  if (!name) return undefined;
  const value = valueAt(item, "value");
  if (!value || isEmpty(value)) {
    const message = `The entry for ${shorten(name.text)} has no \`value\`. For empty text, write value: "".`;
    return reader.refuse("missing-key", message, item.entries.get("value")?.key ?? name);
  }
  return entryOf(name, value, "bundle");
}
