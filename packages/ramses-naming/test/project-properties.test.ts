// Projects are built through the path functions alone, and then read back.
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  nextPublishPath,
  nextVersionPath,
  readProject,
  statusTables,
  workingFilePath,
} from "../src/project/index.js";

fc.configureGlobal({ ...fc.readConfigureGlobal(), numRuns: 50 });

const of = fc.constantFrom;
const resource = of(undefined, "Sculpt", "low poly", "a+b-2");
const owner = fc.oneof(
  fc.record({
    type: of("A"),
    item: of("Hero", "Sword-2"),
    step: of("Mod", "Set-dress", "Groom"),
    resource,
  }),
  fc.record({
    type: of("S"),
    item: of("S010", "S020"),
    step: of("Anim", "Comp", "3D-Anmtc"),
    resource,
  }),
  fc.record({
    type: of("G"),
    item: of(undefined, "Teaser"),
    step: of("2D-Anmtc", "Edit", "Crowd"),
  }),
  fc.record({ type: of("G"), item: of("Biped"), step: of("Rig"), resource, template: of(true) }),
);
const action = fc.record({
  kind: of("save", "save", "save from a restored file", "save and publish"),
  state: of(undefined, "WIP", "FIRST", "CBB", "RTK", "RDR", "OK", "CHK", "v", "pub"),
  extension: of("ma", "mb"),
});
const plans = fc.uniqueArray(fc.tuple(owner, fc.array(action, { minLength: 1, maxLength: 4 })), {
  minLength: 1,
  maxLength: 6,
  selector: ([{ type, item, step, resource }]) => [type, item, step, resource].join(),
});

const folderOf = (path) => path.slice(0, path.lastIndexOf("/"));
const nameOf = (path) => path.slice(path.lastIndexOf("/") + 1);

/** Carries out each working file's actions, and notes what must be its latest version and publish. */
function build(plan) {
  const paths = new Set();
  const add = (path) => {
    expect(paths).not.toContain(path);
    paths.add(path);
    return path;
  };
  const works = plan.map(([{ template, ...fields }, actions]) => {
    const work = { fields, count: actions.length };
    const options = { template, group: fields.type === "A" ? "Main cast" : undefined };
    for (const { kind, state, extension } of actions) {
      work.file = workingFilePath({ project: "TI", extension, ...fields }, options);
      const isRestored = kind === "save from a restored file" && work.version;
      const mark = `${fields.resource ? "" : "_"}+restored-v001+.`;
      const saved = isRestored ? work.file.replace(".", mark) : work.file;
      paths.add(work.file).add(saved);
      work.version = add(nextVersionPath(saved, paths, { state }));
      work.isPublished = kind === "save and publish";
      if (!work.isPublished) continue;
      work.publish = nextPublishPath(work.file, paths);
      add(`${work.publish}/`);
      add(`${work.publish}/${nameOf(work.file)}`);
    }
    return work;
  });
  return { paths: [...paths], works };
}

test("a project that was built by the path functions reads back whole, with no problem", () => {
  fc.assert(
    fc.property(plans, (plan) => {
      const { paths, works } = build(plan);
      const project = readProject(paths);
      expect([project.problems, project.unread]).toEqual([[], []]);
      const cells = statusTables(project)
        .flatMap(({ rows }) => rows.flatMap((row) => row.cells))
        .filter((cell) => cell?.latest);
      expect(cells).toHaveLength(works.length);
      for (const { fields, count, version, publish, isPublished } of works) {
        const cell = cells.find(({ latest }) => latest.path === version);
        expect([cell.step, cell.latest.version, cell.published?.path]).toEqual([
          fields.step,
          count,
          publish,
        ]);
        // Items that share a general step may have had to take a higher number for a publish.
        if (publish && !isPublished && fields.type === "G") continue;
        expect(cell.standing).toBe(isPublished ? "published" : publish ? "newer" : "unpublished");
      }
    }),
  );
});

const renamed = (path, from, to) => `${folderOf(path)}/${nameOf(path).replace(from, to)}`;

/** Each kind of fault: its code, and the path that is planted for a working file. */
const FAULTS = [
  ["malformed", ({ file }) => `${folderOf(file)}/final.ma`],
  ["malformed", ({ file }) => `${folderOf(file)}/_published/final/`],
  ["malformed", () => "TI/05-SHOTS/old shots/"],
  ["malformed", () => "TI/06-OUTPUT/film.mp4"],
  ["unknown-type", ({ file }) => renamed(file, /_[ASG]_/, "_X_")],
  ["too-long", ({ file }) => renamed(file, "TI", "ELEVENCHARS")],
  ["forbidden-character", ({ file }) => `${file}~`],
  ["looks-like-version", () => "TI/05-SHOTS/TI_S_030/"],
  ["missing-block", ({ file }) => `${folderOf(file)}/_versions/${nameOf(file)}`],
  ["wrong-project", ({ version }) => renamed(version, "TI", "XX")],
  ["wrong-type", () => "TI/05-SHOTS/TI_A_Stray/"],
  ["wrong-item", () => "TI/05-SHOTS/TI_S_S010/TI_S_S099_Anim/"],
  ["wrong-step", ({ file, fields }) => renamed(file, `_${fields.step}`, "_Other")],
  ["case-clash", ({ version }) => renamed(version, "TI", "ti")],
];

test("every planted fault is found, and nothing else", () => {
  const plantings = fc.array(fc.tuple(of(...FAULTS), fc.nat()), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(plans, plantings, (plan, faults) => {
      const { paths, works } = build(plan);
      const planted = new Map(
        faults.map(([[code, plant], pick]) => [plant(works[pick % works.length]), code]),
      );
      const { problems } = readProject([...paths, ...planted.keys()]);
      expect(problems.map(({ path, code }) => [path, code]).sort()).toEqual(
        [...planted].map(([path, code]) => [path.replace(/\/$/, ""), code]).sort(),
      );
    }),
  );
});

test("a newer version is never hidden by a name that cannot be read", () => {
  const spoilings = of(
    [/_[a-z]*(\d+\.)/i, "_RVW$1"],
    [".", " copy."],
    [".", "_fix."],
    [/$/, "~"],
    [/^.*\./, "final."],
  );
  fc.assert(
    fc.property(plans, spoilings, (plan, [from, to]) => {
      const { paths, works } = build(plan);
      const [{ file, version }] = works;
      const { items, unread } = readProject([
        ...paths,
        renamed(nextVersionPath(file, paths), from, to),
      ]);
      const { versions } = items
        .flatMap(({ steps }) => steps.flatMap(({ resources }) => resources))
        .find((each) => each.versions.all.at(-1)?.path === version);
      expect([versions.latest, unread]).toMatchObject([undefined, [{ mightBeNewer: true }]]);
    }),
  );
});
