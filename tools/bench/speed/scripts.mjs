// @ts-check
// What a name in another script costs, over a name of the same length in ASCII.
import { parseExpression, SymbolTable } from "@org/openjd-expr";
import { geometricMean, nanoseconds } from "../measure.mjs";
import { detail, times } from "./report.mjs";

const WORDS = {
  ASCII: "orchard",
  accents: "vergére",
  Cyrillic: "садовый",
  Japanese: "果樹園のりんご",
  Hindi: "बगीचाबन",
  emoji: "apples🍎",
};

const CALLS = [
  "Name.upper()",
  "Name.title()",
  "Name[3:12]",
  "Name[::-1]",
  "Name.isalnum()",
  "Name.split('_')",
  "repr_json(Name)",
  "repr_py(Name)",
  "path(Name).with_number(7)",
  String.raw`re_search(Name, r'^(\w+)\W')`,
  String.raw`re_search(Name, r'\b\d{4}\b')`,
  String.raw`re_sub(Name, r'(?i)_V\d+', '')`,
];

const BATCHES = 3;

/** @param {string} word */
function optionsFor(word) {
  // Text from a file or a form is flat, and a joined string is not.
  const name = Buffer.from(`${word}_sh010_v012.1001.exr`).toString();
  return { values: new SymbolTable({ Name: name }) };
}

export function scripts() {
  const options = Object.values(WORDS).map(optionsFor);
  const others = Object.keys(WORDS).slice(1);
  const expressions = CALLS.map((source) => parseExpression(source));
  // The engine sees every script before any is timed, as it would in a real program.
  for (const parsed of expressions) {
    nanoseconds(
      (/** @type {number} */ index) => parsed.evaluate(options[index % options.length]),
      1,
    );
  }
  detail(others.map((name) => name.padEnd(10)).join(""));
  const ratios = expressions.flatMap((parsed) => {
    const [ascii = Number.NaN, ...rest] = options.map((each) =>
      nanoseconds(() => parsed.evaluate(each), BATCHES),
    );
    const row = rest.map((time) => time / ascii);
    detail(row.map((ratio) => times(ratio).padEnd(10)).join(""), parsed.expr);
    return row;
  });
  const [mean, worst] = [geometricMean(ratios), Math.max(...ratios)].map(times);
  console.log(`Text that is not ASCII takes ${mean} the time in the mean, and ${worst} at worst.`);
}
