import { headOf, isString, mustBe, type Node } from "../document/nodes.js";
import { readCombination } from "./combination.js";
import { readField, readFieldList, readNumberField } from "./fields.js";
import type { Chunking, ParameterSpace, TaskParameter, TaskParameterType } from "./model.js";
import type { Reader } from "./reader.js";

export const MAX_RANGE_ITEMS = 1024;

export const TASK_PARAMETER_TYPES = ["INT", "FLOAT", "STRING", "PATH", "CHUNK[INT]"] as const;

export function readParameterSpace(reader: Reader, node: Node | undefined): ParameterSpace {
  const values = reader.object(node, {
    noun: "a parameter space",
    required: ["taskParameterDefinitions"],
    optional: ["combination"],
  });
  const items = reader.list(values?.taskParameterDefinitions, 16);
  let hasChunks = false;
  const parameters = reader.definitions("Task.Param", node, items, (item) => {
    const parameter = readTaskParameter(reader, item);
    if (parameter?.type !== "CHUNK[INT]") return parameter;
    if (hasChunks) {
      const message = "A step can have only one CHUNK[INT] parameter. Make this one an INT.";
      reader.error("invalid-value", message, headOf(item));
    }
    hasChunks = true;
    return parameter;
  });
  const names = parameters.map(({ name }) => name);
  const areNamesSound =
    items.length > 0 &&
    new Set(names.filter((name) => reader.isIdentifier(name))).size === items.length;
  const combination = values?.combination
    ? readCombination(reader, values.combination, areNamesSound ? parameters : undefined)
    : names;
  return { parameters, combination };
}

function readTaskParameter(reader: Reader, node: Node): TaskParameter | undefined {
  const values = reader.object(node, {
    noun: "a task parameter",
    required: ["name", "type", "range"],
    optional: ["chunks"],
  });
  if (!values) return undefined;
  const name = reader.identifier(values.name);
  const type = reader.typeName(values.type, TASK_PARAMETER_TYPES);
  if (type === "CHUNK[INT]") {
    reader.needs("TASK_CHUNKING", "CHUNK[INT]", values.type ?? node);
    if (!values.chunks) {
      reader.error(
        "missing-key",
        "This is a CHUNK[INT] parameter, which needs `chunks`.",
        headOf(node),
      );
    }
  } else if (type && values.chunks) {
    const message = `\`chunks\` goes with the type CHUNK[INT], not ${type}.`;
    reader.error("invalid-value", message, headOf(values.chunks));
  }
  const range = type && values.range && readRange(reader, values.range, type);
  const chunking = readChunking(reader, values.chunks);
  return name === undefined ? undefined : { name, type, range, chunking };
}

function readRange(reader: Reader, node: Node, type: TaskParameterType): TaskParameter["range"] {
  const isInteger = type === "INT" || type === "CHUNK[INT]";
  if (node.kind === "list") {
    return readFieldList(reader, node, MAX_RANGE_ITEMS, (item) =>
      isInteger || type === "FLOAT" ? readNumberField(reader, item) : readField(reader, item),
    );
  }
  if (isString(node) && isInteger) return readField(reader, node);
  const wanted = isInteger ? 'a list, or a range in quotes such as "1-10"' : "a list";
  if (!isString(node) || !node.text.includes("{{")) {
    return reader.refuse("wrong-type", mustBe(node, wanted), node);
  }
  reader.needs("EXPR", `An expression as the range of a ${type}`, node);
  const field = readField(reader, node);
  if (field?.whole) return field;
  const message = mustBe(node, "a list, or one {{ expression }} that gives a list");
  return reader.refuse("wrong-type", message, node);
}

function readChunking(reader: Reader, node: Node | undefined): Chunking | undefined {
  const values = reader.object(node, {
    noun: "`chunks`",
    required: ["defaultTaskCount", "rangeConstraint"],
    optional: ["targetRuntimeSeconds"],
  });
  if (!values) return undefined;
  const constraint = reader.oneOf(values.rangeConstraint, ["CONTIGUOUS", "NONCONTIGUOUS"]);
  return {
    size: readNumberField(reader, values.defaultTaskCount),
    targetRuntime: readNumberField(reader, values.targetRuntimeSeconds),
    isContiguous: constraint === "CONTIGUOUS",
  };
}
