import {
  BasePathSequence,
  type Collection,
  type CollectOptions,
  collectSequences,
  type FileNum,
  FileNumSequence,
  type FileNums,
  formatFileNum,
  type Layout,
  LoosePathSequence,
  PathSequence,
  type Progression,
  SequenceError,
  type SequenceErrorCode,
  type Span,
} from "@org/pathseq";
import {
  type Conversion,
  formatNotation,
  formatOpenJDRange,
  type Loss,
  type Notation,
  parseNotation,
  parseOpenJDRange,
} from "@org/pathseq/notations";

const frames: FileNumSequence = FileNumSequence.parse("9,1-5x2");
const others: FileNums = [3, 4n, "4.5"];
const last: FileNum | undefined = frames.at(-1);
const [, odd]: Progression[] = frames.progressions;
console.log([...frames], frames.length, last, frames.includes(3), JSON.stringify(frames)); // → [ 9, 1, 3, 5 ] 4 5 true "9,1-5x2"
console.log(odd?.start, odd?.end, odd?.step, odd?.length, frames.equals("9,1,3,5")); // → 1 5 2 3 true
console.log(`${frames.union(others)} ${frames.intersection(others)} ${frames.difference("3")}`); // → 1,3-4,4.5,5,9 3 1-9x4
console.log(`${frames.missing(2)} ${frames.offset(100)} ${frames.slice(1, 3)}`); // → 7 109,101-105x2 1,3
console.log(`${FileNumSequence.from([2, 1, 2]).sorted({ unique: true })} ${frames.shortest()}`); // → 1-2 9,1,3,5
const ten = FileNumSequence.range(1, 10, 1);
console.log([...ten.chunksOf(4)].join(" "), [...ten.chunksInto(2n)].join(" ")); // → 1-4 5-8 9-10 1-5 6-10
console.log(formatFileNum(-7, "####"), formatFileNum("1.5", "##.##")); // → -007 01.50

const shot: PathSequence = PathSequence.parse("/show/a.1-3##.bgeo.sc");
const layout: Layout = shot.layout;
console.log(shot.folder, shot.name, shot.stem, shot.suffixes, shot.pads, layout); // → /show/ a.1-3##.bgeo.sc a [ '.bgeo', '.sc' ] [ '##' ] inside
console.log(shot.preRangeSeparator, shot.interRangeSeparators, [shot.postRangeSeparator]); // → . [] [ '' ]
console.log(shot.length, shot.at(0), `${shot.ranges}`, shot.pathFor(12), JSON.stringify(shot)); // → 3 /show/a.01.bgeo.sc 1-3 /show/a.12.bgeo.sc "/show/a.1-3##.bgeo.sc"
console.log(shot.includes("/show/a.02.bgeo.sc"), shot.numbersOf("/show/a.02.bgeo.sc")); // → true [ 2 ]
console.log(shot.slice(1).toArray(), [...shot].length, shot instanceof BasePathSequence); // → [ '/show/a.02.bgeo.sc', '/show/a.03.bgeo.sc' ] 3 true
const changed: PathSequence = shot.withFolder("/out").withStem("b").withSuffixes([".exr"]);
console.log(`${changed.withPads("####").withRanges("5-6").withPreRangeSeparator("_")}`); // → /out/b_5-6####.exr
console.log(`${shot.withName("c.1#.png")}`, shot.equals(LoosePathSequence.parse(`${shot}`))); // → /show/c.1#.png true
const grid = LoosePathSequence.parse("1001-1002<UDIM>_1-2#_final.tx");
console.log(`${grid.withInterRangeSeparators("_f").withPostRangeSeparator("")}`); // → 1001-1002<UDIM>_f1-2#final.tx

const options: CollectOptions = { grids: true, ignoreCase: true, subframes: true, versions: true };
const names = new Set(["k_v01.png", "K_v02.png", "s.1.25.vdb", "s.1.50.vdb", "notes.txt"]);
const { sequences, files }: Collection = collectSequences(names, options);
console.log(
  sequences.map(({ length }) => length),
  files,
); // → [ 2, 2 ] [ 'notes.txt' ]
console.log(`${collectSequences(["a.01.exr", "a.02.exr", "a.09.exr"]).sequences}`); // → a.1-2,9##.exr

const notations: Notation[] = ["pathseq", "printf", "houdini", "fileseq", "brackets"];
const render = parseNotation("a.%04d.exr 1-3", "printf");
console.log(notations.map((notation) => formatNotation(render, notation).text).join(" | ")); // → a.1-3####.exr | a.%04d.exr 1-3 | a.$F4.exr | a.1-3#.exr | a.[0001-0003].exr
const { text, losses }: Conversion = formatOpenJDRange(frames);
console.log(
  text,
  losses.map(({ code }: Loss) => code),
  `${parseOpenJDRange("1-9:2")}`,
); // → 1-5:2,9 [ 'order' ] 1-9x2

try {
  FileNumSequence.parse("1-10x0");
} catch (error) {
  if (!(error instanceof SequenceError)) throw error;
  const [code, span]: [SequenceErrorCode, Span | undefined] = [error.code, error.span];
  console.log(error.name, code, span); // → SequenceError zero-step { start: 5, end: 6 }
}
