import { Reporter } from "../common/diagnostics.js";
import { headOf, mustBe, type Node } from "../document/nodes.js";
import { readDocument } from "../document/read-document.js";
import type { TaskChoice } from "../job/types.js";
import { sourceOf } from "./arguments.js";

/**
 * Reads a YAML or JSON list of tasks, each a mapping of its parameters, for `tasks.select`. Every
 * value keeps its spelling. Throws a `TemplateError`, whose diagnostics carry `fileName`.
 */
export function parseTasks(text: string, fileName?: string): TaskChoice[] {
  const reporter = new Reporter();
  const root = readDocument(sourceOf(text, fileName), "The tasks", reporter.error);
  if (root && root.kind !== "list") {
    reporter.error("wrong-type", mustBe(root, 'a list such as [{"Frame": 1}]'), headOf(root));
  }
  const tasks = root?.kind === "list" ? root.items.map((item) => readTask(item, reporter)) : [];
  reporter.throwErrors();
  return tasks;
}

function readTask(node: Node, reporter: Reporter): TaskChoice {
  if (node.kind !== "map") {
    reporter.error("wrong-type", mustBe(node, 'a mapping such as {"Frame": 1}'), node);
    return {};
  }
  const entries = [...node.entries].flatMap(([name, { value }]) => {
    if (value.kind === "scalar" && value.value !== null) return [[name, value.text] as const];
    reporter.error("wrong-type", mustBe(value, "text or a number"), headOf(value));
    return [];
  });
  return Object.fromEntries(entries);
}
