// Finds each place where a name is written, and the definition that it means. This reads the
// document's tree and not the checked model, so that the parts with errors are not passed over.
import { type Dialect, ExpressionError, splitFormatString } from "@org/openjd-expr";
import { findNames } from "@org/openjd-expr/editor";
import type { Span } from "../common/diagnostics.js";
import { isString, type Node, type ScalarNode } from "../document/nodes.js";
import { bindingsOf, environmentsOf, SCRIPT_KEYS, taskParametersOf } from "./parts.js";
import { itemsAt, spanInside, stringAt, valueAt } from "./tree.js";
import type { NameKind } from "./types.js";

export interface Definition {
  readonly kind: NameKind;
  readonly name: string;
  readonly span: Span;
  /** The mapping that has the name, or the text that binds it. */
  readonly owner: Node;
}

export interface Mention {
  readonly definition: Definition;
  readonly span: Span;
  /** The scalar that it is written in. */
  readonly node: ScalarNode;
  /** What is written before the name, such as `Task.Param.`. */
  readonly group: string;
}

/** The names that a part of a template can mean. It is for the checker to say if it may use them. */
class Names {
  readonly #own = new Map<string, Definition>();

  constructor(readonly outer?: Names) {}

  /** Of two definitions of one name, the uses mean the first. */
  add(key: string, definition: Definition): void {
    if (!this.#own.has(key)) this.#own.set(key, definition);
  }

  get(key: string): Definition | undefined {
    return this.#own.get(key) ?? this.outer?.get(key);
  }
}

/** A step's name is in no group of symbols, so it is filed under one that cannot be written. */
const STEP = "step:";

/** The keys whose text is never a format string, and those that are read by a rule of their own. */
const NOT_FORMAT_STRINGS = new Set([
  ...["name", "description", "filename", "let", "combination", "dependencies", "variables"],
  ...["script", "stepEnvironments", "hostRequirements"],
]);

export function findMentions(root: Node | undefined, dialect: Dialect | undefined): Mention[] {
  const finder = new MentionFinder(dialect);
  finder.template(root);
  return finder.mentions;
}

class MentionFinder {
  readonly mentions: Mention[] = [];

  constructor(readonly dialect: Dialect | undefined) {}

  template(root: Node | undefined): void {
    const names = new Names();
    const steps = itemsAt(root, "steps");
    this.#define("parameter", itemsAt(root, "parameterDefinitions"), names, "Param.", "RawParam.");
    this.#define("step", steps, names, STEP);
    this.#formatStrings(valueAt(root, "name"), names);
    for (const environment of environmentsOf(root)) this.#environment(environment, names);
    for (const step of steps) this.#step(step, new Names(names));
  }

  #step(step: Node, names: Names): void {
    if (step.kind !== "map") return;
    this.#define("task-parameter", taskParametersOf(step), names, "Task.Param.", "Task.RawParam.");
    this.#bindings(step, names);
    for (const dependency of itemsAt(step, "dependencies")) {
      const node = stringAt(dependency, "dependsOn");
      if (node) this.#use(names.get(STEP + node.text), node, 0, node.text.length);
    }
    this.#combination(stringAt(valueAt(step, "parameterSpace"), "combination"), names);
    // A requirement's name, unlike any other, is a format string.
    this.#formatStrings(valueAt(step, "hostRequirements"), names);
    for (const environment of environmentsOf(step)) this.#environment(environment, names);
    for (const [key, { value }] of step.entries) {
      if (SCRIPT_KEYS.includes(key)) this.#script(value, new Names(names), "Task.File.");
      else if (!NOT_FORMAT_STRINGS.has(key)) this.#formatStrings(value, names, NOT_FORMAT_STRINGS);
    }
  }

  #environment(environment: Node, outer: Names): void {
    const names = new Names(outer);
    this.#script(valueAt(environment, "script"), names, "Env.File.");
    this.#formatStrings(valueAt(environment, "variables"), names);
  }

  #script(script: Node | undefined, names: Names, fileGroup: string): void {
    this.#define("file", itemsAt(script, "embeddedFiles"), names, fileGroup);
    this.#bindings(script, names);
    // A simple action such as `bash` has its text under `script`.
    this.#formatStrings(valueAt(script, "script"), names);
    this.#formatStrings(script, names, NOT_FORMAT_STRINGS);
  }

  #define(kind: NameKind, owners: readonly Node[], names: Names, ...groups: string[]): void {
    for (const owner of owners) {
      const node = stringAt(owner, "name");
      if (!node?.text) continue;
      const definition = { kind, name: node.text, span: spanInside(node), owner };
      for (const group of groups) names.add(group + node.text, definition);
      const group = kind === "step" ? "" : (groups[0] ?? "");
      this.mentions.push({ definition, span: definition.span, node, group });
    }
  }

  #bindings(owner: Node | undefined, names: Names): void {
    const bindings = bindingsOf(owner);
    for (const { node, name, nameSpan: span } of bindings) {
      const definition: Definition = { kind: "binding", name, span, owner: node };
      names.add(name, definition);
      this.mentions.push({ definition, span, node, group: "" });
    }
    for (const { node, expressionStart } of bindings) {
      this.#expression(node, { start: expressionStart, end: node.text.length }, names);
    }
  }

  #combination(node: ScalarNode | undefined, names: Names): void {
    if (!node) return;
    for (const { 0: name, index } of node.text.matchAll(/\w+/g)) {
      this.#use(names.get(`Task.Param.${name}`), node, index, index + name.length);
    }
  }

  /** Reads every text in and below a node, except for those under the `skipped` keys. */
  #formatStrings(node: Node | undefined, names: Names, skipped?: ReadonlySet<string>): void {
    if (node?.kind === "list") {
      for (const item of node.items) this.#formatStrings(item, names, skipped);
    } else if (node?.kind === "map") {
      for (const [key, { value }] of node.entries) {
        if (!skipped?.has(key)) this.#formatStrings(value, names, skipped);
      }
    } else if (node && isString(node) && node.text.includes("{{")) {
      for (const span of expressionSpans(node.text, this.dialect)) {
        this.#expression(node, span, names);
      }
    }
  }

  #expression(node: ScalarNode, { start, end }: Span, names: Names): void {
    const loopVariables = new Map<number, Definition>();
    const { dialect } = this;
    for (const { parts, loopVariable } of findNames(node.text.slice(start, end), { dialect })) {
      let group = "";
      for (const part of parts) {
        let definition = loopVariable
          ? loopVariables.get(loopVariable.start)
          : names.get(group + part.name);
        if (loopVariable && !definition) {
          const span = spanInside(node, start + loopVariable.start, start + loopVariable.end);
          definition = { kind: "loop-variable", name: part.name, span, owner: node };
          loopVariables.set(loopVariable.start, definition);
        }
        this.#use(definition, node, start + part.start, start + part.end, group);
        // The parts after the symbol are its properties.
        if (definition) break;
        group += `${part.name}.`;
      }
    }
  }

  #use(
    definition: Definition | undefined,
    node: ScalarNode,
    from: number,
    to: number,
    group = "",
  ): void {
    if (!definition) return;
    this.mentions.push({ definition, span: spanInside(node, from, to), node, group });
  }
}

/** What stands between each pair of braces. One that is not closed runs to the end of its line. */
function* expressionSpans(text: string, dialect: Dialect | undefined): Generator<Span> {
  for (const found of splitFormatString(text, { dialect })) {
    if (!(found instanceof ExpressionError)) {
      yield found.inner;
    } else if (found.span && text.startsWith("{{", found.span.start)) {
      const start = found.span.end;
      yield { start, end: start + text.slice(start).search(/\n|$/) };
    }
  }
}
