import type { Dialect } from "@org/openjd-expr";
import type { Fix, ReportError, Reporter } from "../common/diagnostics.js";
import { LIMITS } from "../common/limits.js";
import type { Place } from "../common/source.js";
import { countOf, grouped, listOf, nearest, quote } from "../common/wording.js";
import { addExtension, changeTo, putInQuotes } from "../document/fixes.js";
import {
  headOf,
  isString,
  type MapNode,
  mustBe,
  mustBeText,
  type Node,
  type ScalarNode,
  scalarOf,
} from "../document/nodes.js";
import { preferNumber } from "../document/yaml-1-1.js";
import type { SymbolKind } from "./model.js";
import { ANY_CONTROL, checkText, IDENTIFIER, lengthRule, type TextRule } from "./text-rules.js";

export const BUNDLE = "FEATURE_BUNDLE_1";

/** The keys that a mapping may have. */
export interface Shape<Key extends string> {
  /** What a message calls the mapping, such as "a step". */
  readonly noun: string;
  readonly required?: readonly Key[];
  readonly optional?: readonly Key[];
  /** Optional keys, of which there must be at least one. */
  readonly someOf?: readonly Key[];
}

export type Values<Key extends string> = Partial<Record<Key, Node>>;

/** Optional keys for which null is more likely a forgotten value than a way to leave them out. */
const NEVER_NULL = ["default", "allowedValues"];

/** The keys that define symbols. Where one is out of place, the uses of its symbols are not. */
const DEFINING_KEYS = new Map<string, SymbolKind>([
  ["parameterDefinitions", "Param"],
  ["parameterSpace", "Task.Param"],
  ["taskParameterDefinitions", "Task.Param"],
  ["embeddedFiles", "File"],
  ["let", "let"],
]);

/**
 * Reads the values of one template. A method reports what is wrong with its node and then returns
 * nothing; given no node, it returns nothing quietly.
 */
export class Reader {
  readonly error: ReportError;
  readonly extensions = new Set<string>();
  readonly boundNames = new Set<string>();
  readonly unreadable = new Set<SymbolKind>();
  readonly totals = { expressions: 0, expressionCharacters: 0 };

  constructor(
    readonly reporter: Reporter,
    readonly dialect: Dialect | undefined,
    /** The template, for fixes that add to it. */
    readonly root?: MapNode,
  ) {
    this.error = reporter.error;
  }

  get isPastLimits(): boolean {
    const { expressions, expressionCharacters } = this.totals;
    return expressions > LIMITS.expressions || expressionCharacters > LIMITS.expressionCharacters;
  }

  /** Reports a missing extension at its first use only, since one edit mends them all. */
  needs(extension: string, what: string, place: Place): void {
    if (this.extensions.has(extension)) return;
    this.extensions.add(extension);
    const message = `${what} needs the ${extension} extension. Add ${extension} to the template's \`extensions\`.`;
    this.error("missing-extension", message, place, addExtension(this.root, extension));
  }

  /** The values of a mapping by key. A null optional value counts as left out. */
  object<Key extends string>(node: Node | undefined, shape: Shape<Key>): Values<Key> | undefined {
    if (!node) return undefined;
    const { noun, required = [], optional = [], someOf = [] } = shape;
    const keys = required.concat(someOf, optional);
    if (node.kind !== "map") {
      const wanted = `a mapping with keys such as ${listOf(keys.slice(0, 3), "and")}`;
      return this.refuse("wrong-type", mustBe(node, wanted), node);
    }
    const values: Values<Key> = {};
    for (const [name, { key, value }] of node.entries) {
      const known = keys.includes(name as Key)
        ? (name as Key)
        : this.#unknownKey(key, node, noun, keys);
      if (!known) continue;
      const isLeftOut =
        scalarOf(value) === null && !required.includes(known) && !NEVER_NULL.includes(known);
      if (!isLeftOut) values[known] = value;
    }
    const has = (key: Key): boolean => values[key] !== undefined;
    if (required.every(has) && (!someOf.length || someOf.some(has))) return values;
    const missing = required.filter((key) => !has(key)).map((key) => `\`${key}\``);
    const choices = someOf.some(has) ? [] : someOf.map((key) => `\`${key}\``);
    if (choices.length)
      missing.push(choices.slice(0, 2).join(" or ") + (choices.length > 2 ? " or the like" : ""));
    const message = `This is ${noun}, which needs ${listOf(missing, "and")}.`;
    this.error("missing-key", message, headOf(node));
    return values;
  }

  /** Returns the key that was meant, if that is plain, so that its value is still checked. */
  #unknownKey<Key extends string>(
    key: ScalarNode,
    map: MapNode,
    noun: string,
    keys: readonly Key[],
  ): Key | undefined {
    if (this.reporter.isFull) return undefined;
    const meant = nearest(key.text, keys) as Key | undefined;
    const advice = meant ? `Did you mean \`${meant}\`?` : `Its keys are ${listOf(keys, "and")}.`;
    const message = `${quote(key.text)} is not a key of ${noun}. ${advice}`;
    const free = meant && !map.entries.has(meant) ? meant : undefined;
    this.error("unknown-key", message, key, changeTo(key, free));
    if (free) return free;
    // Whatever it was meant to be, it may hold the definitions of this mapping's symbols.
    const absent = DEFINING_KEYS.has(key.text) ? [] : keys.filter((each) => !map.entries.has(each));
    const holdsMore = map.entries.get(key.text)?.value.kind !== "scalar";
    for (const name of holdsMore ? [key.text, ...absent] : []) {
      const kind = DEFINING_KEYS.get(name);
      if (kind) this.unreadable.add(kind);
    }
    return undefined;
  }

  /** The items of a list, which may not be empty. */
  list(node: Node | undefined, max = Infinity, remedy = ""): readonly Node[] {
    if (!node) return [];
    if (node.kind !== "list") {
      const hint = node.kind === "map" ? ' Start each item with "- ".' : "";
      this.error("wrong-type", mustBe(node, "a list") + hint, headOf(node));
      // A forgotten dash is the usual cause, and the item still defines its name.
      return node.kind === "map" && node.entries.has("name") ? [node] : [];
    }
    const { items, label } = node;
    if (!items.length) this.error("invalid-value", `${label} cannot be an empty list.`, node);
    const extra = items[max];
    if (extra) {
      const message = `${label} has ${countOf(items.length, "item")}, but can have at most ${grouped(max)}.`;
      this.error("invalid-value", message + remedy, headOf(extra));
    }
    return items;
  }

  /** Reads the items of a list of things that define symbols, whose names must differ. */
  definitions<T extends { readonly name: string | undefined }>(
    kind: SymbolKind,
    node: Node | undefined,
    items: readonly Node[],
    read: (item: Node) => T | undefined,
  ): T[] {
    const definitions = items.map(read);
    const isWhole = definitions.every((each) => this.isIdentifier(each?.name));
    if (node && !(items.length && isWhole)) this.unreadable.add(kind);
    this.uniqueNames(items);
    return definitions.filter((each) => each !== undefined);
  }

  /** Reports each item whose `name` an earlier one has. */
  uniqueNames(items: readonly Node[]): void {
    this.unique(
      items.map((item) => (item.kind === "map" ? item.entries.get("name")?.value : undefined)),
    );
  }

  unique(nodes: readonly (Node | undefined)[]): void {
    const seen = new Map<string, Node>();
    for (const node of nodes) {
      if (!node || !isString(node)) continue;
      const first = seen.get(node.text);
      if (first) this.error("duplicate-name", alreadyUsed(node.text, first), node);
      else seen.set(node.text, node);
    }
  }

  string(node: Node | undefined): ScalarNode | undefined {
    if (!node || isString(node)) return node;
    return this.refuse("wrong-type", mustBeText(node), node, putInQuotes(node));
  }

  /** Text that breaks the rule is still returned, since other parts may refer to it. */
  text(node: Node | undefined, rule: TextRule): string | undefined {
    const scalar = this.string(node);
    if (scalar) checkText(scalar.text, scalar, rule, this.error);
    return scalar?.text;
  }

  identifier(node: Node | undefined): string | undefined {
    return this.text(node, { ...this.lengthRule(64, 512), form: IDENTIFIER });
  }

  isIdentifier(name = ""): boolean {
    return IDENTIFIER[0].test(name) && name.length <= (this.extensions.has(BUNDLE) ? 512 : 64);
  }

  /** The name of a step or an environment. */
  name(node: Node | undefined): string | undefined {
    return this.text(node, { ...this.lengthRule(64, 512), controls: ANY_CONTROL });
  }

  lengthRule(plain: number, withBundle: number): TextRule {
    return lengthRule(this.extensions.has(BUNDLE), plain, withBundle);
  }

  oneOf<T extends string>(node: Node | undefined, choices: readonly T[]): T | undefined {
    const choice = choices.find((each) => each === scalarOf(node));
    if (!node || choice) return choice;
    return this.refuse(
      "invalid-value",
      mustBeOneOf(node, choices),
      node,
      changeTo(node, choiceMeant(node, choices)),
    );
  }

  /** A parameter's `type`, whose case is free with EXPR. */
  typeName<T extends string>(node: Node | undefined, choices: readonly T[]): T | undefined {
    const text = node && isString(node) ? node.text : "";
    const upper = text.replace(/[a-z]/g, (letter) => letter.toUpperCase());
    const type = choices.find((each) => each === upper);
    if (!node || !type) return this.oneOf(node, choices);
    if (type !== text && !this.extensions.has("EXPR")) {
      const message = `Write ${type} in capitals. Only with the EXPR extension is the case of a type free.`;
      this.error("invalid-value", message, node, changeTo(node, type));
    }
    return type;
  }

  /** An integer written as one, not as text. */
  integer(node: Node | undefined, min: number): number | undefined {
    if (!node) return undefined;
    const value = scalarOf(preferNumber(node));
    if (typeof value === "bigint" && value >= min && value < 2 ** 63) return Number(value);
    const code = typeof value === "bigint" ? "invalid-value" : "wrong-type";
    return this.refuse(code, mustBe(node, `an integer of at least ${min}`), node);
  }

  refuse(code: string, message: string, place: Place, fix?: Fix): undefined {
    this.error(code, message, place, fix);
    return undefined;
  }
}

export function choiceMeant(node: Node, choices: readonly string[]): string | undefined {
  return isString(node) ? nearest(node.text, choices) : undefined;
}

export function mustBeOneOf(node: Node, choices: readonly string[]): string {
  const meant = choices.length > 1 && choiceMeant(node, choices);
  return mustBe(node, listOf(choices, "or")) + (meant ? ` Did you mean ${meant}?` : "");
}

export function alreadyUsed(name: string, first: Place): string {
  const { line } = first.source.locate(first.start);
  return `${quote(name)} is already used on line ${line}. Each one must be different.`;
}
