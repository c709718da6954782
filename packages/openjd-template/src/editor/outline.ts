import type { Span } from "../common/diagnostics.js";
import { shorten } from "../common/wording.js";
import type { MapEntry, Node } from "../document/nodes.js";
import { bindingsOf, environmentsOf, SCRIPT_KEYS, taskParametersOf } from "./parts.js";
import { itemsAt, spanInside, stringAt, valueAt } from "./tree.js";
import type { OutlineItem } from "./types.js";

type Kind = OutlineItem["kind"];

export function outlineOf(root: Node | undefined): OutlineItem[] {
  return inTextOrder([
    ...itemsAt(root, "parameterDefinitions").map((node) => named("parameter", node, "type")),
    ...environmentsOf(root).map(environment),
    ...itemsAt(root, "steps").map(step),
  ]);
}

function step(node: Node): OutlineItem {
  const children = [
    ...bindings(node),
    ...taskParametersOf(node).map((each) => named("task-parameter", each, "type")),
    ...environmentsOf(node).map(environment),
    ...entriesOf(node)
      .filter(({ key }) => SCRIPT_KEYS.includes(key.text))
      .flatMap((entry) =>
        entry.key.text === "script"
          ? script(entry.value)
          : [{ ...keyed("action", entry, undefined), children: bindings(entry.value) }],
      ),
  ];
  return { ...named("step", node, "description"), children: inTextOrder(children) };
}

function environment(node: Node): OutlineItem {
  const variables = entriesOf(valueAt(node, "variables")).map((entry) =>
    keyed("variable", entry, entry.value),
  );
  const children = inTextOrder([...variables, ...script(valueAt(node, "script"))]);
  return { ...named("environment", node, "description"), children };
}

function script(node: Node | undefined): OutlineItem[] {
  return [
    ...bindings(node),
    ...itemsAt(node, "embeddedFiles").map((file) => named("file", file, "filename")),
    ...entriesOf(valueAt(node, "actions")).map((entry) =>
      keyed("action", entry, valueAt(entry.value, "command")),
    ),
  ];
}

function bindings(owner: Node | undefined): OutlineItem[] {
  return bindingsOf(owner).map(({ node, name, nameSpan, expressionStart }) =>
    item("binding", name, node.text.slice(expressionStart), node, nameSpan),
  );
}

/** The item for a mapping that has a `name`. */
function named(kind: Kind, node: Node, detailKey: string): OutlineItem {
  const name = stringAt(node, "name");
  const detail = stringAt(node, detailKey)?.text;
  return item(kind, name?.text ?? "", detail, node, name ? spanInside(name) : node);
}

/** The item for a value that is named by its key. */
function keyed(kind: Kind, { key, value }: MapEntry, detail: Node | undefined): OutlineItem {
  const span = { start: key.start, end: Math.max(key.end, value.end) };
  const text = detail?.kind === "scalar" ? detail.text : undefined;
  return item(kind, key.text, text, span, spanInside(key));
}

function item(
  kind: Kind,
  name: string,
  detail: string | undefined,
  { start, end }: Span,
  nameSpan: Span,
): OutlineItem {
  // A name that comes from a YAML alias is written somewhere else.
  const isInside = start <= nameSpan.start && nameSpan.end <= end;
  return {
    name: name.trim() ? name : "(no name)",
    kind,
    detail: detail && shorten(detail.trim().replace(/\s+/g, " ")),
    span: { start, end },
    nameSpan: isInside ? { start: nameSpan.start, end: nameSpan.end } : { start, end: start },
    children: [],
  };
}

function entriesOf(node: Node | undefined): MapEntry[] {
  return node?.kind === "map" ? [...node.entries.values()] : [];
}

function inTextOrder(items: OutlineItem[]): OutlineItem[] {
  return items.sort((a, b) => a.span.start - b.span.start);
}
