// `map` passes an index too, so a new optional parameter can break these calls.

import { IntRangeExpr, PathMappingRule } from "@org/openjd-expr";
import { escapeRegex } from "@org/openjd-expr-regex";
import { FileNumSequence, PathSequence } from "@org/pathseq";
import { formatOpenJDRange, parseOpenJDRange } from "@org/pathseq/notations";
import { createNaming, parseFileName, readVersion, stripVersion, toId } from "@org/ramses-naming";
import { reprPy, reprSh } from "@org/shell-repr";

const ranges = ["1-2", "4-5"];
const names = ["TI_A_X_RIG_V001.ma", "TI_A_X_RIG_V002.ma"];
const rule = { source_path_format: "POSIX", source_path: "/a", destination_path: "/b" };

console.log(
  ranges.map(formatOpenJDRange).map(({ text }) => text),
  `${ranges.map(parseOpenJDRange)}`,
); // → [ '1-2', '4-5' ] 1-2,4-5
console.log(
  `${ranges.map(FileNumSequence.parse)} ${["a.1#.exr", "b.2#.exr"].map(PathSequence.parse)}`,
); // → 1-2,4-5 a.1#.exr,b.2#.exr
console.log(
  names.map(parseFileName).map(({ ok }) => ok),
  names.map(readVersion),
); // → [ true, true ] [ 1, 2 ]
console.log(names.map(stripVersion), ["a b", "a b"].map(toId)); // → [ 'TI_A_X_RIG.ma', 'TI_A_X_RIG.ma' ] [ 'aB', 'aB' ]
console.log([{}, { states: ["CHK"] }].map(createNaming).map(({ states }) => states.length)); // → [ 7, 8 ]
console.log(`${ranges.map(IntRangeExpr.parse)}`, [rule, rule].map(PathMappingRule.fromDict).length); // → 1,2,4,5 2
console.log(["a b", "c.d"].map(reprSh), ["a", 1].map(reprPy), ["a.b", "c"].map(escapeRegex)); // → [ "'a b'", 'c.d' ] [ "'a'", '1' ] [ 'a\\.b', 'c' ]
