/** What this package refuses to go past. The README has the same table. */
export const LIMITS = {
  /** UTF-16 units of a document, also with its aliases written out. */
  characters: 4_000_000,
  lines: 200_000,
  /** The YAML reader needs about 500 bytes and 4 µs for each. */
  tokens: 250_000,
  /** Scalars, lists and mappings of a document, with its aliases written out. */
  values: 200_000,
  nesting: 64,
  expressions: 50_000,
  /** Of all the expressions of a template together. Each character can become a compiled node. */
  expressionCharacters: 500_000,
  /** Errors in one result. Warnings have as many again. */
  diagnostics: 1000,
  /** These three are shared by all the expressions of one check, job creation or task. */
  operations: 10_000_000,
  memory: 100_000_000,
  /** Of the text that they give. Escaping it to print it can take twelve times its size. */
  resultCharacters: 5_000_000,
} as const;
