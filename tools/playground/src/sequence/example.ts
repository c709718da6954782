import { LoosePathSequence } from "@org/pathseq";

const pathsOf = (pattern: string): string[] => LoosePathSequence.parse(pattern).toArray();

export const EXAMPLE = [
  "sh010_beauty.1001-1240,1265-1700,1702-2200####.exr",
  "survey.1-400000000,650000000-1000000000#.las",
  "sh010_comp_v003.nk",
  "notes.txt",
  ...pathsOf("sh010_depth.1001-1006,1010-1017,1019-1024####.exr"),
  ...pathsOf("sh010_preview.1-8###.jpg"),
].join("\n");
