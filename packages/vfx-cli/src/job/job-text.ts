import { type HostPathFormat, IntRangeExpr } from "@org/openjd-expr";
import type {
  Action,
  Environment,
  HostRequirements,
  Job,
  Step,
  TaskAction,
  TaskChoice,
} from "@org/openjd-template";
import { commandPwsh, commandSh } from "@org/shell-repr";
import { type Paint, visible } from "../io/terminal.js";
import type { Choice } from "./choose-tasks.js";
import { countOf, PRINTED_VARIABLES, tasksText, valueText } from "./wording.js";

type Lines = Generator<string>;

/** The tasks that are shown of a step, unless the flags ask for others. */
const FIRST_FEW = 3;
/** A chunk with more values than this shows only its first few and its last. */
const LISTED_VALUES = 10;

/** A job as people read it, a line at a time. */
export class JobText {
  /** Of the worker whose actions are being shown. */
  #pathFormat: HostPathFormat = "POSIX";
  #hasRemarkedOnVariables = false;

  constructor(readonly paint: Paint) {}

  *job(job: Job, choice: Choice): Lines {
    const { tasks, maximumTasks = FIRST_FEW, runDependencies } = choice;
    const before = runDependencies ? choice.steps.flatMap((step) => job.dependenciesOf(step)) : [];
    const steps = [...before, ...choice.steps];
    yield this.paint("bold", `Job: ${visible(job.name)}`);
    for (const [name, value] of Object.entries(job.parameters)) {
      yield `  ${name} = ${visible(valueText(value))}`;
    }
    for (const [index, step] of steps.entries()) {
      // A step for the other system runs in a session of its own, with the job's environments.
      const { pathFormat } = step;
      const environments = job.environments(pathFormat);
      this.#pathFormat = pathFormat;
      if (steps[index - 1]?.pathFormat !== pathFormat) {
        if (environments.length) yield "";
        yield* this.#entries(environments, "");
      }
      if (index < before.length) yield* this.#step(step, undefined, FIRST_FEW);
      else yield* this.#step(step, tasks, maximumTasks);
      if (steps[index + 1]?.pathFormat !== pathFormat) {
        if (environments.some(({ onExit }) => onExit)) yield "";
        yield* this.#exits(environments, "");
      }
    }
  }

  *#step(step: Step, chosen: readonly TaskChoice[] | undefined, maximumTasks: number): Lines {
    yield "";
    yield this.paint("bold", visible(headingOf(step, chosen)));
    const needs = requirementTexts(step.hostRequirements);
    if (needs.length) yield `  Needs ${needs.join("; ")}`;
    const environments = step.environments();
    yield* this.#entries(environments, "  ");
    const tasks = chosen ? step.tasks.select(chosen) : step.tasks;
    let shown = 0;
    for (; shown < (chosen?.length ?? maximumTasks); shown++) {
      const task = tasks.at(shown);
      if (!task) break;
      const title = `Task ${shown + 1}${parametersText(task, step.tasks.chunking?.parameter)}`;
      yield `  ${this.paint("cyan", visible(title))}`;
      yield* this.#action(task, "    ");
    }
    const rest = BigInt(tasks.length) - BigInt(shown);
    if (rest) {
      yield this.paint("dim", `  … and ${countOf(rest, "more task")} (see --maximum-tasks)`);
    }
    yield* this.#exits(environments, "  ");
  }

  *#entries(environments: readonly Environment[], indent: string): Lines {
    for (const { name, variables, onEnter } of environments) {
      yield indent + this.paint("cyan", `Enter ${visible(name)}`);
      for (const [key, value] of Object.entries(variables))
        yield `${indent}  ${key}=${visible(value)}`;
      if (onEnter) yield* this.#action(onEnter, `${indent}  `);
    }
  }

  *#exits(environments: readonly Environment[], indent: string): Lines {
    for (const { name, onExit } of environments.toReversed()) {
      if (!onExit) continue;
      yield indent + this.paint("cyan", `Exit ${visible(name)}`);
      yield* this.#action(onExit, `${indent}  `);
    }
  }

  *#action(action: Action, indent: string): Lines {
    const { wrapped, files } = action;
    const prompt = this.#pathFormat === "POSIX" ? "$" : "PS>";
    yield `${indent}${this.paint("dim", prompt)} ${this.#commandLine(action)}`;
    if (wrapped) {
      const label = `The environment ${visible(wrapped.by)} runs that in place of:`;
      yield `${indent}${this.paint("dim", label)} ${this.#commandLine(wrapped)}`;
    }
    if (wrapped?.listsVariables && !this.#hasRemarkedOnVariables) {
      this.#hasRemarkedOnVariables = true;
      yield indent + this.paint("yellow", `Note: ${PRINTED_VARIABLES}`);
    }
    for (const { path, data, runnable } of files) {
      yield indent + this.paint("dim", `File ${visible(path)}${runnable ? " (runnable)" : ""}`);
      const bar = `${indent}${this.paint("dim", "|")}`;
      for (const text of linesOf(data)) yield text ? `${bar} ${visible(text)}` : bar;
    }
  }

  #commandLine({ command, args }: Pick<Action, "command" | "args">): string {
    const line = (this.#pathFormat === "POSIX" ? commandSh : commandPwsh)([command, ...args]);
    // The later lines of an argument are not indented, or the command could not be pasted.
    return line.split("\n").map(visible).join("\n");
  }
}

function headingOf(
  { name, tasks, dependencies }: Step,
  chosen: readonly TaskChoice[] | undefined,
): string {
  const after = dependencies.length ? `, after ${dependencies.join(", ")}` : "";
  const part = chosen ? `, ${chosen.length} chosen` : "";
  return `Step ${name}: ${tasksText(tasks.length, tasks.valueCount)}${part}${after}`;
}

function parametersText({ parameters }: TaskAction, chunked: string | undefined): string {
  const texts = Object.entries(parameters).map(
    ([name, text]) => `${name}=${text}${name === chunked ? ` (${chunkText(text)})` : ""}`,
  );
  return texts.length ? `: ${texts.join(", ")}` : "";
}

function chunkText(text: string): string {
  const range = IntRangeExpr.parse(text);
  const values =
    range.length <= LISTED_VALUES
      ? [...range]
      : [range.at(0), range.at(1), range.at(2), "…", range.at(-1)];
  return `${countOf(range.length, "value")}: ${values.join(" ")}`;
}

function* linesOf(text: string): Lines {
  for (let start = 0; start < text.length; ) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    yield text.slice(start, text[end - 1] === "\r" && found >= 0 ? end - 1 : end);
    start = end + 1;
  }
}

function requirementTexts({ amounts, attributes }: HostRequirements): string[] {
  const bounds = amounts.map(({ name, min, max }) => {
    if (min === undefined) return `${name} at most ${max}`;
    return max === undefined ? `${name} at least ${min}` : `${name} from ${min} to ${max}`;
  });
  const choices = attributes.map(({ name, anyOf, allOf }) => {
    const values = [anyOf?.join(" or "), allOf?.join(" and ")].filter(Boolean);
    return `${name} ${values.join(", and ")}`;
  });
  return [...bounds, ...choices];
}
