import fc from "fast-check";

// Few characters, so that patterns often match. All were in Unicode 14, which Python 3.11 has.
const NARROW = [..."aaabbAB1_ .-\n"];
const WIDE = [..."éÉßµ½\x1c\x85日яЯ٣ſKkıİi\u0301😀😀𝐀\u0e31\u093e２①\u3000Ÿ"];

const character = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(..."aaabbA1_".split(""), "\\.", "\\ ", "\\n", "-") },
  {
    weight: 7,
    arbitrary: fc.constantFrom(
      ..."\\w \\W \\d \\D \\s \\S . . [ab] [^a] [a-z] [^\\W_] [\\d_]".split(" "),
    ),
  },
  {
    weight: 1,
    arbitrary: fc.constantFrom(..."é ß s k i 日 я 😀 \\xb5 [а-я] [^\\u0100-\\uffee]".split(" ")),
  },
);
const anchor = fc.constantFrom("^", "$", "\\b", "\\B", "\\A");
const opening = fc.constantFrom("(", "(", "(", "(?:", "(?:", "(?i:", "(?-i:", "(?sm:");
const count = fc.constantFrom("*", "+", "?", "{2}", "{0}", "{0,2}", "{1,3}", "{2,}");
const repeat = fc.oneof(fc.constant(""), fc.tuple(count, fc.constantFrom("", "", "?")).map(join));

function join(parts) {
  return parts.join("");
}

function choice(depth) {
  const group = () => fc.tuple(opening, choice(depth - 1), fc.constant(")"), repeat).map(join);
  const item = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(character, repeat).map(join) },
    { weight: 1, arbitrary: anchor },
    ...(depth > 0 ? [{ weight: 4, arbitrary: group() }] : []),
  );
  const sequence = fc.array(item, { maxLength: 3 }).map(join);
  return fc.oneof(
    sequence,
    fc.array(sequence, { minLength: 1, maxLength: 3 }).map((all) => all.join("|")),
  );
}

/** Valid patterns. */
export const patterns = fc
  .tuple(fc.constantFrom("", "", "", "(?i)", "(?m)", "(?s)"), choice(2))
  .map(join)
  .filter(Boolean);

export const texts = fc.oneof(
  fc.string({ unit: fc.constantFrom(..."ab"), maxLength: 8 }),
  fc.string({ unit: fc.constantFrom(...NARROW), maxLength: 10 }),
  fc.string({ unit: fc.constantFrom(...NARROW, ..."é日яЯ٣、\u2003\u0301ſ"), maxLength: 10 }),
  fc.string({ unit: fc.constantFrom(...NARROW, ...WIDE), maxLength: 8 }),
);

/** Pieces of syntax in any order: mostly invalid patterns. */
export const scraps = fc.string({
  unit: fc.constantFrom(
    ..."ab12,-^$.|*+?(){}[]\\&~#<>:=! \né😀",
    ..."(? (?: (?P<n> (?i) (?x) (?-s: [^ [a ] ) {1} {1,2} \\d \\b \\x41 \\u00e9".split(" "),
  ),
  minLength: 1,
  maxLength: 7,
});

const repeated = fc.tuple(character, repeat).map(join);
const shortGroup = fc
  .tuple(opening, character, repeated, fc.constantFrom(")", ")", "|b)", "|_(a))"), repeat)
  .map(join);

/** Valid patterns as people write them for file names, which mostly have a fast path. */
export const flatPatterns = fc
  .array(fc.oneof(repeated, repeated, repeated, shortGroup, anchor), { minLength: 1, maxLength: 5 })
  .map(join);
