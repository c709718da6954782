import { isAlias, isMap, isSeq, type ParsedNode, type Scalar, type YAMLMap } from "yaml";
import { errorAt, type ReportError, TemplateError } from "../common/diagnostics.js";
import { LIMITS } from "../common/limits.js";
import type { Place, Source } from "../common/source.js";
import { grouped, quote, shorten } from "../common/wording.js";
import { keyPathsIn } from "./key-paths.js";
import type { MapEntry, Node, ScalarNode, ScalarStyle } from "./nodes.js";
import { parseYaml, TOO_DEEP } from "./parse-yaml.js";

const STYLES: Readonly<Record<string, ScalarStyle>> = {
  QUOTE_SINGLE: "single",
  QUOTE_DOUBLE: "double",
  BLOCK_LITERAL: "block",
  BLOCK_FOLDED: "block",
};

/**
 * Reads YAML or JSON into nodes, or reports why it cannot. With `guess`, text with a syntax
 * error still gives the parser's best guess.
 */
export function readDocument(
  source: Source,
  label: string,
  report: ReportError,
  guess = false,
): Node | undefined {
  const parsed = parseYaml(source, report);
  if (!parsed || !(parsed.isSound || guess)) return undefined;
  try {
    // A fault is reported once the tree is whole, so that it gets its path of keys.
    const faults: Parameters<ReportError>[] = [];
    const builder = new TreeBuilder(source, (...fault) => faults.push(fault));
    const root = builder.build(parsed.document.contents, label, 0, 0);
    source.keyPathOf = keyPathsIn(root);
    for (const fault of faults) report(...fault);
    return root;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    report(error.code, error.message, source.place(error.span.start, error.span.end));
    return undefined;
  }
}

interface Anchor {
  /** Undefined while the anchored value is being built. */
  node?: Node;
  values: number;
  characters: number;
}

/** An alias shares its anchor's nodes, but counts towards the limits as if it were written out. */
class TreeBuilder {
  readonly #anchors = new Map<string, Anchor>();
  #values = 0;
  #characters = 0;

  constructor(
    readonly source: Source,
    readonly report: ReportError,
  ) {}

  /** `offset` is where a value that was left out would have been. */
  build(parsed: ParsedNode | null, label: string, offset: number, depth: number): Node {
    const { source } = this;
    const start = parsed?.range[0] ?? offset;
    const end = Math.min(parsed?.range[1] ?? offset, source.text.length);
    const place = source.place(start, end);
    if (isAlias(parsed)) return { ...this.#follow(parsed.source, place), label };
    const anchor: Anchor = { values: -this.#values, characters: -this.#characters };
    if (parsed?.anchor) this.#anchors.set(parsed.anchor, anchor);
    if ((isMap(parsed) || isSeq(parsed)) && depth >= LIMITS.nesting) {
      throw errorAt("document-too-deep", TOO_DEEP, place);
    }
    if (isMap(parsed)) {
      anchor.node = {
        kind: "map",
        source,
        start,
        end,
        label,
        entries: this.#entries(parsed, depth),
      };
    } else if (isSeq(parsed)) {
      const itemLabel = label.startsWith("An item") ? label : `An item of ${lowerFirst(label)}`;
      const items = parsed.items.map((item) => this.build(item, itemLabel, start, depth + 1));
      anchor.node = { kind: "list", source, start, end, label, items };
    } else {
      anchor.node = toScalar(parsed, label, place);
    }
    this.#count(1, anchor.node.kind === "scalar" ? end - start : 0, place);
    anchor.values += this.#values;
    anchor.characters += this.#characters;
    return anchor.node;
  }

  #entries(map: YAMLMap.Parsed, depth: number): Map<string, MapEntry> {
    const entries = new Map<string, MapEntry>();
    const merged: Node[] = [];
    for (const pair of map.items) {
      const key = this.build(pair.key, "A key", map.range[0], depth + 1);
      const name = key.kind === "scalar" ? key.text : "";
      const value = this.build(pair.value, `\`${shorten(name)}\``, key.end, depth + 1);
      if (key.kind !== "scalar") {
        // In {{ x }} the inner braces are a key. Whoever expects text there explains that.
        if (this.source.text.startsWith("{{", map.range[0])) continue;
        this.report("wrong-type", "A key must be text. Put it in quotes.", key);
      } else if (name === "<<" && key.style === "plain") {
        merged.push(value);
      } else if (entries.has(name)) {
        const { line } = this.source.locate(entries.get(name)?.key.start ?? 0);
        const message = `The key ${quote(name)} is given twice, first on line ${line}. Remove one.`;
        this.report("duplicate-key", message, key);
      } else {
        entries.set(name, { key, value });
      }
    }
    for (const node of merged.flatMap((each) => (each.kind === "list" ? each.items : each))) {
      if (node.kind !== "map") this.report("wrong-type", "`<<` can only merge mappings.", node);
      else for (const [name, entry] of node.entries) entries.set(name, entries.get(name) ?? entry);
    }
    return entries;
  }

  #follow(name: string, place: Place): Node {
    const anchor = this.#anchors.get(name);
    if (!anchor?.node) {
      const problem = anchor
        ? "stands inside its own anchor."
        : "has no anchor before it. Put quotes round text that starts with *.";
      throw errorAt("yaml-syntax", `The alias *${shorten(name)} ${problem}`, place);
    }
    this.#count(anchor.values, anchor.characters, place);
    return anchor.node;
  }

  #count(values: number, characters: number, place: Place): void {
    this.#values += values;
    this.#characters += characters;
    if (this.#values <= LIMITS.values && this.#characters <= LIMITS.characters) return;
    const limits = `${grouped(LIMITS.values)} values or ${grouped(LIMITS.characters)} characters`;
    const message = `With its aliases written out, the text has more than ${limits}.`;
    throw errorAt("document-too-large", message, place);
  }
}

function toScalar(parsed: Scalar.Parsed | null, label: string, place: Place): ScalarNode {
  const style = STYLES[parsed?.type ?? ""] ?? "plain";
  const given = (parsed?.value ?? null) as ScalarNode["value"];
  // The library gives a block's last line a line break even where the file ends without one.
  const isCutShort = style === "block" && endsInsideLine(place);
  const value = isCutShort && typeof given === "string" ? given.replace(/\n$/, "") : given;
  const text = typeof value === "string" ? value : (parsed?.source ?? "");
  const { source, start, end } = place;
  return {
    kind: "scalar",
    source,
    start,
    end,
    label,
    value,
    text,
    style,
    isTagged: Boolean(parsed?.tag),
  };
}

function endsInsideLine({ source: { text }, end }: Place): boolean {
  if (end < text.length) return false;
  return /\S/.test(text.slice(Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1));
}

function lowerFirst(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}
