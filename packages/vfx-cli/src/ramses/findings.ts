// The library's problems as they are printed, with each image sequence reported once.
import { collectSequences } from "@org/pathseq";
import type { ProjectProblem } from "@org/ramses-naming/project";

export interface Finding extends ProjectProblem {
  /** For a sequence: how many files it has, and the name that the other fields are about. */
  readonly sequence?: { readonly count: number; readonly first: string };
}

/** A number after a dot, or a format that is written frame by frame. `scene2.ma` is neither. */
const FRAME =
  /\.-?\d+\.|\.(?:exr|dpx|cin|png|jpe?g|jp2|j2c|tiff?|tga|bmp|webp|hdr|dng|ari|sgi|iff|pic|rat|tx|tex|vdb|bgeo|sc|ass|ifd|rib)$/i;

const folderOf = ({ path }: ProjectProblem): string => path.slice(0, path.lastIndexOf("/") + 1);
const nameOf = ({ path }: ProjectProblem): string => path.slice(path.lastIndexOf("/") + 1);

/** Takes frames of one folder that have the same fault, by their names. */
function* sequencesOf(frames: ReadonlyMap<string, ProjectProblem>): Generator<Finding> {
  const problemOf = (name: string): ProjectProblem => frames.get(name) as ProjectProblem;
  const { sequences, files } = collectSequences([...frames.keys()]);
  for (const name of files) yield problemOf(name);
  for (const sequence of sequences) {
    const names = [...sequence];
    const [first = ""] = names;
    const problem = problemOf(first);
    if (names.length === 1) {
      yield problem;
      continue;
    }
    // The first frame's new name stands for all, so every one of theirs must be free.
    const isFree = names.every((name) => problemOf(name).suggestion);
    yield {
      ...problem,
      path: folderOf(problem) + String(sequence),
      suggestion: isFree ? problem.suggestion : undefined,
      sequence: { count: names.length, first },
    };
  }
}

function findingsOfFolder(problems: readonly ProjectProblem[]): Finding[] {
  const others: Finding[] = [];
  const framesByFault = new Map<string, Map<string, ProjectProblem>>();
  for (const problem of problems) {
    if (!FRAME.test(nameOf(problem))) {
      others.push(problem);
      continue;
    }
    // Each clash names its own twin, but they are one fault.
    const fault = problem.code === "case-clash" ? problem.code : problem.message;
    const frames = framesByFault.get(fault) ?? new Map<string, ProjectProblem>();
    framesByFault.set(fault, frames.set(nameOf(problem), problem));
  }
  const sequences = [...framesByFault.values()].flatMap((frames) => [...sequencesOf(frames)]);
  return [...others, ...sequences].sort(
    (a, b) => Number(a.path > b.path) - Number(a.path < b.path),
  );
}

/** It holds the problems of one folder at a time, since the library gives those together. */
export function* findingsOf(problems: Iterable<ProjectProblem>): Generator<Finding> {
  let ofFolder: ProjectProblem[] = [];
  for (const problem of problems) {
    if (ofFolder[0] && folderOf(ofFolder[0]) !== folderOf(problem)) {
      yield* findingsOfFolder(ofFolder);
      ofFolder = [];
    }
    ofFolder.push(problem);
  }
  yield* findingsOfFolder(ofFolder);
}
