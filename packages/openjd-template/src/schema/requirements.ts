import { headOf, type Node } from "../document/nodes.js";
import { readField, readFieldList, readNumberField } from "./fields.js";
import type { AmountModel, AttributeModel, FieldList, RequirementsModel } from "./model.js";
import { BUNDLE, type Reader } from "./reader.js";

const MAX_REQUIREMENTS = 50;
export const MAX_ATTRIBUTE_VALUES = 50;

export function readRequirements(reader: Reader, node: Node | undefined): RequirementsModel {
  const values = reader.object(node, {
    noun: "`hostRequirements`",
    someOf: ["amounts", "attributes"],
  });
  const amounts = reader.list(values?.amounts);
  const attributes = reader.list(values?.attributes);
  const extra = [...amounts, ...attributes][MAX_REQUIREMENTS];
  if (extra) {
    const message = `A step can have at most ${MAX_REQUIREMENTS} amounts and attributes together.`;
    reader.error("invalid-value", message, headOf(extra));
  }
  return {
    amounts: amounts.map((item) => readAmount(reader, item)),
    attributes: attributes.map((item) => readAttribute(reader, item)),
  };
}

function readAmount(reader: Reader, node: Node): AmountModel {
  const values = reader.object(node, {
    noun: "an amount",
    required: ["name"],
    someOf: ["min", "max"],
  });
  return {
    name: readField(reader, values?.name),
    min: readNumberField(reader, values?.min, BUNDLE),
    max: readNumberField(reader, values?.max, BUNDLE),
  };
}

function readAttribute(reader: Reader, node: Node): AttributeModel {
  const values = reader.object(node, {
    noun: "an attribute",
    required: ["name"],
    someOf: ["anyOf", "allOf"],
  });
  const readValues = (list: Node | undefined): FieldList | undefined =>
    readFieldList(reader, list, MAX_ATTRIBUTE_VALUES, (item) => readField(reader, item));
  return {
    name: readField(reader, values?.name),
    anyOf: readValues(values?.anyOf),
    allOf: readValues(values?.allOf),
  };
}
