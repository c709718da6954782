// @ts-check
import { deepStrictEqual } from "node:assert";
import { collectSequences, PathSequence } from "@org/pathseq";
import { untidyRules } from "@org/pathseq/untidy";
import { nanoseconds } from "../measure.mjs";
import { inPython } from "../peers/peers.mjs";
import { detail, duration, fasterThan, times } from "./report.mjs";

/**
 * The peer's time for the same result, or NaN if it is absent.
 * @param {string} name @param {unknown} input @param {unknown} ourResult
 */
function theirTime(name, input, ourResult) {
  const answer = inPython(name, input);
  if (answer) deepStrictEqual(ourResult, answer.result);
  return answer?.nanoseconds ?? Number.NaN;
}

/** 90 renders of 1,100 frames, each with gaps, in a shuffled order. */
function renderNames() {
  const names = Array.from({ length: 99_000 }, (_, index) => {
    const n = (index * 48_271) % 99_000;
    const [render, frame] = [n % 90, Math.floor(n / 90)];
    const layer = ["hero", "crowd", "sky"][render % 3];
    return `/jobs/orchard/s${10 + Math.floor(render / 3)}/${layer}_lit.${1001 + frame + Math.floor(frame / 150)}.exr`;
  });
  // As from a file or a folder listing: flat strings.
  return JSON.parse(JSON.stringify(names));
}

/**
 * The least that grouping can do: it knows where the frame is, and finds no ranges.
 * @param {string[]} names
 */
function groupByHand(names) {
  const groups = new Map();
  for (const name of names) {
    const end = name.lastIndexOf(".");
    const start = name.lastIndexOf(".", end - 1);
    const key = name.slice(0, start);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(Number(name.slice(start + 1, end)));
  }
  return groups;
}

export function grouping() {
  const names = renderNames();
  const groups = collectSequences(names).sequences.map((sequence) => sequence.toArray());
  groups.sort(([a = ""], [b = ""]) => (a < b ? -1 : 1));
  const ours = nanoseconds(() => collectSequences(names).sequences.map(String));
  detail(
    `${duration(ours)}, ${times(ours / nanoseconds(() => groupByHand(names)))} the time of a bare loop`,
  );
  const options = { rules: untidyRules() };
  const withRules = nanoseconds(() => collectSequences(names, options).sequences.map(String));
  const clique = theirTime("group_clique", names, groups);
  const fileseq = theirTime("group_fileseq", names, groups);
  fasterThan("Group 99,000 names", "clique", clique / ours, 4);
  fasterThan("Group 99,000 names", "fileseq", fileseq / ours, 12);
  fasterThan("The same with the commands' rules", "clique", clique / withRules, 4);
  fasterThan("The same with the commands' rules", "fileseq", fileseq / withRules, 12);
}

/** @param {string} work @param {string} text @param {unknown} result */
const fasterPeer = (work, text, result) =>
  Math.min(
    theirTime(`${work}_pathseq`, text, result),
    theirTime(`${work}_fileseq`, text.replace("####", "#"), result),
  );

export function parsing() {
  const short = "/jobs/orchard/hero_lit.1001-1100,1110-1200x2####.exr";
  const parse = nanoseconds(() => PathSequence.parse(short));
  const long = PathSequence.parse("/jobs/orchard/hero_lit.1-100000####.exr");
  const expand = nanoseconds(() => long.toArray());
  detail(`parse ${duration(parse)}, expand ${duration(expand)}`);
  const peer = "the faster of pathseq and fileseq";
  fasterThan(
    "Parse a sequence",
    peer,
    fasterPeer("parse", short, PathSequence.parse(short).length) / parse,
    100,
  );
  fasterThan(
    "Expand 100,000 paths",
    peer,
    fasterPeer("expand", `${long}`, long.toArray()) / expand,
    10,
  );
}
