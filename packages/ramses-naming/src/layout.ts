// Reading and writing a name of any kind, given the layout of its blocks.
import { BUILDING, checkBlock } from "./blocks.js";
import { validate, withMending } from "./mending.js";
import type { Scheme } from "./patterns.js";
import {
  type Block,
  NamingError,
  type Problem,
  problem,
  type Result,
  refusal,
  type Span,
  spanOfAll,
  unwrap,
} from "./problem.js";

/** What a parsed name holds beside its fields. */
export interface Parsed<B extends Block> {
  /** The name as it was typed, which formatting gives back while no field has changed. */
  readonly source: string;
  /** Where each block that is present lies in `source`, from left to right. */
  readonly spans: { readonly [K in B]?: Span };
}

type Fields = { [B in Block]?: string | number } & { source?: string };

interface Reading {
  /** Cuts a name into blocks. It is lax about what they hold, so that a refusal can name one. */
  readonly cutter: RegExp;
  /** The block that each of the cutter's groups is. */
  readonly blocksOf: (match: RegExpExecArray) => readonly Block[];
  /** The shape of a name, for the refusal of one that cannot be cut. */
  readonly example: string;
  /** Whether a state needs only to be an ID, as where no other block could stand in its place. */
  readonly anyState?: boolean;
}

interface Writing<T> {
  readonly blocks: readonly Block[];
  readonly required: readonly Block[];
  readonly parse: (scheme: Scheme, name: string) => Result<T>;
  /** Writes the fields. It is given the name that they were read from, if there is one. */
  readonly spell: (old: T | undefined) => string;
}

const NUMBERS: readonly Block[] = ["version", "width", "height", "frameRate"];

function fieldOf(block: Block, text: string): string | number {
  if (block === "type") return text.toUpperCase();
  if (block === "scan") return text.toLowerCase();
  return NUMBERS.includes(block) ? Number(text) : text;
}

/** The problem of the block at `place`, as a problem of the whole name. */
function inName(error: Problem, name: string, place: Span): Problem {
  const { span, suggestion } = error;
  return {
    ...error,
    span: { start: place.start + span.start, end: place.start + span.end },
    suggestion: suggestion && name.slice(0, place.start) + suggestion + name.slice(place.end),
  };
}

export function readName<T>(scheme: Scheme, source: string, reading: Reading): Result<T> {
  return withMending("name", source, (name) => {
    const match = reading.cutter.exec(name);
    if (!match) {
      const complaint = `must be like ${reading.example}`;
      return refusal(problem("malformed", "name", complaint, spanOfAll(name)));
    }
    const fields: Fields = {};
    const spans: { [B in Block]?: Span } = {};
    for (const [index, block] of reading.blocksOf(match).entries()) {
      const indices = match.indices?.[index + 1];
      if (!indices) continue;
      const place = { start: indices[0], end: indices[1] };
      const text = name.slice(place.start, place.end);
      const error = checkBlock(scheme, block, text);
      const isExcused = reading.anyState && error?.code === "unknown-state";
      if (error && !isExcused) return refusal(inName(error, name, place));
      fields[block] = fieldOf(block, text);
      spans[block] = place;
    }
    return { ok: true, value: { ...fields, source, spans } as T };
  });
}

/** Gives `source` back if no field has changed, or else spells the name, if it reads back. */
export function writeName<T extends Fields>(
  scheme: Scheme,
  fields: Fields,
  { blocks, required, parse, spell }: Writing<T>,
): string {
  const { source = "" } = fields;
  const old = parse(scheme, source);
  if (old.ok && blocks.every((block) => fields[block] === old.value[block])) return source;

  const given = blocks.filter((block) => fields[block] != null || required.includes(block));
  for (const block of given) unwrap(validate(scheme, block, String(fields[block] ?? ""), BUILDING));
  const name = spell(old.ok ? old.value : undefined);

  const readBack = unwrap(parse(scheme, name));
  const lost = given.find((block) => fields[block] !== readBack[block]);
  if (!lost) return name;
  const gained = blocks.find((block) => !given.includes(block) && readBack[block] != null);
  const complaint = gained
    ? `would be read back as the ${gained}. Change it, or give that too`
    : "would be read back as another value";
  throw new NamingError(problem("ambiguous", lost, complaint, spanOfAll(String(fields[lost]))));
}

/** Joins the blocks that are present. */
export function joinBlocks(...blocks: (string | undefined)[]): string {
  return blocks.filter(Boolean).join("_");
}
