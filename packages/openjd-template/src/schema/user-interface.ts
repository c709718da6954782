import { headOf, mustBe, type Node } from "../document/nodes.js";
import type {
  Control,
  FileFilter,
  ParameterDefinition,
  UserInterface,
} from "../parameters/definition.js";
import { type HintKey, holdsPaths, isBaseType, PARAMETER_TYPES } from "../parameters/types.js";
import { readScalar } from "../parameters/values.js";
import type { Reader } from "./reader.js";
import { ANY_CONTROL, type TextRule } from "./text-rules.js";

type Facts = Omit<ParameterDefinition, "userInterface">;

const LABEL: TextRule = { maxLength: 64, controls: ANY_CONTROL };
const PATTERN: TextRule = {
  maxLength: 20,
  controls: ANY_CONTROL,
  form: [/^\*(?:\.\*|\.[^\\/*?[\]#%&{}<>$!'":@`|=]+)?$/, "be *, *.* or a pattern such as *.exr"],
};
const CHECK_BOX_PAIRS = ["false true", "no yes", "off on", "0 1"];
const FILE_CONTROLS: readonly Control[] = ["CHOOSE_INPUT_FILE", "CHOOSE_OUTPUT_FILE"];
const CONTROLS_OF_HINTS: Readonly<Record<HintKey, readonly Control[]>> = {
  decimals: ["SPIN_BOX"],
  singleStepDelta: ["SPIN_BOX"],
  fileFilters: FILE_CONTROLS,
  fileFilterDefault: FILE_CONTROLS,
};

export function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}

/** `hasChoices` says whether `allowedValues` is written, since `facts` lacks a faulty one. */
export function readUserInterface(
  reader: Reader,
  node: Node | undefined,
  facts: Facts,
  hasChoices: boolean,
): UserInterface {
  const { controls, hints = [] } = PARAMETER_TYPES[facts.type];
  const values =
    reader.object(node, {
      noun: `the \`userInterface\` of a ${facts.type}`,
      optional: ["control", "label", "groupLabel", ...hints],
    }) ?? {};
  const control = reader.oneOf(values.control, [...controls, "HIDDEN"]);
  if (control && values.control && isBaseType(facts.type)) {
    const problem = problemWith(control, facts, hasChoices);
    if (problem)
      reader.error("invalid-control", `The control ${control} ${problem}`, values.control);
    for (const hint of problem ? [] : hints) {
      const given = values[hint];
      if (!given || CONTROLS_OF_HINTS[hint].includes(control)) continue;
      const message = `\`${hint}\` goes with the control ${CONTROLS_OF_HINTS[hint].join(" or ")}, not ${control}.`;
      reader.error("invalid-control", message, headOf(given));
    }
  }
  return withoutUndefined({
    control: control ?? defaultControl(facts),
    label: reader.text(values.label, LABEL) ?? facts.name,
    groupLabel: reader.text(values.groupLabel, LABEL),
    decimals: reader.integer(values.decimals, 0),
    singleStepDelta: values.singleStepDelta && readStep(reader, values.singleStepDelta, facts),
    fileFilters:
      values.fileFilters &&
      reader.list(values.fileFilters, 20).flatMap((item) => readFilter(reader, item) ?? []),
    fileFilterDefault: readFilter(reader, values.fileFilterDefault),
  });
}

function defaultControl({ type, allowedValues, objectType, dataFlow }: Facts): Control {
  if (allowedValues) return "DROPDOWN_LIST";
  const [usual = "HIDDEN", input = usual, output = usual] = PARAMETER_TYPES[type].controls;
  if (!holdsPaths(type) || objectType !== "FILE") return usual;
  return dataFlow === "OUT" ? output : input;
}

function problemWith(control: Control, facts: Facts, hasChoices: boolean): string | undefined {
  if (control === "HIDDEN") return undefined;
  const needsChoices = control === "DROPDOWN_LIST" || control === "CHECK_BOX";
  if (needsChoices && !hasChoices) return "needs `allowedValues`.";
  if (!needsChoices && hasChoices) return "cannot have `allowedValues`. Use DROPDOWN_LIST.";
  const words = new Set(facts.allowedValues?.map((value) => String(value).toLowerCase()));
  if (
    control === "CHECK_BOX" &&
    words.size &&
    !CHECK_BOX_PAIRS.includes([...words].sort().join(" "))
  ) {
    return "needs `allowedValues` of true and false, yes and no, on and off, or 1 and 0.";
  }
  const clashes =
    control === "CHOOSE_DIRECTORY" ? "FILE" : FILE_CONTROLS.includes(control) && "DIRECTORY";
  return facts.objectType === clashes ? `cannot go with the \`objectType\` ${clashes}.` : undefined;
}

function readStep(reader: Reader, node: Node, { type }: Facts): number | undefined {
  const step = readScalar(node, PARAMETER_TYPES[type].item ?? type, reader.error);
  if (!step) return undefined;
  if (Number(step.value) > 0) return Number(step.value);
  return reader.refuse("invalid-value", mustBe(node, "above 0"), node);
}

function readFilter(reader: Reader, node: Node | undefined): FileFilter | undefined {
  const values = reader.object(node, { noun: "a file filter", required: ["label", "patterns"] });
  if (!values) return undefined;
  return {
    label: reader.text(values.label, LABEL) ?? "",
    patterns: reader.list(values.patterns, 20).flatMap((item) => reader.text(item, PATTERN) ?? []),
  };
}
