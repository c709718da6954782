import type { Control, ParameterType } from "./definition.js";

export type ConstraintKey =
  "allowedValues" | "minValue" | "maxValue" | "minLength" | "maxLength" | "item";
export type HintKey = "decimals" | "singleStepDelta" | "fileFilters" | "fileFilterDefault";

/** All that differs between the types of job parameter, apart from how a value is read. */
interface TypeFacts {
  /** The type of `Param.Name` in expressions. */
  readonly symbol: string;
  /** The type of `RawParam.Name`, where that differs: only for paths. */
  readonly rawSymbol?: string;
  readonly item?: ParameterType;
  readonly constraints: readonly ConstraintKey[];
  /** The first is the default, unless `allowedValues` or a path's keys say otherwise. */
  readonly controls: readonly Control[];
  readonly hints?: readonly HintKey[];
}

const TEXT = ["allowedValues", "minLength", "maxLength"] as const;
const NUMBER = ["allowedValues", "minValue", "maxValue"] as const;
const LENGTH = ["minLength", "maxLength"] as const;
const LIST = [...LENGTH, "item"] as const;
const FILTERS = ["fileFilters", "fileFilterDefault"] as const;

export const PARAMETER_TYPES: Readonly<Record<ParameterType, TypeFacts>> = {
  STRING: {
    symbol: "string",
    constraints: TEXT,
    controls: ["LINE_EDIT", "MULTILINE_EDIT", "DROPDOWN_LIST", "CHECK_BOX"],
  },
  PATH: {
    symbol: "path",
    rawSymbol: "string",
    constraints: TEXT,
    controls: ["CHOOSE_DIRECTORY", "CHOOSE_INPUT_FILE", "CHOOSE_OUTPUT_FILE", "DROPDOWN_LIST"],
    hints: FILTERS,
  },
  INT: {
    symbol: "int",
    constraints: NUMBER,
    controls: ["SPIN_BOX", "DROPDOWN_LIST"],
    hints: ["singleStepDelta"],
  },
  FLOAT: {
    symbol: "float",
    constraints: NUMBER,
    controls: ["SPIN_BOX", "DROPDOWN_LIST"],
    hints: ["singleStepDelta", "decimals"],
  },
  BOOL: { symbol: "bool", constraints: [], controls: ["CHECK_BOX"] },
  RANGE_EXPR: { symbol: "range_expr", constraints: LENGTH, controls: ["LINE_EDIT"] },
  "LIST[STRING]": {
    symbol: "list[string]",
    item: "STRING",
    constraints: LIST,
    controls: ["LINE_EDIT_LIST"],
  },
  "LIST[PATH]": {
    symbol: "list[path]",
    rawSymbol: "list[string]",
    item: "PATH",
    constraints: LIST,
    controls: ["CHOOSE_DIRECTORY_LIST", "CHOOSE_INPUT_FILE_LIST", "CHOOSE_OUTPUT_FILE_LIST"],
    hints: FILTERS,
  },
  "LIST[INT]": {
    symbol: "list[int]",
    item: "INT",
    constraints: LIST,
    controls: ["SPIN_BOX_LIST"],
    hints: ["singleStepDelta"],
  },
  "LIST[FLOAT]": {
    symbol: "list[float]",
    item: "FLOAT",
    constraints: LIST,
    controls: ["SPIN_BOX_LIST"],
    hints: ["singleStepDelta", "decimals"],
  },
  "LIST[BOOL]": {
    symbol: "list[bool]",
    item: "BOOL",
    constraints: LENGTH,
    controls: ["CHECK_BOX_LIST"],
  },
  "LIST[LIST[INT]]": {
    symbol: "list[list[int]]",
    item: "LIST[INT]",
    constraints: LIST,
    controls: [],
  },
};

/** Whether the type exists without the EXPR extension. */
export function isBaseType(type: ParameterType): boolean {
  return ["STRING", "PATH", "INT", "FLOAT"].includes(type);
}

export function holdsPaths(type: ParameterType | undefined): boolean {
  return type === "PATH" || type === "LIST[PATH]";
}
