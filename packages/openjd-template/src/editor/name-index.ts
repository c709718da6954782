import type { Span } from "../common/diagnostics.js";
import type { Definition, Mention } from "./mentions.js";
import { touches } from "./tree.js";

/** Answers which name is written at a place, and where else it is written. */
export class NameIndex {
  readonly #byDefinition = new Map<Definition, Mention[]>();
  readonly #bySymbol = new Map<string, Mention[]>();
  readonly #byStart = new Map<number, Mention[]>();

  constructor(readonly mentions: readonly Mention[]) {
    for (const mention of mentions) {
      append(this.#byDefinition, mention.definition, mention);
      append(this.#byStart, mention.span.start, mention);
      const { kind, name } = mention.definition;
      if (isDefinition(mention) && kind !== "step") {
        append(this.#bySymbol, mention.group + name, mention);
      }
    }
  }

  /** The mention at an offset. `Param.` in `Param.Scene` counts as a part of it. */
  at(offset: number): Mention | undefined {
    return this.mentions.find((mention) => touches(withGroup(mention), offset));
  }

  /**
   * Every mention of the same name, once for each place, in the order of the text. Under a YAML
   * alias one place can mean several definitions, which then have to keep one name between them.
   */
  relatedTo({ definition }: Mention): Mention[] {
    const definitions = new Set([definition]);
    const places = new Map<number, Mention>();
    // A set's loop also visits what is added while it runs.
    for (const each of definitions) {
      for (const mention of this.#byDefinition.get(each) ?? []) {
        const { start } = mention.span;
        if (places.has(start)) continue;
        places.set(start, mention);
        for (const twin of this.#byStart.get(start) ?? []) definitions.add(twin.definition);
      }
    }
    return [...places.values()].sort((a, b) => a.span.start - b.span.start);
  }

  /** The definition of a symbol such as `Task.Param.Frame`: the one in `step`, if several have it. */
  definitionOf(symbol: string, step: Span | undefined): Definition | undefined {
    const found = this.#bySymbol.get(symbol.replace("RawParam.", "Param.")) ?? [];
    return (found.find(({ span }) => step && touches(step, span.start)) ?? found[0])?.definition;
  }
}

export function isDefinition({ span, definition }: Mention): boolean {
  return span.start === definition.span.start;
}

/** The span of a mention with the group that is written before it. */
export function withGroup({ span, group, node }: Mention): Span {
  const start = span.start - group.length;
  return node.source.text.startsWith(group, start) ? { start, end: span.end } : span;
}

function append<K>(lists: Map<K, Mention[]>, key: K, mention: Mention): void {
  const list = lists.get(key);
  if (list) list.push(mention);
  else lists.set(key, [mention]);
}
