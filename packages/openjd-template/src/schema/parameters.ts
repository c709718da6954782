import { headOf, isString, mustBe, type Node } from "../document/nodes.js";
import { preferNumber } from "../document/yaml-1-1.js";
import type { ParameterConstraints, ParameterType } from "../parameters/definition.js";
import { defaultPathProblem } from "../parameters/paths.js";
import {
  type ConstraintKey,
  holdsPaths,
  isBaseType,
  PARAMETER_TYPES,
} from "../parameters/types.js";
import {
  checkValue,
  readScalar,
  readValue,
  type ScalarValue,
  toParameterValue,
  toText,
  type Value,
} from "../parameters/values.js";
import type { ParameterModel, TemplateModel } from "./model.js";
import { BUNDLE, type Reader, type Values } from "./reader.js";
import { DESCRIPTION } from "./text-rules.js";
import { readUserInterface, withoutUndefined } from "./user-interface.js";

const TYPES = Object.keys(PARAMETER_TYPES) as ParameterType[];
const ALL_CONSTRAINTS = [
  "allowedValues",
  "minValue",
  "maxValue",
  "minLength",
  "maxLength",
  "item",
] as const;
const PATH_KEYS = ["objectType", "dataFlow"] as const;

export function readParameters(
  reader: Reader,
  node: Node | undefined,
  kind: TemplateModel["kind"],
): ParameterModel[] {
  const max = kind === "job" && reader.extensions.has(BUNDLE) ? 200 : 50;
  const remedy = kind === "job" && max === 50 ? ` ${BUNDLE} allows 200.` : "";
  const items = reader.list(node, max, remedy);
  return reader.definitions("Param", node, items, (item) => readParameter(reader, item));
}

function readParameter(reader: Reader, node: Node): ParameterModel | undefined {
  const typeNode = node.kind === "map" ? node.entries.get("type")?.value : undefined;
  const type = reader.typeName(typeNode, TYPES);
  if (type && typeNode && !isBaseType(type)) reader.needs("EXPR", `The type ${type}`, typeNode);
  const values = reader.object(node, {
    noun: type ? `a parameter of type ${type}` : "a parameter",
    required: ["name", "type"],
    optional: [
      "description",
      "default",
      ...(type ? PARAMETER_TYPES[type].constraints : ALL_CONSTRAINTS),
      ...(!type || holdsPaths(type) ? PATH_KEYS : []),
      "userInterface",
    ],
  });
  const name = reader.identifier(values?.name);
  const place = values?.name ?? headOf(node);
  const description = reader.text(values?.description, DESCRIPTION);
  if (!values || !type) {
    return name === undefined
      ? undefined
      : { name, place, definition: undefined, default: undefined };
  }

  const facts = {
    name: name ?? "",
    type,
    description,
    ...readConstraints(reader, values, type, isBaseType(type)),
    objectType: reader.oneOf(values.objectType, ["FILE", "DIRECTORY"]),
    dataFlow: reader.oneOf(values.dataFlow, ["NONE", "IN", "OUT", "INOUT"]),
  };
  const value = values.default && readValue(values.default, type, reader.error);
  if (value) checkValue(value, type, facts, reader.error);
  if (value && holdsPaths(type)) warnOfUnusablePaths(reader, value);
  const definition = withoutUndefined({
    ...facts,
    default: value && toParameterValue(value, type),
    defaultText: value && toText(value),
    userInterface: readUserInterface(
      reader,
      values.userInterface,
      facts,
      values.allowedValues !== undefined,
    ),
  });
  return name === undefined ? undefined : { name, place, definition, default: value };
}

/** The rules differ a little between the four base types and the rest, as in the reference. */
function readConstraints(
  reader: Reader,
  values: Values<ConstraintKey>,
  type: ParameterType,
  isBase: boolean,
): ParameterConstraints {
  const scalar = (node: Node): ScalarValue | undefined => readScalar(node, type, reader.error);
  const number = (node: Node | undefined): number | bigint | undefined => {
    if (!node || isBase || !isString(preferNumber(node)))
      return node && (scalar(node)?.value as number | bigint | undefined);
    return reader.refuse("wrong-type", mustBe(node, "a number without quotes"), node);
  };
  const [minValue, maxValue] = inOrder(
    reader,
    number(values.minValue),
    number(values.maxValue),
    values.maxValue,
  );
  const [minLength, maxLength] = inOrder(
    reader,
    reader.integer(values.minLength, type === "RANGE_EXPR" ? 1 : 0),
    reader.integer(values.maxLength, isBase || type === "RANGE_EXPR" ? 1 : 0),
    values.maxLength,
  );
  const bounds = { minValue, maxValue, minLength, maxLength };
  const nodes = reader.list(values.allowedValues);
  const allowed = nodes.flatMap((node) => scalar(node) ?? []);
  for (const value of allowed) checkValue(value, type, isBase ? bounds : {}, reader.error);
  const isWhole = nodes.length > 0 && allowed.length === nodes.length;
  const allowedValues = isWhole
    ? allowed.map(({ value }) => value as string | number | bigint)
    : undefined;
  return withoutUndefined({ allowedValues, ...bounds, item: readItem(reader, values.item, type) });
}

function readItem(
  reader: Reader,
  node: Node | undefined,
  type: ParameterType,
): ParameterConstraints | undefined {
  const { item } = PARAMETER_TYPES[type];
  if (!item) return undefined;
  const optional = PARAMETER_TYPES[item].constraints;
  const values = reader.object(node, { noun: `the \`item\` of a ${type}`, optional });
  return values && readConstraints(reader, values, item, false);
}

/** Drops a pair of bounds that no value could meet, so that the default is not blamed too. */
function inOrder<T extends number | bigint>(
  reader: Reader,
  min: T | undefined,
  max: T | undefined,
  maxNode: Node | undefined,
): [T?, T?] {
  if (min === undefined || max === undefined || !maxNode || min <= max) return [min, max];
  reader.error(
    "invalid-value",
    `${maxNode.label} is ${max}, which is below the minimum of ${min}.`,
    maxNode,
  );
  return [];
}

function warnOfUnusablePaths(reader: Reader, value: Value): void {
  for (const each of "items" in value ? value.items : [value]) {
    const problem = "text" in each && defaultPathProblem(each.text, reader.extensions.has("EXPR"));
    if (!problem) continue;
    const message = `${problem} No job can be created with this default.`;
    reader.reporter.warn("unusable-default", message, each.node);
  }
}
