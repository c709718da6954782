// Asks a JSON Schema what may stand at a place. It follows only what guides an author: the schema's
// structure, and its choices among shapes by a fixed value such as a parameter's `type`.
import { type Node, scalarOf } from "../document/nodes.js";
import { templateSchema } from "../json-schema/template-schema.js";
import { type Level, valueAt } from "./tree.js";

/** The keywords of JSON Schema that are read here. */
export interface Schema {
  readonly $ref?: string;
  readonly definitions?: Readonly<Record<string, Schema>>;
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly examples?: readonly unknown[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly required?: readonly string[];
  readonly items?: Schema;
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly if?: Schema;
  readonly then?: Schema;
}

let built: Schema | undefined;

/** The schema of templates, which is built when it is first needed. */
export function schemaOfTemplates(): Schema {
  built ??= templateSchema() as Schema;
  return built;
}

/** What a schema says of one place in a document. */
export class Guide {
  readonly #root: Schema;
  /** All the schemas that hold at the place, or that may. */
  readonly #schemas: readonly Schema[];

  private constructor(root: Schema, schemas: readonly Schema[]) {
    this.#root = root;
    this.#schemas = schemas;
  }

  /** The guide to the value at the end of a path. */
  static at(root: Schema, path: readonly Level[]): Guide {
    let guide = new Guide(root, [root]);
    for (const { parent, key } of path) guide = guide.#member(guide.#expand(parent), key);
    return guide;
  }

  /** The keys that a mapping may have, given the values that it has already. */
  keys(map: Node): { key: string; isRequired: boolean; guide: Guide }[] {
    const schemas = this.#expand(map);
    const keys = new Set(schemas.flatMap(({ properties = {} }) => Object.keys(properties)));
    return [...keys].map((key) => ({
      key,
      isRequired: schemas.some(({ required }) => required?.includes(key)),
      guide: this.#member(schemas, key),
    }));
  }

  /** The fixed values that may stand here, or the usual ones among free values. */
  values(): (string | boolean)[] {
    const schemas = this.#expand();
    if (typesOf(schemas).join() === "boolean") return [true, false];
    const values = schemas.flatMap((schema) => schema.enum ?? schema.examples ?? []);
    return [...new Set(values.filter((value) => typeof value === "string"))];
  }

  get description(): string | undefined {
    return this.#expand().find(({ description }) => description)?.description;
  }

  /** Whether the value is always a list or a mapping. */
  get isCollection(): boolean {
    const types = typesOf(this.#expand());
    return types.length > 0 && types.every((type) => type === "array" || type === "object");
  }

  #member(schemas: readonly Schema[], key: string | number): Guide {
    const members = schemas.flatMap(({ items, properties = {}, additionalProperties }) => {
      if (typeof key === "number") return items ?? [];
      if (Object.hasOwn(properties, key)) return properties[key] ?? [];
      return typeof additionalProperties === "object" ? additionalProperties : [];
    });
    return new Guide(this.#root, members);
  }

  /** The schemas with all that they refer to or combine, and the branches that a node's values pick. */
  #expand(node?: Node): Schema[] {
    const found = new Set(this.#schemas);
    // A set's loop also visits what is added while it runs.
    for (const { $ref, allOf = [], anyOf = [], if: condition, then } of found) {
      const referred = $ref && this.#root.definitions?.[$ref.replace("#/definitions/", "")];
      // "At least one of these keys" makes none of them required.
      const alternatives = anyOf.filter(({ required }) => !required);
      const branch = condition && picks(node, condition) && then;
      for (const each of [referred, ...allOf, ...alternatives, branch]) if (each) found.add(each);
    }
    return [...found];
  }
}

/** Whether a mapping meets a condition of the form "this key has one of these values". */
function picks(node: Node | undefined, { properties = {} }: Schema): boolean {
  return Object.entries(properties).some(([key, wanted]) => {
    const value = scalarOf(valueAt(node, key));
    const choices = [wanted, ...(wanted.anyOf ?? [])].flatMap((each) => each.enum ?? each.const);
    // The case of a type is free with EXPR, and a wrong case is no reason to stop guiding.
    return (
      typeof value === "string" && [value, value.toUpperCase()].some((it) => choices.includes(it))
    );
  });
}

/** Without null, which only stands for a key that is left out. */
function typesOf(schemas: readonly Schema[]): string[] {
  return [...new Set(schemas.flatMap(({ type = [] }) => type))].filter((type) => type !== "null");
}
