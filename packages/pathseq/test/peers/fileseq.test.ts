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

// fileseq prints a range's last 0 as -000, and gives a lone negative frame one digit too many.
const PEER_FAULT = /\d-0(?!\d)|[._]-\d+[#@%$]/;

function expandedByPeer(texts) {
  const input = JSON.stringify(texts);
  return JSON.parse(execFileSync(python, ["-c", EXPAND], { input, maxBuffer: 1e8 }));
}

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
    const cases = fc.sample(text, 300).flatMap((given) => {
      const sequence = parseNotation(given, "fileseq");
      const texts = [given, formatNotation(sequence, "fileseq").text];
      return texts.filter((each) => !PEER_FAULT.test(each)).map((each) => [each, [...sequence]]);
    });
    const theirs = expandedByPeer(cases.map(([each]) => each));
    expect(cases.length).toBeGreaterThan(400);
    expect(cases).toEqual(cases.map(([each], index) => [each, theirs[index]]));
  },
);
