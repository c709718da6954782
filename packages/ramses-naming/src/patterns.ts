/** The seven patterns of the specification. They ignore case, and have no `g` flag. */
export interface Patterns {
  /** A whole ID (a short name). */
  readonly id: RegExp;
  /** A whole name, as a user interface shows it. */
  readonly name: RegExp;
  /** Finds a version anywhere. Groups: state, number. */
  readonly version: RegExp;
  /** Finds the version that ends a file name. Groups: the block with its `_`, state, number. */
  readonly fileVersion: RegExp;
  /** Finds a resource name anywhere. */
  readonly resource: RegExp;
  /** A whole file name. Groups: project, type, two IDs, resource, state, number, extension. */
  readonly fileName: RegExp;
  /** The specification's master-media pattern, which is stricter than `parseMasterMedia`. */
  readonly masterMedia: RegExp;
}

/** A studio's options, with the default states among the others. */
interface Vocabulary {
  readonly states: readonly string[];
  readonly steps: readonly string[];
  readonly numericIds: boolean;
  readonly restoredFiles: boolean;
}

/** All that depends on a studio's options. */
export interface Scheme extends Vocabulary {
  readonly patterns: Patterns;
  /** A version at the start of a block. Its first group is the state. */
  readonly versionStart: RegExp;
  /** Cuts any text of three blocks or more into the groups of `patterns.fileName`. */
  readonly cutter: RegExp;
}

const ID = "[a-z0-9+-]{1,10}";
const EXTENSION = "[a-z0-9.]+";
const END_OF_STEM = "(?:\\.|$)";

// The frame rate's fraction is a group, since the specification's spelling takes quadratic time on
// a run of digits. Both match the same.
const MASTER_MEDIA =
  /^([a-z0-9+-]{1,10})_([a-z0-9]{1,10})-([a-z0-9]{1,10})?_(\d+)x(\d+)([ip])?_(\d+(?:\.\d*)?)(?:fps)?(?:_([a-z]+))?_([a-z]+)st\.([a-z0-9.]+)/i;

const pattern = (source: string): RegExp => new RegExp(source, "i");

const anyOf = (texts: readonly string[]): string =>
  texts.map((text) => String(text).replace(/\W/g, "\\$&")).join("|");

const versionOf = (state: string): string => `(${state})?(\\d+)`;

/** It reads one digit where the specification reads all, which takes quadratic time. */
const notAVersion = (state: string): string => `(?!(?:${state})?\\d)`;

const notTheLastVersion = (state: string): string => `(?!(?:${state})?\\d+${END_OF_STEM})`;

function createPatterns({ states, steps, numericIds }: Vocabulary): Patterns {
  const state = anyOf(states);
  const version = versionOf(state);
  const resource = `${notAVersion(state)}[a-z0-9+\\s-]+`;
  const orListedStep = (id: string, where: string): string =>
    steps.length > 0 ? `(?:${id}|${where}(?:${anyOf(steps)}))` : id;

  const id = numericIds ? ID : notAVersion(state) + ID;
  const laterId = numericIds ? notTheLastVersion(state) + ID : id;
  // The step is the first ID of a general name, and the second of the others.
  const firstId = orListedStep(id, "(?<=_G_)");
  const secondId = orListedStep(laterId, `(?<=_[AS]_${ID}_)${notTheLastVersion(state)}`);
  const fileName = [
    `^(${ID})_([ASG])_(${firstId})`,
    `(?:_(${secondId}))?`,
    `(?:_(${resource}))?`,
    `(?:_${version})?`,
    `(?:\\.(${EXTENSION}))?$`,
  ];
  return {
    id: pattern(`^${orListedStep(id, "")}$`),
    name: pattern(`^${notAVersion(state)}[ a-z0-9+-]{1,256}$`),
    version: pattern(version),
    fileVersion: pattern(`(_${version})(?:\\.${EXTENSION})?$`),
    resource: pattern(resource),
    fileName: pattern(fileName.join("")),
    masterMedia: MASTER_MEDIA,
  };
}

function createCutter(state: string): RegExp {
  const block = "([^_.]*)";
  // The fourth block is an ID if it could be one, or if more than a version follows it.
  const couldBeAnId = "[^_.\\s]{0,10}";
  const hasMoreAfterIt = `[^_.]*(?=_(?!(?:${state}|[a-z]*)\\d+${END_OF_STEM}))`;
  const parts = [
    `^${block}_${block}_${block}`,
    `(?:_${notTheLastVersion(state)}(${couldBeAnId}|${hasMoreAfterIt}))?`,
    `(?:_${notTheLastVersion(state)}([^.]*?))?`,
    // Any word passes for a state here, so that the refusal can call it an unknown one.
    `(?:_${versionOf(`${state}|[a-z]+`)})?`,
    "(?:\\.(.*))?$",
  ];
  return new RegExp(parts.join(""), "dis");
}

export function createScheme(vocabulary: Vocabulary): Scheme {
  const state = anyOf(vocabulary.states);
  return {
    ...vocabulary,
    patterns: createPatterns(vocabulary),
    versionStart: pattern(`^${versionOf(state)}`),
    cutter: createCutter(state),
  };
}
