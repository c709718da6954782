import { listOf, nearest, quote, shorten } from "../common/wording.js";
import { changeTo } from "../document/fixes.js";
import { headOf, type Node, type ScalarNode } from "../document/nodes.js";
import { readBindings } from "./fields.js";
import type { EnvironmentModel, StepModel } from "./model.js";
import { readParameterSpace } from "./parameter-space.js";
import { alreadyUsed, type Reader } from "./reader.js";
import { readRequirements } from "./requirements.js";
import {
  type Interpreter,
  readEnvironments,
  readScript,
  readSimpleAction,
  SIMPLE_ACTIONS,
} from "./script.js";
import { DESCRIPTION } from "./text-rules.js";

const SCRIPT_KEYS = ["script", ...(Object.keys(SIMPLE_ACTIONS) as Interpreter[])] as const;

/** Reads the steps, and puts each after those that it depends on. */
export function readSteps(
  reader: Reader,
  node: Node | undefined,
  jobEnvironments: readonly EnvironmentModel[],
): StepModel[] {
  const items = reader.list(node);
  reader.uniqueNames(items);
  const steps = items.flatMap((item) => readStep(reader, item) ?? []);
  const taken = new Map(jobEnvironments.map(({ name, place }) => [name, place]));
  for (const { name, place } of steps.flatMap((step) => step.environments)) {
    const first = name && taken.get(name);
    if (first) reader.error("duplicate-name", alreadyUsed(name, first), place);
  }
  const areAllNamed = steps.filter(({ name }) => name).length === items.length;
  return inRunOrder(reader, steps, areAllNamed);
}

function readStep(reader: Reader, node: Node): StepModel | undefined {
  const values = reader.object(node, {
    noun: "a step",
    required: ["name"],
    someOf: SCRIPT_KEYS,
    optional: [
      "description",
      "let",
      "dependencies",
      "parameterSpace",
      "stepEnvironments",
      "hostRequirements",
    ],
  });
  if (!values) return undefined;
  const name = reader.name(values.name);
  const place = values.name ?? headOf(node);
  if (name?.includes("{{")) {
    const message = "A step's name is plain text, so {{ }} in it is not replaced.";
    reader.reporter.warn("braces-in-name", message, place);
  }
  const [key, rival] = SCRIPT_KEYS.filter((each) => values[each]);
  if (rival) {
    const message = `A step cannot have both \`${key}\` and \`${rival}\`. Keep one.`;
    reader.error("invalid-value", message, headOf(values[rival] ?? node));
  }
  return {
    name,
    place,
    description: reader.text(values.description, DESCRIPTION),
    dependencies: readDependencies(reader, values.dependencies),
    bindings: readBindings(reader, values.let),
    environments: readEnvironments(reader, values.stepEnvironments),
    requirements: readRequirements(reader, values.hostRequirements),
    space: readParameterSpace(reader, values.parameterSpace),
    script:
      key && key !== "script"
        ? readSimpleAction(reader, key, values[key] ?? node, name ?? "")
        : readScript(reader, values.script, "step"),
  };
}

function readDependencies(reader: Reader, node: Node | undefined): ScalarNode[] {
  const names = reader.list(node).flatMap((item) => {
    const values = reader.object(item, { noun: "a dependency", required: ["dependsOn"] });
    return reader.string(values?.dependsOn) ?? [];
  });
  reader.unique(names);
  return names;
}

/** A depth-first walk with its own stack, since a chain of steps can be very long. */
function inRunOrder(
  reader: Reader,
  steps: readonly StepModel[],
  areAllNamed: boolean,
): StepModel[] {
  const byName = new Map(steps.toReversed().map((step) => [step.name, step]));
  const names = steps.flatMap(({ name }) => name ?? []);
  const done = new Set<StepModel>();
  const depths = new Map<StepModel, number>();
  const positions = new Map(names.map((name, position) => [name, position]));
  const positionOf = ({ text }: ScalarNode): number => positions.get(text) ?? 0;
  const path: { step: StepModel; waitsFor: ScalarNode[] }[] = [];
  const enter = (step: StepModel): void => {
    if (depths.has(step)) return;
    // They are taken from the end, and are to come in the template's order.
    const waitsFor = step.dependencies.toSorted((a, b) => positionOf(b) - positionOf(a));
    depths.set(step, path.push({ step, waitsFor }) - 1);
  };
  for (const root of steps) {
    enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const dependency = top.waitsFor.pop();
      const step = dependency && byName.get(dependency.text);
      if (!dependency) {
        done.add(top.step);
        path.pop();
      } else if (step && (done.has(step) || !depths.has(step))) {
        enter(step);
      } else if (step && !reader.reporter.isFull) {
        const cycle = path.slice(depths.get(step)).map((each) => each.step.name ?? "");
        reader.error("dependency-cycle", describeCycle(cycle), dependency);
      } else if (areAllNamed && !reader.reporter.isFull) {
        const meant = nearest(dependency.text, names);
        const advice = meant
          ? `Did you mean ${quote(meant)}?`
          : `There is ${listOf(names, "and")}.`;
        reader.error(
          "unknown-step",
          `There is no step ${quote(dependency.text)}. ${advice}`,
          dependency,
          changeTo(dependency, meant),
        );
      }
    }
  }
  return [...done];
}

function describeCycle(names: readonly string[]): string {
  if (names.length === 1) return "A step cannot depend on itself. Remove this dependency.";
  const shown = names.length > 8 ? [...names.slice(0, 7), "…"] : names;
  const chain = [...shown, ...names.slice(0, 1)].map(shorten).join(" → ");
  return `These steps wait for each other: ${chain}. Remove one of the dependencies.`;
}
