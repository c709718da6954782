// Small makers of JSON Schema (draft 7). Each pattern means the same in JavaScript and in Python.

/** The part of JSON Schema that the templates' schema uses. */
export interface JsonSchema {
  /** Any other keyword. */
  readonly [keyword: string]: unknown;
  /** What the value is for. */
  readonly description?: string;
  /** The JSON types that it may have. */
  readonly type?: string | readonly string[];
  /** The only values that it may have. */
  readonly enum?: readonly unknown[];
  /** The schema of each key of an object. */
  readonly properties?: Readonly<Record<string, JsonSchema | false>>;
}

type OptionalKey<T> = { [Key in keyof T]-?: undefined extends T[Key] ? Key : never }[keyof T];
export type Optional<T> = Record<OptionalKey<T>, JsonSchema>;
export type Mandatory<T> = Record<Exclude<keyof T, OptionalKey<T>>, JsonSchema>;

/** In Python `$` would also match before a last line break. */
const END = "(?![\\s\\S])";
export const whole = (pattern: string): string => `^(?:${pattern})${END}`;

export const NO_CONTROLS = whole("[^\\x00-\\x1f\\x7f-\\x9f]*");
export const ONLY_LAYOUT_CONTROLS = whole("[^\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f-\\x9f]*");
export const IDENTIFIER = whole("[A-Za-z_][A-Za-z0-9_]*");
export const HAS_EXPRESSION = "\\{\\{";

/** Keys for which null is refused, since it is more likely a forgotten value. */
const NEVER_NULL = ["default", "allowedValues"];

/** The schema of the type `T`. The compiler sees to it that both have the same keys. */
export function object<T>(
  description: string,
  required: Mandatory<T>,
  optional: Optional<T>,
  more?: JsonSchema,
): JsonSchema {
  return mapping(description, required, optional, more);
}

export function mapping(
  description: string,
  required: Readonly<Record<string, JsonSchema>>,
  optional: Readonly<Record<string, JsonSchema>>,
  more?: JsonSchema,
): JsonSchema {
  const nullable = Object.entries(optional).map(([key, schema]) => [
    key,
    NEVER_NULL.includes(key) ? schema : orNull(schema),
  ]);
  const keys = Object.keys(required);
  return {
    description,
    type: "object",
    ...(keys.length > 0 && { required: keys }),
    properties: { ...required, ...Object.fromEntries(nullable) },
    additionalProperties: false,
    ...more,
  };
}

/** A null value counts as left out. */
function orNull(schema: JsonSchema): JsonSchema {
  const { description, ...rest } = schema;
  if (schema.enum) return { ...schema, enum: [...schema.enum, null] };
  if (schema.type && !schema.anyOf) return { ...schema, type: [schema.type, "null"].flat() };
  return { ...(description && { description }), anyOf: [rest, { type: "null" }] };
}

/** Holds for an object that has the key, with a value other than null. */
export function has(key: string): JsonSchema {
  return { type: "object", required: [key], properties: { [key]: { not: { type: "null" } } } };
}

export function when(condition: JsonSchema, consequence: JsonSchema): JsonSchema {
  // biome-ignore lint/suspicious/noThenProperty: this is JSON Schema's keyword.
  return { if: condition, then: consequence };
}

export function whenKey(key: string, value: JsonSchema, consequence: JsonSchema): JsonSchema {
  return when({ required: [key], properties: { [key]: value } }, consequence);
}

export function text(description: string, more?: JsonSchema): JsonSchema {
  return { description, type: "string", minLength: 1, ...more };
}

export function list(description: string, items: JsonSchema, maxItems?: number): JsonSchema {
  return { description, type: "array", items, minItems: 1, ...(maxItems && { maxItems }) };
}

export function choice(description: string, choices: readonly string[]): JsonSchema {
  return { description, enum: choices };
}

export function reference(name: string, description?: string): JsonSchema {
  const target = { $ref: `#/definitions/${name}` };
  // Draft 7 ignores whatever stands beside a `$ref`.
  return description ? { description, allOf: [target] } : target;
}

/** Type names, whose case is free with the EXPR extension. */
export function typeName(names: readonly string[]): JsonSchema {
  const anyCase = (name: string): string =>
    name.replace(/[[\]]|[A-Z]/g, (each) =>
      /[A-Z]/.test(each) ? `[${each}${each.toLowerCase()}]` : `\\${each}`,
    );
  return {
    anyOf: [{ enum: names }, { type: "string", pattern: whole(names.map(anyCase).join("|")) }],
  };
}

/** A number, or text that holds one or a format string. The bounds apply to a number. */
export function numeric(
  description: string,
  type: "integer" | "number",
  bounds?: JsonSchema,
): JsonSchema {
  return { description, type: [type, "string"], pattern: `[0-9]|${HAS_EXPRESSION}`, ...bounds };
}

export const DESCRIPTION = text("Text for people. It has no effect on the job.", {
  maxLength: 2048,
  pattern: ONLY_LAYOUT_CONTROLS,
});

export function identifier(description: string): JsonSchema {
  return text(
    `${description} It has Latin letters, digits and _, and does not start with a digit.`,
    {
      maxLength: 512,
      pattern: IDENTIFIER,
    },
  );
}
