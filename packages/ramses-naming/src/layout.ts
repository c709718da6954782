import { BUILDING, checkBlock, validate, withMending } from "./blocks.js";
import type { Scheme } from "./patterns.js";
import {
  type Block,
  NamingError,
  problem,
  type Result,
  refusal,
  type Span,
  unwrap,
} from "./problem.js";

/** What a parsed name holds beside its fields. */
export interface Parsed<B extends Block> {
  /** The name as it was typed, which formatting gives back while no field has changed. */
  readonly source: string;
  /** Where each block that is present lies in `source`, from left to right. */
  readonly spans: { readonly [K in B]?: Span };
}

type Fields = { [B in Block]?: string | number } & {
  source?: string;
  spans?: { [B in Block]?: Span };
};

/**
 * Cuts a name into blocks. `cutter` is lax about what they hold, so that a refusal can name the
 * block at fault; `blocksOf` names its groups.
 */
export const readName = <T>(
  scheme: Scheme,
  source: string,
  cutter: RegExp,
  blocksOf: (type?: string) => readonly Block[],
  example: string,
): Result<T> =>
  withMending("name", source, (name) => {
    const match = cutter.exec(name);
    if (!match) {
      return refusal(problem("malformed", "name", `must be like ${example}`, 0, name.length));
    }
    const fields: Fields = {};
    const spans: Fields["spans"] = {};
    let group = 0;
    for (const block of blocksOf(match[2])) {
      const place = match.indices?.[++group];
      if (!place) continue;
      const [start, end] = place;
      const text = name.slice(start, end);
      const error = checkBlock(scheme, block, text);
      if (error) {
        const { span, suggestion } = error;
        return refusal({
          ...error,
          span: { start: start + span.start, end: start + span.end },
          suggestion: suggestion && name.slice(0, start) + suggestion + name.slice(end),
        });
      }
      fields[block] = /version|width|height|frameRate/.test(block) ? Number(text) : text;
      if (block === "type") fields.type = text.toUpperCase();
      if (block === "scan") fields.scan = text.toLowerCase();
      spans[block] = { start, end };
    }
    return { ok: true, value: { ...fields, source, spans } as T };
  });

/** Gives `source` back if no field has changed, or else `write()` if every field reads back. */
export const writeName = (
  scheme: Scheme,
  fields: Fields,
  blocks: readonly Block[],
  required: readonly Block[],
  parse: (scheme: Scheme, name: string) => Result<Fields>,
  write: (old: Fields) => string,
): string => {
  const { source = "" } = fields;
  const old = parse(scheme, source);
  if (old.ok && blocks.every((block) => fields[block] === old.value[block])) return source;
  const given = blocks.filter((block) => fields[block] != null || required.includes(block));
  for (const block of given) unwrap(validate(scheme, block, String(fields[block] ?? ""), BUILDING));
  const name = write(old.ok ? old.value : {});
  const read = unwrap(parse(scheme, name));
  const changed = given.find((block) => fields[block] !== read[block]);
  if (!changed) return name;
  const other = blocks.find((block) => !given.includes(block) && read[block] != null);
  const complaint = `would be read back as ${other ? `the ${other}. Change it, or give that too` : "another value"}`;
  throw new NamingError(
    problem("ambiguous", changed, complaint, 0, String(fields[changed]).length),
  );
};

export const joinBlocks = (...blocks: (string | false | undefined)[]): string =>
  blocks.filter(Boolean).join("_");
