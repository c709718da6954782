import fc from "fast-check";
import { expect, test } from "vitest";
import * as ramses from "../src/index.js";
import { fieldsOf } from "./outcome.js";

// The specification's patterns, spelt as it spells them.
const STATE = "NO|STB|TODO|WIP|OK|PUB|V";
const GUARD = `(?!(?:${STATE})?[0-9]+)`;
const SPEC = {
  id: `^${GUARD}[a-zA-Z0-9+-]{1,10}$`,
  name: `^${GUARD}[ a-zA-Z0-9+-]{1,256}$`,
  version: `(${STATE})?([0-9]+)`,
  fileVersion: `(?:(_(${STATE})?([0-9]+)))(?:\\.[a-z0-9.]+)?$`,
  resource: `${GUARD}[a-z0-9+\\s-]+`,
  fileName: `^([a-z0-9+-]{1,10})_(?:([ASG])_(${GUARD}[a-z0-9+-]{1,10}))(?:_(${GUARD}[a-z0-9+-]{1,10}))?(?:_(${GUARD}[a-z0-9+\\s-]+))?(?:_(${STATE})?([0-9]+))?(?:\\.([a-z0-9.]+))?$`,
  masterMedia:
    "^([a-z0-9+-]{1,10})_([a-z0-9]{1,10})(?:-([a-z0-9]{1,10})?)_(\\d+)x(\\d+)(i|p)?_(\\d+\\.?\\d*)(?:fps)?(?:_([a-z]+))?(?:_([a-z]+)st)\\.([a-z0-9.]+)",
};
const matchSpec = (source, text) => new RegExp(source, "i").exec(text);

const of = fc.constantFrom;
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const odd = of(..."_. \t\n\u00a0+-/é0vxſK😀", "", "_v1", "st");
/** Mostly as it is, and sometimes with one piece put in or swapped. */
const nudged = (texts) =>
  fc.oneof(
    { arbitrary: texts, weight: 2 },
    fc.tuple(texts, fc.nat(60), fc.nat(1), odd).map(([text, place, cut, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + cut);
    }),
  );

const id = of("TI", "rig", "SH010", "a+b-c", "TENLETTERS", "WIP", "Van", "CHK2", "C++1", "R2D5");
const version = joined(of("", "", "v", "WIP", "ok", "CHK"), of("0", "7", "012", "9".repeat(25)));
const block = fc.oneof(
  { arbitrary: id, weight: 4 },
  version,
  of("ELEVENCHARS", "walk cycle", "3D", "V8a", "a+restored-v3+"),
);
const fileName = nudged(
  joined(
    id,
    of("_A", "_s", "_G", "_g"),
    fc.array(block, { minLength: 1, maxLength: 3 }).map((blocks) => `_${blocks.join("_")}`),
    fc.oneof(of(""), joined(of("_"), version)),
    of("", ".ma", ".0001.EXR", ".."),
  ),
);
const mediaName = nudged(
  joined(
    id,
    of("_h264", "_ProRes4444"),
    of("", "-", "-srgb", "-TENLETTERS", "+YUV444-rec709"),
    of("_1920x1080", "_02X0"),
    of("", "p", "I"),
    of("_24", "_23.976", "_25.", "_024.50"),
    of("", "fps", "FPS"),
    of("", "_fr", "_est", "_st", "_fps"),
    of("", "_enst", "_enst", "_stST"),
    of(".mp4", ".3gp", ".001.exr"),
  ),
);
const anyText = fc.oneof(fileName, mediaName, nudged(block), fc.string({ unit: "binary" }));
const options = fc.record({ states: fc.subarray(["CHK", "C++", "R2D"]), numericIds: fc.boolean() });

function fileFields([, project, letter, first, second, resource, state, digits, extension]) {
  const type = letter.toUpperCase();
  const [item, step] = type === "G" ? [second, first] : [first, second];
  return {
    project,
    type,
    item,
    step,
    resource,
    state,
    version: digits && Number(digits),
    extension,
  };
}

function expectSameAsPattern(result, match) {
  expect(result.ok).toBe(match !== null);
  if (match) expect(fieldsOf(result)).toEqual(fileFields(match));
}

test("the exported patterns match as the specification's do", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      for (const [name, source] of Object.entries(SPEC)) {
        expect(ramses.patterns[name].exec(text)).toEqual(matchSpec(source, text));
      }
    }),
  );
});

test("parsing accepts exactly what the specification's pattern accepts, with the same fields", () => {
  fc.assert(
    fc.property(fileName, (name) =>
      expectSameAsPattern(ramses.parseFileName(name), matchSpec(SPEC.fileName, name)),
    ),
  );
});

test("a studio's parser and validators agree with its patterns", () => {
  fc.assert(
    fc.property(options, fileName, nudged(block), (own, name, text) => {
      const naming = ramses.createNaming(own);
      const { patterns } = naming;
      expectSameAsPattern(naming.parseFileName(name), patterns.fileName.exec(name));
      expect(naming.validateId(text).ok).toBe(patterns.id.test(text));
      expect(naming.validateName(text).ok).toBe(patterns.name.test(text));
      expect(naming.validateResource(text).ok).toBe(patterns.resource.exec(text)?.[0] === text);
    }),
  );
});

test("master media that the specification's pattern takes whole has the same fields", () => {
  fc.assert(
    fc.property(mediaName, (name) => {
      const match = matchSpec(`${SPEC.masterMedia}$`, name);
      fc.pre(match !== null);
      const [
        ,
        project,
        codec,
        colorSpace,
        width,
        height,
        scan,
        rate,
        language,
        subtitles,
        extension,
      ] = match;
      const numbers = { width: Number(width), height: Number(height), frameRate: Number(rate) };
      const words = { project, codec, colorSpace, language, subtitles, extension };
      expect(fieldsOf(ramses.parseMasterMedia(name))).toEqual({
        ...numbers,
        ...words,
        scan: scan?.toLowerCase(),
      });
    }),
  );
});

test("format after parse gives the name back, and the bare fields read back the same", () => {
  fc.assert(
    fc.property(options, fc.oneof(fileName, mediaName), (own, name) => {
      const naming = ramses.createNaming(own);
      for (const kind of ["FileName", "FolderName", "MasterMedia"]) {
        const [parse, format] = [naming[`parse${kind}`], naming[`format${kind}`]];
        const result = parse(name);
        if (!result.ok) continue;
        expect(format(result.value)).toBe(name);
        // A new name has neither odd white space nor a number beyond a double.
        if (/[^\S ]|\d{16}/.test(name)) continue;
        expect(fieldsOf(parse(format(fieldsOf(result))))).toEqual(fieldsOf(result));
      }
    }),
  );
});

function orRefused(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof ramses.NamingError) return undefined;
    throw error;
  }
}

test("whatever is built reads back as it was given", () => {
  const optional = (values) => fc.option(values, { nil: undefined, freq: 2 });
  const anyFields = fc.record({
    project: id,
    type: of("A", "S", "G"),
    item: fc.option(nudged(block), { nil: undefined }),
    step: optional(block),
    resource: optional(nudged(block)),
    state: optional(of("V", "chk")),
    version: optional(fc.oneof(fc.nat(), fc.double())),
    extension: optional(nudged(of("ma"))),
  });
  fc.assert(
    fc.property(options, anyFields, (own, fields) => {
      const naming = ramses.createNaming(own);
      const name = orRefused(() => naming.formatFileName(fields));
      fc.pre(name !== undefined);
      expect(fieldsOf(naming.parseFileName(name))).toEqual({
        ...fields,
        version: fields.version === 0 ? 0 : fields.version,
      });
    }),
  );
});

test("any text gets a value, or a refusal with a place in it and a suggestion that is accepted", () => {
  fc.assert(
    fc.property(options, anyText, (own, text) => {
      const naming = ramses.createNaming(own);
      for (const [key, read] of Object.entries(naming)) {
        const error = /^(parse|validate)/.test(key) && read(text).error;
        if (!error) continue;
        const { start, end } = error.span;
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
        expect(error.message).not.toMatch(/\p{C}/u);
        if (error.suggestion !== undefined) expect(read(error.suggestion).ok).toBe(true);
      }
      expect(naming.validateId(naming.toId(text)).ok).toBe(true);
    }),
  );
});

test("no argument makes a function throw anything but a NamingError", () => {
  const functions = Object.values(ramses).filter(
    (value) => typeof value === "function" && value !== ramses.NamingError,
  );
  const scalar = fc.oneof(anyText, fc.double(), of(undefined, null, true));
  const change = fc.dictionary(
    of(
      "type",
      "step",
      "version",
      "state",
      "source",
      "colorSpace",
      "scan",
      "states",
      "root",
      "group",
    ),
    scalar,
    { maxKeys: 2 },
  );
  const parsed = [
    ramses.parseFileName("TI_S_X_MOD").value,
    ramses.parseMasterMedia("TI_a_1x1_1.a").value,
  ];
  const fields = fc.tuple(of(...parsed), change).map(([base, more]) => ({ ...base, ...more }));
  fc.assert(
    fc.property(fc.array(fc.oneof(scalar, fields), { maxLength: 3 }), (args) => {
      for (const run of functions) expect(() => orRefused(() => run(...args))).not.toThrow();
    }),
  );
});
