// The keys of each type of parameter come from the table that the checker reads too.
import type { FileFilter, ParameterType } from "../parameters/definition.js";
import {
  type ConstraintKey,
  type HintKey,
  holdsPaths,
  PARAMETER_TYPES,
} from "../parameters/types.js";
import {
  choice,
  DESCRIPTION,
  identifier,
  type JsonSchema,
  list,
  mapping,
  NO_CONTROLS,
  numeric,
  type Optional,
  object,
  text,
  typeName,
  whenKey,
  whole,
} from "./build.js";
import type { PathFacts } from "./parameter-types.js";

const TYPES = Object.keys(PARAMETER_TYPES) as ParameterType[];

const label = (description: string): JsonSchema =>
  text(description, { maxLength: 64, pattern: NO_CONTROLS });

const fileFilter = (description: string): JsonSchema =>
  object<FileFilter>(
    description,
    {
      label: label("The filter's name, such as Images."),
      patterns: list(
        "The names that it lets through.",
        text("*, *.* or a pattern such as *.exr.", {
          maxLength: 20,
          pattern: whole("\\*(?:\\..+)?"),
        }),
        20,
      ),
    },
    {},
  );

const PATH_FACTS: Optional<PathFacts> = {
  objectType: choice("Whether the path names a file or, by default, a directory.", [
    "FILE",
    "DIRECTORY",
  ]),
  dataFlow: choice(
    "Whether the job reads the path (IN), writes it (OUT), does both, or by default neither.",
    ["NONE", "IN", "OUT", "INOUT"],
  ),
};

function value(type: ParameterType, description: string): JsonSchema {
  const { item } = PARAMETER_TYPES[type];
  if (item) return { description, type: "array", items: value(item, "An item of the list.") };
  if (type === "INT" || type === "FLOAT")
    return numeric(description, type === "INT" ? "integer" : "number");
  return { description, type: type === "BOOL" ? ["boolean", "number", "string"] : "string" };
}

function constraintsOf(type: ParameterType): Record<string, JsonSchema> {
  const { item, constraints } = PARAMETER_TYPES[type];
  const unit = item ? "items" : "characters";
  const all: Record<ConstraintKey, JsonSchema> = {
    allowedValues: list("The only values that are allowed.", value(type, "An allowed value.")),
    minValue: value(type, "The least value that is allowed."),
    maxValue: value(type, "The greatest value that is allowed."),
    minLength: { description: `The fewest ${unit} that are allowed.`, type: "integer", minimum: 0 },
    maxLength: { description: `The most ${unit} that are allowed.`, type: "integer", minimum: 0 },
    item: mapping("What each item of the list must meet.", {}, item ? constraintsOf(item) : {}),
  };
  return Object.fromEntries(constraints.map((key) => [key, all[key]]));
}

function userInterfaceOf(type: ParameterType): JsonSchema {
  const { controls, hints = [], item = type } = PARAMETER_TYPES[type];
  const all: Record<HintKey, JsonSchema> = {
    decimals: {
      description: "The places after the point that can be edited.",
      type: "integer",
      minimum: 0,
    },
    singleStepDelta: { ...value(item, "What one step of the spin box adds."), exclusiveMinimum: 0 },
    fileFilters: list("The filters that a file dialog offers.", fileFilter("A kind of file."), 20),
    fileFilterDefault: fileFilter("The filter that a file dialog starts with."),
  };
  return mapping(
    "How a form should present the parameter. It has no effect on the value.",
    {},
    {
      control: choice("The control to show.", [...controls, "HIDDEN"]),
      label: label("The control's label. The default is the parameter's name."),
      groupLabel: label("The heading under which parameters are shown together."),
      ...Object.fromEntries(hints.map((key) => [key, all[key]])),
    },
  );
}

export function parameterSchema(): JsonSchema {
  const required = {
    name: identifier("The name in Param.Name."),
    type: {
      description:
        "The type of the value. All but STRING, PATH, INT and FLOAT need the EXPR extension.",
      ...typeName(TYPES),
    },
  };
  const ofType = (type: ParameterType): JsonSchema =>
    mapping(`A job parameter of type ${type}.`, required, {
      description: DESCRIPTION,
      default: value(type, "The value to use if none is given. Without it, a value is required."),
      ...constraintsOf(type),
      ...(holdsPaths(type) && PATH_FACTS),
      userInterface: userInterfaceOf(type),
    });
  return {
    description: "A value that whoever submits the job can give.",
    type: "object",
    required: Object.keys(required),
    properties: required,
    allOf: TYPES.map((type) => whenKey("type", typeName([type]), ofType(type))),
  };
}
