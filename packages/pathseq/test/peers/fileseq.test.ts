import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatNotation, parseNotation } from "../../src/notations/index.js";

const python = `${process.env.PEERS ?? `${tmpdir()}/vfx-peers`}/python/bin/python`;
const absent = !existsSync(python);
if (absent) console.log(`Skipping the comparison with fileseq: ${python} is not there.`);

const EXPAND = `
import fileseq, json, sys
print(json.dumps([list(fileseq.FileSequence(text)) for text in json.load(sys.stdin)]))`;

// When it counts down through zero, fileseq prints -000, and we never do.
const withoutNegativeZero = (_, path) => path.replace?.(/-(?=0+\.)/, "0") ?? path;

const expandedByPeer = (texts) =>
  JSON.parse(
    execFileSync(python, ["-c", EXPAND], { input: JSON.stringify(texts), maxBuffer: 1e8 }),
    withoutNegativeZero,
  );

const frame = fc.integer({ min: -15, max: 40 });
const range = fc.oneof(
  frame.map(String),
  fc.tuple(frame, frame).map((bounds) => bounds.join("-")),
  fc
    .tuple(frame, frame, fc.constantFrom("x", "y", ":"), fc.integer({ min: 2, max: 6 }))
    .filter(([start, end]) => start !== end)
    .map(([start, end, kind, step]) => `${start}-${end}${kind}${step}`),
);
const text = fc
  .tuple(
    fc.constantFrom("a.", "/show/sh10_", "a_v003."),
    fc.array(range, { minLength: 1, maxLength: 3 }),
    fc.constantFrom("#", "@", "@@@", "#@", "##", "%03d", "$F2"),
    fc.constantFrom(".exr", ".bgeo.sc"),
  )
  .map((parts) => parts.join(""));

test.skipIf(absent)(
  "fileseq's texts, and ours for it, have the paths that fileseq gives them",
  () => {
    const texts = fc.sample(text, 300);
    const sequences = texts.map((each) => parseNotation(each, "fileseq"));
    const paths = sequences.map((each) => each.toArray());
    expect(paths).toEqual(expandedByPeer(texts));
    expect(paths).toEqual(
      expandedByPeer(sequences.map((each) => formatNotation(each, "fileseq").text)),
    );
  },
);
