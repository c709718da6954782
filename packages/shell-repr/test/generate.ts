import fc from "fast-check";

// All of these were in Unicode 14, which Python 3.11 has.
const AWKWARD = [
  ..."ab1 \t\r\n'\"\\\\`$%!^&|<>(){}[]*?~#=,;:@+-./\x01\x1a\x7f\x85\xa0\xadé‘’‚‛“”\u2028\ufeff日😀",
];

/** Text without NUL, rich in what some shell treats specially. */
export const words = fc.oneof(
  fc.string({ unit: fc.constantFrom(...AWKWARD) }),
  fc.string({ unit: fc.constantFrom(...'a \\"%^&') }),
  fc.string({ unit: fc.constantFrom(..."ls=%@+,:-") }),
  fc.string(),
);

export const values = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(words, words, fc.constantFrom(null, true, false), fc.integer()),
    fc.array(tie("value"), { maxLength: 3 }),
  ),
})).value;
