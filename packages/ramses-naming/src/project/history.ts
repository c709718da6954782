// The versions or the publishes of one resource, and whether the latest of them can be told.
import { sameName } from "../blocks.js";

/** A numbered copy of a working file. */
export interface Version {
  /** The file, as a path of the listing. */
  readonly path: string;
  /** Its number. */
  readonly version: number;
  /** Its state as it is typed, if it has one. */
  readonly state?: string;
}

/** A folder in `_published`, with the number and state of the version that it was made from. */
export interface Publish extends Version {
  /** The paths of the files and folders that lie directly in it. */
  readonly files: readonly string[];
}

/** The versions or the publishes of one resource. */
export interface History<T extends Version> {
  /** Those whose number can be read, from the oldest to the newest. */
  readonly all: readonly T[];
  /** The newest. It is absent if there is none, and also if the history is doubtful. */
  readonly latest?: T;
  /** Whether something whose number cannot be read might be newer than all of them. */
  readonly doubtful: boolean;
}

/** Something in `_versions` or `_published` whose number cannot be read. */
export interface Unread {
  /** The file or folder. It is `_versions` or `_published` itself if that cannot be listed. */
  readonly path: string;
  /** What it would be, from where it lies. */
  readonly kind: "version" | "publish";
  /** Whether it might be the true latest, which a note or a lower number cannot. */
  readonly mightBeNewer: boolean;
}

/** What a name that cannot be read seems to say. */
export interface Guess {
  readonly version: number;
  readonly state: string;
}

/**
 * From the oldest to the newest. Of two with one number, one with a state is newer, since the
 * application's "Save as" writes `_001` and a later save may add `_WIP001`. After that the first
 * path wins, which puts a `.blend` above its backup, the `.blend1`.
 */
function byAge(a: Version, b: Version): number {
  const hasState = ({ state }: Version): number => Number(state !== undefined);
  return a.version - b.version || hasState(a) - hasState(b) || (a.path < b.path ? 1 : -1);
}

export function oldestFirst<T extends Version>(versions: readonly T[], state?: string): T[] {
  return versions
    .filter((each) => state === undefined || sameName(each.state ?? "", state))
    .sort(byAge);
}

export function mightBeNewer(guess: Guess, newest: Version | undefined): boolean {
  if (!newest || guess.version > newest.version) return true;
  // With the same state too, it is a backup of the newest, such as `_WIP004.kra~`.
  return guess.version === newest.version && !sameName(guess.state, newest.state ?? "");
}

export function historyOf<T extends Version>(all: readonly T[], doubtful: boolean): History<T> {
  return { all, latest: doubtful ? undefined : all.at(-1), doubtful };
}
