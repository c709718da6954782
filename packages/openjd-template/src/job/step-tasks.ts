import { errorAt } from "../common/diagnostics.js";
import { type Int, narrow } from "../common/numbers.js";
import { quote } from "../common/wording.js";
import type { StepPlan } from "../evaluate/plan.js";
import { textOfValue } from "../parameters/given.js";
import { countValues, type Layout, layOut, listAxis } from "../task-space/axes.js";
import { chunkFrom, type Integers } from "../task-space/chunks.js";
import { matchTask } from "../task-space/match.js";
import type { TaskKey, TaskResolver } from "./task-resolver.js";
import type { Chunk, Chunking, TaskChoice, TaskList, TaskSpace } from "./types.js";

/** Finds a step's tasks, by index or by their values. What a task runs is a resolver's business. */
export class StepTasks {
  readonly layout: Layout;

  constructor(readonly plan: StepPlan) {
    this.layout = layOut(plan.model.space.combination ?? [], plan.axes);
  }

  /** What callers see. `resolver` is asked only when a task is. */
  space(resolver: () => TaskResolver): TaskSpace {
    const { model, axes } = this.plan;
    return {
      ...this.#list(this.layout.length, (position) => position, resolver),
      valueCount: countValues(model.space.combination ?? [], axes),
      chunking: this.#chunking(),
      select: (choices) => {
        const keys = choices.map((choice) => this.keyOf(choice));
        return this.#list(keys.length, (position) => keys[Number(position)] ?? 0, resolver);
      },
      chunksBy: (size) => this.#chunksBy(size),
    };
  }

  /** Throws if the step has no such task. */
  keyOf(task: Int | TaskChoice): TaskKey {
    const { model, axes } = this.plan;
    const refuse = (problem: string): never => {
      throw errorAt("unknown-task", `The step ${quote(model.name ?? "")} ${problem}`, model.place);
    };
    if (typeof task !== "object" || task === null) {
      return positionOf(task, this.layout.length) ?? refuse(`has no task at the index ${task}.`);
    }
    const texts = Object.entries(task).map(([name, value]) => {
      const text = textOfValue(value) ?? refuse(`needs text or a number for ${quote(name)}.`);
      return [name, text] as const;
    });
    return matchTask(model.space, axes, new Map(texts), refuse);
  }

  #list(length: Int, keyAt: (position: Int) => TaskKey, resolver: () => TaskResolver): TaskList {
    return {
      length,
      at(index) {
        const position = positionOf(index, length);
        return position === undefined ? undefined : resolver().resolve(keyAt(position));
      },
      parametersAt: (index) => {
        const position = positionOf(index, length);
        return position === undefined ? undefined : this.#parametersOf(keyAt(position));
      },
      slice: (start = 0, end = length) => {
        const [from, to] = [boundOf(start, length), boundOf(end, length)];
        const shifted = (position: Int): TaskKey => keyAt(narrow(from + BigInt(position)));
        return this.#list(to > from ? narrow(to - from) : 0, shifted, resolver);
      },
      [Symbol.iterator]() {
        // A generator would take as long as a simple task does.
        const prepared = resolver();
        let index = 0;
        return {
          next: () =>
            index < length
              ? { done: false, value: prepared.resolve(keyAt(index++)) }
              : { done: true, value: undefined },
        };
      },
    };
  }

  #parametersOf(task: TaskKey, layout = this.layout): Record<string, string> {
    const textOf = (name: string): string =>
      String(typeof task === "object" ? task.get(name) : layout.valueAt.get(name)?.(task));
    const { parameters } = this.plan.model.space;
    return Object.fromEntries(parameters.map(({ name }) => [name, textOf(name)]));
  }

  #chunking(): Chunking | undefined {
    for (const [parameter, { chunks }] of this.plan.axes) {
      if (!chunks) continue;
      return {
        parameter,
        defaultTaskCount: Number(chunks.size),
        targetRuntimeSeconds: chunks.targetRuntime,
        rangeConstraint: chunks.isContiguous ? "CONTIGUOUS" : "NONCONTIGUOUS",
      };
    }
    return undefined;
  }

  *#chunksBy(size: () => number): Generator<Chunk> {
    const { model, axes } = this.plan;
    const [name, axis] = [...axes].find(([, { chunks }]) => chunks) ?? [];
    // With one stand-in for all the chunks, what is left is the layout of the other parameters.
    const others = name ? new Map(axes).set(name, listAxis([""])) : axes;
    const layout = layOut(model.space.combination ?? [], others);
    for (let index = 0; index < layout.length; index++) {
      const parameters = this.#parametersOf(index, layout);
      if (!name || !axis?.chunks) {
        yield { parameters, valueCount: 1 };
        continue;
      }
      for (let start = 0n; start < axis.values.length; ) {
        const most = BigInt(
          Math.min(Math.max(Math.floor(size()) || 1, 1), Number.MAX_SAFE_INTEGER),
        );
        const { chunk, end } = chunkFrom(
          axis.values as Integers,
          start,
          most,
          axis.chunks.isContiguous,
        );
        yield {
          parameters: { ...parameters, [name]: String(chunk) },
          valueCount: Number(end - start),
        };
        start = end;
      }
    }
  }
}

function positionOf(index: Int, length: Int): Int | undefined {
  if (typeof index !== "bigint" && !Number.isInteger(index)) return undefined;
  if (index >= length || index < -length) return undefined;
  if (index >= 0 && Number.isSafeInteger(index)) return index;
  return narrow(BigInt(index) + (index < 0 ? BigInt(length) : 0n));
}

/** One end of a slice, as `Array.slice` reads it. */
function boundOf(index: Int, length: Int): bigint {
  if (index >= length) return BigInt(length);
  const whole = typeof index === "bigint" ? index : Math.trunc(index);
  return BigInt(positionOf(whole, length) ?? 0);
}
