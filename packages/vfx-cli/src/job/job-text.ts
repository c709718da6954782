import type {
  Action,
  Environment,
  HostRequirements,
  Job,
  ParameterValue,
  Step,
} from "@org/openjd-template";
import { commandPwsh, commandSh } from "@org/shell-repr";
import { type Paint, visible } from "../io/terminal.js";
import { countOf } from "./counts.js";

type Lines = Generator<string>;

/** A job as people read it, a line at a time. */
export class JobText {
  constructor(
    readonly pathFormat: "POSIX" | "WINDOWS",
    readonly maximumTasks: number,
    readonly paint: Paint,
  ) {}

  *job(job: Job, steps: readonly Step[]): Lines {
    yield this.paint("bold", `Job: ${visible(job.name)}`);
    for (const [name, value] of Object.entries(job.parameters)) {
      yield `  ${name} = ${visible(valueText(value))}`;
    }
    const environments = job.environments();
    if (environments.length) yield "";
    yield* this.#entries(environments, "");
    for (const step of steps) yield* this.#step(step);
    if (environments.some(({ onExit }) => onExit)) yield "";
    yield* this.#exits(environments, "");
  }

  *#step(step: Step): Lines {
    const { name, tasks, dependencies } = step;
    const after = dependencies.length ? `, after ${dependencies.join(", ")}` : "";
    yield "";
    yield this.paint("bold", visible(`Step ${name}: ${countOf(tasks.length, "task")}${after}`));
    const needs = requirementTexts(step.hostRequirements);
    if (needs.length) yield `  Needs ${needs.join("; ")}`;
    const environments = step.environments();
    yield* this.#entries(environments, "  ");
    let shown = 0;
    for (; shown < this.maximumTasks; shown++) {
      const task = tasks.at(shown);
      if (!task) break;
      const values = Object.entries(task.parameters).map(([key, text]) => `${key}=${text}`);
      yield `  ${this.paint("cyan", visible(`Task ${shown + 1}${values.length ? `: ${values.join(", ")}` : ""}`))}`;
      yield* this.#action(task, "    ");
    }
    const rest = BigInt(tasks.length) - BigInt(shown);
    if (rest)
      yield this.paint("dim", `  … and ${countOf(rest, "more task")} (see --maximum-tasks)`);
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

  *#action({ command, args, files }: Action, indent: string): Lines {
    const isPosix = this.pathFormat === "POSIX";
    const line = (isPosix ? commandSh : commandPwsh)([command, ...args]);
    // The later lines of an argument are not indented, or the command could not be pasted.
    yield `${indent}${this.paint("dim", isPosix ? "$" : "PS>")} ${line.split("\n").map(visible).join("\n")}`;
    for (const { path, data, runnable } of files) {
      yield indent + this.paint("dim", `File ${visible(path)}${runnable ? " (runnable)" : ""}`);
      const bar = `${indent}${this.paint("dim", "|")}`;
      for (const text of linesOf(data)) yield text ? `${bar} ${visible(text)}` : bar;
    }
  }
}

function* linesOf(text: string): Lines {
  for (let start = 0; start < text.length; ) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    yield text.slice(start, text[end - 1] === "\r" && found >= 0 ? end - 1 : end);
    start = end + 1;
  }
}

function valueText(value: ParameterValue): string {
  if (!Array.isArray(value)) return String(value);
  const items = value.map((item) =>
    typeof item === "string" ? JSON.stringify(item) : valueText(item),
  );
  return `[${items.join(", ")}]`;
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
