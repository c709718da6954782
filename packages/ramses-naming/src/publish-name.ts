import { sameName } from "./blocks.js";
import { VERSION_WIDTH } from "./file-name.js";
import { joinBlocks, type Parsed, readName, writeName } from "./layout.js";
import type { Scheme } from "./patterns.js";
import type { Result } from "./problem.js";

/** The fields of the name of a folder in `_published`. */
export interface PublishFields {
  /** The resource of the file that was published, if it has one. */
  readonly resource?: string;
  /** The number of the version that was published. */
  readonly version: number;
  /** The state of that version. A name that is built leaves out the state `V`. */
  readonly state?: string;
}

/** The name of a folder in `_published`, taken apart. */
export type PublishName = PublishFields & Parsed<"resource" | "version" | "state">;

const BLOCKS = ["resource", "version", "state"] as const;
const CUTTER = /^(?:([^_]*)_)?(\d+)(?:_([a-z+-][a-z0-9+-]{0,9}))?$/di;

export function parsePublishName(scheme: Scheme, name: string): Result<PublishName> {
  return readName(scheme, name, {
    cutter: CUTTER,
    blocksOf: () => BLOCKS,
    example: "003_OK or resource_003_OK",
    anyState: true,
  });
}

export function formatPublishName(scheme: Scheme, given: PublishFields): string {
  const { resource, version, state: anyState } = { ...given };
  const state = anyState && !sameName(anyState, "V") ? anyState : undefined;
  return writeName(
    scheme,
    { ...given, state },
    {
      blocks: BLOCKS,
      required: ["version"],
      parse: parsePublishName,
      spell: () => joinBlocks(resource, String(version).padStart(VERSION_WIDTH, "0"), state),
    },
  );
}
