import { attempt } from "../error.js";
import type { Group } from "../grouping/families.js";
import { isVersion } from "../grouping/frame.js";
import type { GroupingRules } from "../grouping/options.js";
import { padOf } from "../paths/pad.js";
import {
  type ParsedPattern,
  type Pattern,
  spellOrUsePrintf,
  spellPattern,
} from "../paths/pattern.js";
import { regroupByInnerFrames } from "./inner-frames.js";
import { holdsSizes, holdsUdims, holdsWholeWork, isLabel } from "./kinds.js";
import { unjudgedNotes, widthNotes } from "./notes.js";

/** The guesses of `untidyRules`. Each is on unless it is set to `false`. */
export interface UntidyOptions {
  /** Where three or more names differ only in an earlier number, that is the frame: `a.1001_4k.exr`. */
  readonly innerFrames?: boolean;
  /** Movies, sound, scenes, sizes (`_4k`) and labels (`_WIP002`) are plain files. */
  readonly framesOnly?: boolean;
  /** The tiles of a texture get the pad `<UDIM>`, and so have no gaps. */
  readonly tiles?: boolean;
}

/**
 * Rules for folders as people keep them, to pass as the option `rules`. Besides making the guesses
 * of `options`, they group names that hold a `#`, and give `notes` on what may hide a gap.
 */
export function untidyRules(options?: UntidyOptions): GroupingRules {
  const { innerFrames = true, framesOnly = true, tiles = true } = options ?? {};
  return {
    name: "untidy",
    regroup: innerFrames ? regroupByInnerFrames : (sorting) => sorting,
    holdsVersions: ({ head, pad }) => (framesOnly ? isLabel(head, pad.width) : isVersion(head)),
    holdsNoFrames: (group) => framesOnly && (holdsWholeWork(group.tail) || holdsSizes(group)),
    spell: (pattern, group) => (tiles && spellAsTiles(pattern, group)) || spellOrUsePrintf(pattern),
    notesOn: (groups, loose) => [...widthNotes(groups), ...unjudgedNotes(loose)],
  };
}

function spellAsTiles({ head, axes }: Pattern, group: Group): ParsedPattern | undefined {
  if (!holdsUdims(group)) return undefined;
  const tiled = axes.map((axis) => ({ ...axis, pad: padOf("<UDIM>") }));
  return attempt(() => spellPattern({ head, axes: tiled }, true));
}
