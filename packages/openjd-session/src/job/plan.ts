import type { Job, Step, TaskList } from "@org/openjd-template";
import { SessionError } from "../errors.js";
import { findStep } from "../session/arguments.js";
import type { Task } from "../session/local-session.js";
import { ChunkSizer } from "./chunk-sizer.js";
import type { RunOptions, Shard } from "./types.js";

export interface PlannedTask extends Task {
  /** What it counts for in the run's progress. */
  readonly weight: number;
  /** Told how long it took if it succeeds, where that decides the size of the next. */
  readonly onSuccess?: (seconds: number) => void;
}

/** The tasks that a run takes from one step, made one at a time. */
export interface StepPlan {
  readonly step: Step;
  /** The weight of all its tasks. */
  readonly weight: number;
  readonly tasks: Iterable<PlannedTask>;
}

const WHOLE: Shard = { number: 1, count: 1 };

/** Settles what a run will do, and throws if the options ask for what the job does not have. */
export function planRun(job: Job, options: RunOptions): StepPlan[] {
  const { shard, tasks, maximumTasks = Infinity } = options;
  const steps = options.steps?.map((step) => findStep(job, step)) ?? job.steps;
  const needed = options.runDependencies ? steps.flatMap((step) => job.dependenciesOf(step)) : [];
  const all = [...new Set([...needed, ...steps])];
  if (shard) checkShard(shard, all);
  if (!(maximumTasks >= 0)) {
    throw new SessionError("invalid-argument", "maximumTasks must be a number, 0 or more.");
  }
  const [chosen, last] = [new Set(steps), steps.at(-1)];
  return all.map((step) =>
    chosen.has(step)
      ? planStep(step, step === last ? tasks : undefined, maximumTasks, shard)
      : planStep(step, undefined, Infinity, undefined),
  );
}

function planStep(
  step: Step,
  choices: RunOptions["tasks"],
  most: number,
  shard: Shard | undefined,
): StepPlan {
  const { chunking } = step.tasks;
  // Shares are found by index, so every machine must divide the values alike.
  if (chunking?.targetRuntimeSeconds && !choices && !shard) {
    const sizer = new ChunkSizer(chunking.defaultTaskCount, chunking.targetRuntimeSeconds);
    return adaptivePlan(step, sizer, most);
  }
  const list = choices ? step.tasks.select(choices) : step.tasks;
  return fixedPlan(step, list.slice(0, most), shard ?? WHOLE, choices !== undefined);
}

function checkShard({ number, count }: Shard, steps: readonly Step[]): void {
  if (![number, count].every(Number.isSafeInteger) || number < 1 || number > count) {
    const message = `There is no share ${number} of ${count}. Shares are numbered from 1 to their count.`;
    throw new SessionError("invalid-shard", message);
  }
  const names = new Set(steps.map(({ name }) => name));
  for (const { name, dependencies } of steps) {
    const dependency = dependencies.find((each) => names.has(each));
    if (dependency === undefined) continue;
    const message = `The step "${name}" needs all of "${dependency}", of which one share runs only a part. Run the shares of one step at a time.`;
    throw new SessionError("invalid-shard", message);
  }
}

function fixedPlan(step: Step, list: TaskList, shard: Shard, isChosen: boolean): StepPlan {
  const [first, stride, length] = [
    BigInt(shard.number - 1),
    BigInt(shard.count),
    BigInt(list.length),
  ];
  function* tasks(): Generator<PlannedTask> {
    for (let index = first; index < length; index += stride) {
      const parameters = list.parametersAt(index) ?? {};
      yield { key: isChosen ? parameters : index, parameters, weight: 1 };
    }
  }
  return { step, weight: Number((length - first + stride - 1n) / stride), tasks: tasks() };
}

function adaptivePlan(step: Step, sizer: ChunkSizer, mostChunks: number): StepPlan {
  // With a limit, it is the number of chunks that is known beforehand, not that of their values.
  const values = Number(step.tasks.valueCount);
  const countsChunks = mostChunks < values;
  function* tasks(): Generator<PlannedTask> {
    let count = 0;
    for (const { parameters, valueCount } of step.tasks.chunksBy(() => sizer.size)) {
      if (++count > mostChunks) return;
      const onSuccess = (seconds: number): void => sizer.record(valueCount, seconds);
      yield { key: parameters, parameters, weight: countsChunks ? 1 : valueCount, onSuccess };
    }
  }
  return { step, weight: countsChunks ? mostChunks : values, tasks: tasks() };
}
