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

/** All that depends on a studio's options. */
export interface Scheme {
  readonly states: readonly string[];
  readonly numericIds?: boolean;
  readonly patterns: Patterns;
  /** A version at the start of a block. Its group is the state. */
  readonly versionStart: RegExp;
  /** Cuts any text of three blocks or more into the groups of `patterns.fileName`. */
  readonly cutter: RegExp;
}

const ID = "[a-z0-9+-]{1,10}";

const pattern = (source: string, flags = "i"): RegExp => new RegExp(source, flags);

// Two spellings differ from the specification's, which take quadratic time on a run of digits:
// the look-ahead reads one digit, and the frame rate's fraction is a group. They match the same.
export const createScheme = (states: readonly string[], numericIds?: boolean): Scheme => {
  const state = states.map((text) => String(text).replace(/\W/g, "\\$&")).join("|");
  const version = `(${state})?(\\d+)`;
  const noVersion = `(?!(?:${state})?\\d)`;
  const noLastVersion = `(?!(?:${state})?\\d+(?:\\.|$))`;
  const firstId = (numericIds ? "" : noVersion) + ID;
  const secondId = (numericIds ? noLastVersion : noVersion) + ID;
  const resource = `${noVersion}[a-z0-9+\\s-]+`;
  return {
    states,
    numericIds,
    patterns: {
      id: pattern(`^${firstId}$`),
      name: pattern(`^${noVersion}[ a-z0-9+-]{1,256}$`),
      version: pattern(version),
      fileVersion: pattern(`(_${version})(?:\\.[a-z0-9.]+)?$`),
      resource: pattern(resource),
      fileName: pattern(
        `^(${ID})_([ASG])_(${firstId})(?:_(${secondId}))?(?:_(${resource}))?(?:_${version})?(?:\\.([a-z0-9.]+))?$`,
      ),
      masterMedia:
        /^([a-z0-9+-]{1,10})_([a-z0-9]{1,10})-([a-z0-9]{1,10})?_(\d+)x(\d+)([ip])?_(\d+(?:\.\d*)?)(?:fps)?(?:_([a-z]+))?_([a-z]+)st\.([a-z0-9.]+)/i,
    },
    versionStart: pattern(`^${version}`),
    // The fourth block is an ID if it could be one, or if more than a version follows it.
    cutter: pattern(
      `^([^_.]*)_([^_.]*)_([^_.]*)(?:_${noLastVersion}([^_.\\s]{0,10}|[^_.]*(?=_(?!(?:${state}|[a-z]*)\\d+(?:\\.|$)))))?(?:_${noLastVersion}([^.]*?))?(?:_(${state}|[a-z]+)?(\\d+))?(?:\\.(.*))?$`,
      "dis",
    ),
  };
};
