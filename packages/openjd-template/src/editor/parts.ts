// Where a template keeps the parts that define names. The outline and the names both read these.
import type { Span } from "../common/diagnostics.js";
import { isString, type Node, type ScalarNode } from "../document/nodes.js";
import { SIMPLE_ACTIONS } from "../schema/script.js";
import { itemsAt, spanInside, valueAt } from "./tree.js";

/** The keys under which a step may have its script. */
export const SCRIPT_KEYS: readonly string[] = ["script", ...Object.keys(SIMPLE_ACTIONS)];

/** The environments of a template's root or of a step. */
export function environmentsOf(owner: Node | undefined): readonly Node[] {
  const single = valueAt(owner, "environment");
  if (single) return [single];
  return [...itemsAt(owner, "jobEnvironments"), ...itemsAt(owner, "stepEnvironments")];
}

export function taskParametersOf(step: Node | undefined): readonly Node[] {
  return itemsAt(valueAt(step, "parameterSpace"), "taskParameterDefinitions");
}

/** One item of a `let`. */
export interface BindingText {
  readonly node: ScalarNode;
  readonly name: string;
  readonly nameSpan: Span;
  /** Where the expression starts in `node.text`. */
  readonly expressionStart: number;
}

export function bindingsOf(owner: Node | undefined): BindingText[] {
  return itemsAt(owner, "let")
    .filter(isString)
    .flatMap((node) => {
      const [head, blank = "", name = ""] = /^(\s*)(\w+)\s*=/.exec(node.text) ?? [];
      if (!head) return [];
      const nameSpan = spanInside(node, blank.length, blank.length + name.length);
      return [{ node, name, nameSpan, expressionStart: head.length }];
    });
}
