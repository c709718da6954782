import {
  type FileFields,
  type MasterMediaFields,
  type Naming,
  NamingError,
} from "@org/ramses-naming";
import { InputError, UsageError } from "../io/exit.js";
import { expandGlobs } from "../io/glob.js";
import { exactUnlessTerminal, printLines } from "../io/output.js";
import { jsonLine } from "../io/terminal.js";
import { nameRecord, refusalDetails } from "./names.js";
import { nextName } from "./next.js";
import { namingFor, type StudioFlags } from "./studio.js";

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

function startingFields(naming: Naming, { from, version, specification }: NameFlags): Fields {
  if (from === undefined) return {};
  const parsed = naming.parsePath(from);
  if (!parsed.ok) {
    throw new InputError(
      `--from: ${parsed.error.message}`,
      refusalDetails(parsed.name, parsed.error),
    );
  }
  if (parsed.kind === "publish") {
    throw new InputError(`--from: ${parsed.name} is a publish. Give one of the files in it.`);
  }
  // Giving a restored file a version saves it, which makes a version of its working file.
  const isSaved = parsed.kind === "file" && parsed.value.version === undefined && version;
  if (!isSaved || specification) return parsed.value;
  const original = naming.parseFileName(naming.stripRestored(parsed.name));
  return original.ok ? original.value : parsed.value;
}

function build(naming: Naming, fields: Fields, flags: NameFlags): string {
  const has = (block: Block): boolean => fields[block] !== undefined;
  if (MEDIA_BLOCKS.some(has)) {
    if (flags.next || FILE_BLOCKS.some(has)) {
      throw new UsageError("--from and the other flags mix a file name with a master-media name.");
    }
    return naming.formatMasterMedia(fields as MasterMediaFields);
  }
  const file = fields as FileFields;
  if (flags.next) {
    // A state cannot stand without a version, so it is added with the next one.
    const current = naming.formatFileName({
      ...file,
      state: has("version") ? file.state : undefined,
    });
    return nextName(naming, current, { ...flags, state: file.state });
  }
  return naming.formatFileName(file);
}

/** The one path that `--from` names, once a glob in it is expanded. */
async function expandFrom(from: string | undefined): Promise<string | undefined> {
  const paths = await expandGlobs(from === undefined ? [] : [from]);
  if (paths.length <= 1) return paths[0];
  throw new UsageError(`--from takes one name, but ${paths.length} fit ${from}.`);
}

export async function name(given: NameFlags): Promise<void> {
  const flags = { ...given, from: await expandFrom(given.from) };
  const naming = namingFor(flags);
  const fields: Record<string, unknown> = { ...startingFields(naming, flags) };
  for (const block of BLOCKS) {
    const text = flags[block];
    if (text !== undefined) fields[block] = fieldOf(block, text);
  }
  if (flags.version === "" && !flags.state) fields.state = undefined;
  let built: string;
  try {
    built = build(naming, fields, flags);
  } catch (error) {
    if (!(error instanceof NamingError)) throw error;
    const flag = flagOf(error.block);
    if (error.code === "missing-block") throw new UsageError(`${flag} is required.`);
    throw new InputError(
      `${flag}: ${error.message}`,
      refusalDetails(String(fields[error.block] ?? ""), error),
    );
  }
  const record = nameRecord(naming.parsePath(built));
  await printLines([flags.json ? jsonLine(record) : exactUnlessTerminal(built)]);
}
