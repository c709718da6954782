// Completes what is outside expressions: keys, fixed values, and the names that a value can be.
import type { Node } from "../document/nodes.js";
import { STANDARD_ATTRIBUTES } from "../evaluate/requirements.js";
import { Guide, type Schema, schemaOfTemplates } from "./json-schema-guide.js";
import { taskParametersOf } from "./parts.js";
import { type Slot, slotAt } from "./slot.js";
import { definitionDoc } from "./symbol-docs.js";
import { itemsAt, type Level, stringAt, valueAt } from "./tree.js";
import type { Completion, Completions } from "./types.js";

export function completeStructure(
  text: string,
  root: Node | undefined,
  offset: number,
): Completions {
  const inCombination = completeCombination(root, offset);
  if (inCombination) return inCombination;
  return completeSlot(text, offset, schemaOfTemplates(), choicesAt);
}

/** Completes from a schema's keys, and from the values that `choose` gives for a path. */
export function completeSlot(
  text: string,
  offset: number,
  schema: Schema,
  choose: (path: readonly Level[]) => readonly Choice[],
): Completions {
  const slot = slotAt(text, offset);
  if (!slot) return { span: { start: offset, end: offset }, items: [] };
  const values = slot.valuePath ? completeValues(slot, choose(slot.valuePath)) : [];
  return { span: slot.span, items: [...completeKeys(slot, schema), ...values] };
}

function completeKeys(slot: Slot, schema: Schema): Completion[] {
  const map = slot.keyPath?.at(-1)?.parent;
  if (!map || !slot.keyPath) return [];
  return Guide.at(schema, slot.keyPath.slice(0, -1))
    .keys(map)
    .filter(({ key }) => !valueAt(map, key))
    .sort((a, b) => Number(b.isRequired) - Number(a.isRequired))
    .map(({ key, isRequired, guide }) => ({
      label: key,
      insertText: slot.writeKey(key, guide.isCollection),
      kind: "key",
      detail: isRequired ? "required" : undefined,
      doc: guide.description,
    }));
}

/** A value that may be offered, before it is spelt for its place. */
export interface Choice {
  readonly value: string | number | boolean;
  readonly detail?: string | undefined;
  readonly doc?: string | undefined;
}

/** Offers the choices, less those that the same list has already. */
function completeValues(slot: Slot, choices: readonly Choice[]): Completion[] {
  const parent = slot.valuePath?.at(-1)?.parent;
  const siblings = parent?.kind === "list" ? parent.items : [];
  const taken = new Set(siblings.map((item) => item.kind === "scalar" && item.text));
  return choices
    .filter(({ value }) => !taken.has(`${value}`))
    .map(({ value, detail, doc }) => ({
      label: `${value}`,
      insertText: slot.writeValue(value),
      kind: "value",
      detail,
      doc,
    }));
}

/** The values that a template's own text allows at a place, or else those of the schema. */
function choicesAt(path: readonly Level[]): Choice[] {
  const [root, step] = [path[0]?.parent, path[2]?.parent];
  const { parent, key } = path.at(-1) ?? {};
  if (key === "dependsOn") {
    const listed = itemsAt(step, "dependencies").map((each) => stringAt(each, "dependsOn")?.text);
    const others = itemsAt(root, "steps").filter((each) => each !== step);
    return namesOf("step", others).filter(({ value }) => !listed.includes(`${value}`));
  }
  if (key === "default" && path[0]?.key === "parameterDefinitions") return allowedValuesOf(parent);
  // An attribute's values are the items of a list that stands beside its name.
  const attribute = typeof key === "number" && stringAt(path.at(-2)?.parent, "name")?.text;
  const standard = attribute && STANDARD_ATTRIBUTES.get(attribute);
  if (standard) return standard.map((value) => ({ value }));
  const guide = Guide.at(schemaOfTemplates(), path);
  return guide.values().map((value) => ({ value, doc: guide.description }));
}

/** Inside a `combination`, offers the task parameters that it does not have yet. */
function completeCombination(root: Node | undefined, offset: number): Completions | undefined {
  for (const step of itemsAt(root, "steps")) {
    const node = valueAt(valueAt(step, "parameterSpace"), "combination");
    if (node?.kind !== "scalar" || offset < node.start) continue;
    const { text } = node.source;
    // A plain scalar ends before the spaces that were just typed after it.
    const isPastEnd = offset > node.end || (offset === node.end && node.style !== "plain");
    if (isPastEnd && (node.style !== "plain" || /[^ ]/.test(text.slice(node.end, offset))))
      continue;
    const [left, right] = [text.slice(node.start, offset), text.slice(offset, node.end)];
    const start = offset - (/\w*$/.exec(left.slice(-512))?.[0].length ?? 0);
    const end = offset + (/^\w*/.exec(right)?.[0].length ?? 0);
    const used = new Set(
      `${text.slice(node.start, start)} ${text.slice(end, node.end)}`.match(/\w+/g),
    );
    const items = namesOf("task-parameter", taskParametersOf(step))
      .map(({ value, ...about }) => ({ label: `${value}`, insertText: `${value}`, ...about }))
      .filter(({ label }) => !used.has(label));
    return { span: { start, end }, items: items.map((item) => ({ ...item, kind: "value" })) };
  }
  return undefined;
}

export function allowedValuesOf(parameter: Node | undefined): Choice[] {
  if (stringAt(parameter, "type")?.text.toUpperCase() === "BOOL") {
    return [{ value: true }, { value: false }];
  }
  return itemsAt(parameter, "allowedValues").flatMap((item) => {
    if (item.kind !== "scalar") return [];
    // A number stays one only where JavaScript spells it as the template does.
    const isNumber = typeof item.value !== "string" && `${Number(item.text)}` === item.text;
    return { value: isNumber ? Number(item.text) : item.text };
  });
}

export function namesOf(
  kind: "step" | "parameter" | "task-parameter",
  owners: readonly Node[],
): Choice[] {
  return owners.flatMap((owner) => {
    const value = stringAt(owner, "name")?.text;
    const detail = stringAt(owner, "type")?.text;
    return value ? { value, detail, doc: definitionDoc({ kind, owner }) } : [];
  });
}
