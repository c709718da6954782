import { collectIn } from "../../grouping/collect.js";
import type { Note } from "../../grouping/options.js";
import type { BasePathSequence } from "../../paths/path-sequence.js";
import { asArgument } from "../bytes.js";
import { prefixOf, readEntries } from "../folder.js";
import { type Fold, respeller } from "../spelling.js";
import type { Contents } from "./entries.js";
import type { SurveyOptions } from "./types.js";

interface GroupedFolder {
  readonly prefix: string;
  readonly respell: Fold;
  /** Each file by the text that it has as an argument, unless two have the same. */
  readonly byArgument: ReadonlyMap<string, string | undefined>;
  readonly sequenceOf: ReadonlyMap<string, BasePathSequence>;
  readonly notesOn: ReadonlyMap<string, Note>;
}

/**
 * Files that were named one by one, as a shell's glob names them. Each stands for its sequence,
 * which is given only once, and the files of one folder share one reading of it.
 */
export class NamedFiles {
  readonly #options: SurveyOptions;
  readonly #given = new Set<string>();
  #folder: GroupedFolder | undefined;

  constructor(options: SurveyOptions) {
    this.#options = options;
  }

  /** The file of the folder last read that an argument names. That spares asking the system. */
  known(argument: string): string | undefined {
    return this.#folder?.byArgument.get(argument);
  }

  /** What the file stands for, unless an earlier one stood for that too. */
  async contentsOf(path: string): Promise<{ contents: Contents; respell: Fold } | undefined> {
    const prefix = prefixOf(path);
    if (this.#folder?.prefix !== prefix) this.#folder = await this.#read(prefix);
    const { sequenceOf, notesOn, respell } = this.#folder;
    const sequence = sequenceOf.get(this.#fold(path));
    if (!this.#isNew(String(sequence ?? path))) return undefined;
    const note = notesOn.get(this.#fold(sequence?.at(0) ?? path));
    const notes = note && this.#isNew(note.message) ? [note] : [];
    const contents = sequence
      ? { sequences: [sequence], files: [], notes }
      : { sequences: [], files: [path], notes };
    return { contents, respell };
  }

  async #read(prefix: string): Promise<GroupedFolder> {
    const { files } = await readEntries(prefix, true, this.#options.signal);
    const { sequences, notes = [] } = collectIn(prefix, files, this.#options);
    const sequenceOf = new Map<string, BasePathSequence>();
    for (const sequence of sequences)
      for (const path of sequence) sequenceOf.set(this.#fold(path), sequence);
    const notesOn = new Map<string, Note>();
    for (const note of notes) for (const path of note.paths) notesOn.set(this.#fold(path), note);
    const respell = respeller(prefix, files, this.#options.ignoreCase);
    const byArgument = new Map<string, string | undefined>();
    for (const name of files) {
      const argument = asArgument(prefix + name);
      byArgument.set(argument, byArgument.has(argument) ? undefined : prefix + name);
    }
    return { prefix, respell, byArgument, sequenceOf, notesOn };
  }

  #isNew(text: string): boolean {
    const isNew = !this.#given.has(text);
    this.#given.add(text);
    return isNew;
  }

  #fold(path: string): string {
    return this.#options.ignoreCase ? path.toLowerCase() : path;
  }
}
