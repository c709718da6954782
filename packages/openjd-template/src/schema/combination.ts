import { errorAt, type Fix, TemplateError } from "../common/diagnostics.js";
import type { Place } from "../common/source.js";
import { listOf, nearest, quote } from "../common/wording.js";
import { changeTo } from "../document/fixes.js";
import type { Node, ScalarNode } from "../document/nodes.js";
import { placeInside } from "../document/positions.js";
import type { Combination, TaskParameter, Zip } from "./model.js";
import type { Reader } from "./reader.js";
import { checkText } from "./text-rules.js";

const CODE = "invalid-combination";

interface Use {
  readonly name: string;
  /** Where it is in the combination's text. */
  readonly offset: number;
  readonly place: Place;
  readonly isZipped: boolean;
}

/** Reads `A * (B, C)`. Without `parameters`, only the syntax is checked. */
export function readCombination(
  reader: Reader,
  given: Node,
  parameters: readonly TaskParameter[] | undefined,
): Combination | undefined {
  const node = reader.string(given);
  if (!node || !checkText(node.text, node, { maxLength: 1280 }, reader.error)) return undefined;
  const parser = new CombinationParser(node);
  try {
    const combination = parser.parse();
    return parameters && checkUses(reader, node, parser.uses, parameters) ? combination : undefined;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return reader.refuse(CODE, error.message, node.source.place(error.span.start, error.span.end));
  }
}

function checkUses(
  reader: Reader,
  node: ScalarNode,
  uses: readonly Use[],
  parameters: readonly TaskParameter[],
): boolean {
  const names = parameters.map(({ name }) => name);
  const unused = new Set(names);
  const problems: [string, Place, (Fix | undefined)?][] = [];
  for (const { name, offset, place, isZipped } of uses) {
    const parameter = parameters.find((each) => each.name === name);
    if (!parameter) {
      const meant = nearest(name, names);
      const advice = meant ? `Did you mean ${meant}?` : `It has ${listOf(names, "and")}.`;
      const fix = changeTo(node, meant, offset, offset + name.length);
      problems.push([`The step has no task parameter ${quote(name)}. ${advice}`, place, fix]);
    } else if (!unused.delete(name)) {
      problems.push([`${quote(name)} can appear only once in the combination.`, place]);
    } else if (isZipped && parameter.type === "CHUNK[INT]") {
      problems.push([
        `${quote(name)} is chunked, so it cannot be in brackets. Join it with *.`,
        place,
      ]);
    }
  }
  // A wrong name has most likely taken the place of the missing one.
  if (unused.size && !problems.length) {
    const missing = listOf([...unused], "and");
    problems.push([`The combination must use every task parameter. Add ${missing}.`, node]);
  }
  for (const problem of problems) reader.error(CODE, ...problem);
  return !problems.length;
}

class CombinationParser {
  readonly uses: Use[] = [];
  readonly #tokens: RegExpExecArray[];
  #next = 0;

  constructor(readonly node: ScalarNode) {
    this.#tokens = [...node.text.matchAll(/\w+|[^ ]/gu)];
  }

  parse(): Combination {
    const product = this.#product(false);
    if (this.#next < this.#tokens.length) throw this.#expected("* or the end");
    return product;
  }

  #product(isZipped: boolean): Combination {
    const factors: (string | Zip)[] = [];
    do factors.push(this.#factor(isZipped));
    while (this.#take("*"));
    return factors;
  }

  #factor(isZipped: boolean): string | Zip {
    const place = this.#place();
    const token = this.#tokens[this.#next];
    const name = token?.[0] ?? "";
    if (/^\w/.test(name)) {
      this.#next++;
      this.uses.push({ name, offset: token?.index ?? 0, place, isZipped });
      return name;
    }
    if (!this.#take("(")) throw this.#expected("a parameter's name or (");
    const members: Combination[] = [];
    do members.push(this.#product(true));
    while (this.#take(","));
    const zip = { members, place: { ...place, end: this.#place().end } };
    if (!this.#take(")")) throw this.#expected("*, a comma or )");
    if (members.length > 1) return zip;
    const message = "Brackets pair up two or more members, as in (A, B). Remove these.";
    throw errorAt(CODE, message, zip.place);
  }

  #take(text: string): boolean {
    if (this.#tokens[this.#next]?.[0] !== text) return false;
    this.#next++;
    return true;
  }

  #place(): Place {
    const token = this.#tokens[this.#next];
    const start = token?.index ?? this.node.text.length;
    return placeInside(this.node, start, start + (token?.[0].length ?? 0));
  }

  #expected(wanted: string): TemplateError {
    const found = this.#tokens[this.#next]?.[0];
    const message = `The combination needs ${wanted} here, not ${found ? quote(found) : "its end"}.`;
    return errorAt(CODE, message, this.#place());
  }
}
