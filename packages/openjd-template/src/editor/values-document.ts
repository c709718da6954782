import { sourceOf } from "../api/arguments.js";
import { checkBundle } from "../bundle/check-bundle.js";
import { SETTING_PREFIX, SETTINGS } from "../bundle/settings.js";
import { type Diagnostic, requireArgument, type Span } from "../common/diagnostics.js";
import { quote } from "../common/wording.js";
import type { Node, ScalarNode } from "../document/nodes.js";
import { allowedValuesOf, type Choice, completeSlot, namesOf } from "./complete-structure.js";
import type { Schema } from "./json-schema-guide.js";
import { refuse } from "./rename.js";
import { replaceInside } from "./spelling.js";
import { definitionDoc } from "./symbol-docs.js";
import { checkOffset, TemplateDocument } from "./template-document.js";
import { itemsAt, type Level, readTree, spanInside, stringAt, type Tree, touches } from "./tree.js";
import type { Completions, Hover, Name, RenameResult } from "./types.js";

const SCHEMA: Schema = {
  properties: {
    parameterValues: {
      description: "The values that this bundle gives to the job's parameters.",
      type: "array",
      items: {
        required: ["name", "value"],
        properties: {
          name: { description: "The name of a parameter, or of a `deadline:` setting." },
          value: { description: "The value, which wins over the parameter's default." },
        },
      },
    },
  },
};

const SETTING_CHOICES = [...SETTINGS].map(([key, { description }]) => ({
  value: SETTING_PREFIX + key,
  doc: description,
}));

/**
 * One version of a job bundle's `parameter_values` file, read beside the bundle's template. Like a
 * `TemplateDocument`, it may be half typed, and its offsets count UTF-16 units.
 */
export class ValuesDocument {
  /** The text that it was made from. */
  readonly text: string;
  readonly #template: TemplateDocument;
  #tree: Tree | undefined;

  /** Throws a `TemplateError` for an argument of the wrong kind, and never for what a text says. */
  constructor(text: string, template: TemplateDocument) {
    requireArgument(
      template instanceof TemplateDocument,
      "The template must be a TemplateDocument, from this copy of the package.",
    );
    this.text = sourceOf(text, undefined).text;
    this.#template = template;
  }

  /**
   * The problems of this file, with their fixes. Its values are compared with their parameters
   * only while the template has no errors. A parameter that has no value is no problem.
   */
  diagnostics(): readonly Diagnostic[] {
    const { dialect, ignoreWarnings } = this.#template.options;
    const parameterValues = { fileName: "parameter_values", text: this.text };
    const template = { fileName: "template", text: this.#template.text };
    return checkBundle({ template, parameterValues }, { dialect, ignoreWarnings })
      .diagnostics.filter(({ fileName }) => fileName === parameterValues.fileName)
      .map((each) => ({ ...each, fileName: undefined }));
  }

  /** The keys, the names of parameters and settings, or the allowed values that fit an offset. */
  complete(offset: number): Completions {
    checkOffset(offset, this.text);
    return completeSlot(this.text, offset, SCHEMA, (path) => this.#choicesAt(path));
  }

  /** What the template says of the parameter that is named at an offset, or what a setting does. */
  hover(offset: number): Hover | undefined {
    const node = this.#nameNodeAt(offset);
    if (!node) return undefined;
    const owner = this.#parameter(node.text);
    const doc = owner
      ? definitionDoc({ kind: "parameter", owner })
      : SETTING_CHOICES.find(({ value }) => value === node.text)?.doc;
    return doc ? { span: spanInside(node), name: node.text, doc } : undefined;
  }

  /** The name at an offset, if it is one of the template's parameters. */
  nameAt(offset: number): Name | undefined {
    const node = this.#nameNodeAt(offset);
    if (!node || !this.#parameter(node.text)) return undefined;
    return { name: node.text, kind: "parameter", span: spanInside(node) };
  }

  /** Where the parameter that is named at an offset is defined, in the text of the template. */
  definition(offset: number): Span | undefined {
    const name = stringAt(this.#parameter(this.#nameNodeAt(offset)?.text), "name");
    return name && spanInside(name);
  }

  /** Each place in this file where a parameter is named. */
  spansOf(name: string): Span[] {
    return this.#nodesNaming(name).map((node) => spanInside(node));
  }

  /** The edits that keep this file's values with a parameter that the template is renaming. */
  followRename(name: string, newName: string): RenameResult {
    if (!this.#read().isSound) {
      const message =
        "Mend the syntax of the bundle's values file first, since it could hide the name.";
      return refuse("syntax", message);
    }
    if (newName !== name && this.#nodesNaming(newName).length > 0) {
      const message = `The bundle's values file has a value for ${quote(newName)} already. Remove that one, or choose another name.`;
      return refuse("duplicate-name", message);
    }
    const nodes = this.#nodesNaming(name);
    return { ok: true, edits: nodes.map((node) => replaceInside(node, spanInside(node), newName)) };
  }

  #choicesAt(path: readonly Level[]): Choice[] {
    const [top, , field] = path;
    if (top?.key !== "parameterValues" || path.length !== 3) return [];
    if (field?.key === "name") {
      const taken = new Set(namesIn(top.parent).map(({ text }) => text));
      const all = [...namesOf("parameter", this.#parameters), ...SETTING_CHOICES];
      return all.filter(({ value }) => !taken.has(`${value}`));
    }
    const name = field?.key === "value" ? stringAt(field.parent, "name")?.text : undefined;
    if (!name?.startsWith(SETTING_PREFIX)) return allowedValuesOf(this.#parameter(name));
    const { allowedValues = [] } = SETTINGS.get(name.slice(SETTING_PREFIX.length)) ?? {};
    return allowedValues.map((value) => ({ value: `${value}` }));
  }

  get #parameters(): readonly Node[] {
    return itemsAt(this.#template.tree.root, "parameterDefinitions");
  }

  #parameter(name: string | undefined): Node | undefined {
    if (name === undefined) return undefined;
    return this.#parameters.find((each) => stringAt(each, "name")?.text === name);
  }

  #nameNodeAt(offset: number): ScalarNode | undefined {
    checkOffset(offset, this.text);
    return namesIn(this.#read().root).find((node) => touches(node, offset));
  }

  /** One node for each place, though an alias repeats it. */
  #nodesNaming(name: string): ScalarNode[] {
    const nodes = namesIn(this.#read().root).filter(({ text }) => text === name);
    return [...new Map(nodes.map((node) => [node.start, node])).values()];
  }

  #read(): Tree {
    this.#tree ??= readTree(this.text);
    return this.#tree;
  }
}

function namesIn(root: Node | undefined): ScalarNode[] {
  return itemsAt(root, "parameterValues").flatMap((entry) => stringAt(entry, "name") ?? []);
}
