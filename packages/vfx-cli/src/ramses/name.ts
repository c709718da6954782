import {
  type FileFields,
  type MasterMediaFields,
  type Naming,
  NamingError,
} from "@org/ramses-naming";
import { InputError, UsageError } from "../io/exit.js";
import { exactUnlessTerminal, printLines } from "../io/output.js";
import { jsonLine } from "../io/terminal.js";
import { lastPart, nameRecord, parseAnyName } from "./any-name.js";
import { namingFor, pointAt, type StudioFlags } from "./studio.js";

const FILE_BLOCKS = ["type", "item", "step", "resource", "state", "version"] as const;
const MEDIA_BLOCKS = [
  "codec",
  "colorSpace",
  "width",
  "height",
  "scan",
  "frameRate",
  "language",
  "subtitles",
] as const;
const BLOCKS = ["project", "extension", ...FILE_BLOCKS, ...MEDIA_BLOCKS] as const;
const NUMBERS: readonly string[] = ["version", "width", "height", "frameRate"];

type Block = (typeof BLOCKS)[number];
type Fields = Partial<FileFields & MasterMediaFields>;
type NameFlags = StudioFlags & { readonly [B in Block]?: string } & {
  readonly from?: string;
  readonly next?: boolean;
};

const flagOf = (block: string): string => `--${block.replace(/[A-Z]/, "-$&").toLowerCase()}`;

/** An empty flag removes its block. */
function fieldOf(block: Block, text: string): string | number | undefined {
  if (text === "") return undefined;
  if (block === "type") return text.toUpperCase();
  if (block === "extension") return text.replace(/^\./, "");
  if (!NUMBERS.includes(block)) return text;
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new UsageError(`${flagOf(block)} takes a number, such as 24, not "${text}".`);
}

function startingFields(naming: Naming, from: string | undefined): Fields {
  if (from === undefined) return {};
  const parsed = parseAnyName(naming, lastPart(from));
  if (parsed.ok) return parsed.value;
  throw new InputError(`--from: ${parsed.error.message}`, pointAt(lastPart(from), parsed.error));
}

function build(naming: Naming, fields: Fields, next: boolean | undefined): string {
  const has = (block: Block): boolean => fields[block] !== undefined;
  if (MEDIA_BLOCKS.some(has)) {
    if (!next && !FILE_BLOCKS.some(has))
      return naming.formatMasterMedia(fields as MasterMediaFields);
    throw new UsageError("--from and the other flags mix a file name with a master-media name.");
  }
  if (!next) return naming.formatFileName(fields as FileFields);
  // A state cannot stand without a version, so it is added with the next one.
  const state = has("version") ? fields.state : undefined;
  const current = naming.formatFileName({ ...(fields as FileFields), state });
  return naming.nextVersion(current, fields.state);
}

export async function name(flags: NameFlags): Promise<void> {
  const naming = namingFor(flags);
  const fields: Record<string, unknown> = { ...startingFields(naming, flags.from) };
  for (const block of BLOCKS) {
    const text = flags[block];
    if (text !== undefined) fields[block] = fieldOf(block, text);
  }
  if (flags.version === "" && !flags.state) fields.state = undefined;
  let built: string;
  try {
    built = build(naming, fields, flags.next);
  } catch (error) {
    if (!(error instanceof NamingError)) throw error;
    const flag = flagOf(error.block);
    if (error.code === "missing-block") throw new UsageError(`${flag} is required.`);
    throw new InputError(
      `${flag}: ${error.message}`,
      pointAt(String(fields[error.block] ?? ""), error),
    );
  }
  const record = nameRecord(built, parseAnyName(naming, built));
  await printLines([flags.json ? jsonLine(record) : exactUnlessTerminal(built)]);
}
