import { mkdirSync, writeFileSync } from "node:fs";
import { PathSequence } from "@org/pathseq";
import {
  type CheckOptions,
  checkSequence,
  type DiskOptions,
  type FolderListing,
  type FoundSequence,
  type FrameReport,
  findSequence,
  type ListOptions,
  listFolder,
  type SequenceReport,
  sequenceOfFile,
  type WalkOptions,
  walkTree,
} from "@org/pathseq/fs";

mkdirSync("shot/old", { recursive: true });
for (const name of ["a.01.exr", "a.02.exr", "a.05.exr", "notes.txt", ".lock", "old/b.1.png"]) {
  writeFileSync(`shot/${name}`, name === "a.02.exr" ? "" : "pixels");
}

const disk: DiskOptions = { signal: new AbortController().signal };
const listing: ListOptions = { ...disk, hidden: true, ignoreCase: false };
const { folder, folders, sequences, files, error }: FolderListing = await listFolder(
  "shot",
  listing,
);
console.log(folder, folders, `${sequences}`, files, error); // → shot [ 'shot/old' ] shot/a.1-2,5##.exr [ 'shot/.lock', 'shot/notes.txt' ] undefined
console.log(`${await sequenceOfFile("shot/a.05.exr")}`, await sequenceOfFile("shot/notes.txt")); // → shot/a.1-2,5##.exr undefined

const { sequence, holes }: FoundSequence = await findSequence("shot/a.##.exr", disk);
console.log(`${sequence}`, holes); // → shot/a.1-2,5##.exr []

const checking: CheckOptions = { step: 1 };
const report: SequenceReport = await checkSequence(
  PathSequence.parse("shot/a.1-6##.exr"),
  checking,
);
const rows: FrameReport[] = report.rows;
console.log(`${report.sequence} ${report.present} ${report.empty} ${report.missing}`); // → shot/a.1-6##.exr 1,5 2 3-4,6
console.log(report.bytes, rows.length); // → 12 1

const walking: WalkOptions = { followLinks: false };
const walked: string[] = [];
for await (const each of walkTree("shot", walking)) walked.push(each.folder);
console.log(walked); // → [ 'shot', 'shot/old' ]
console.log(await listFolder("none").catch((refusal) => refusal.code)); // → unreadable
