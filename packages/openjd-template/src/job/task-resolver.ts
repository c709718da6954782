import { ExprType, ExprValue } from "@org/openjd-expr";
import type { Int } from "../common/numbers.js";
import { quote, shorten } from "../common/wording.js";
import type { Timing } from "../evaluate/actions.js";
import { Budget } from "../evaluate/budget.js";
import type { StepPlan } from "../evaluate/plan.js";
import { defineFiles } from "../evaluate/symbols.js";
import type { Action, Script, TaskParameter } from "../schema/model.js";
import type { Layout, TaskValue } from "../task-space/axes.js";
import type { TaskAction } from "./action-types.js";
import type { EnvironmentStack } from "./environment-stack.js";
import { PreparedScript } from "./prepared-script.js";

/** A task by its index, or by the value of each of its parameters. */
export type TaskKey = Int | ReadonlyMap<string, TaskValue>;

export interface TaskResolver {
  resolve(task: TaskKey): TaskAction;
  /** The bytes of what is kept from task to task. */
  readonly size: number;
}

/** A task parameter, and its value for the task in hand. */
interface Slot extends Pick<TaskParameter, "name" | "type"> {
  readonly valueAt: (index: Int) => TaskValue;
  value: TaskValue;
  text: string;
}

export function createTaskResolver(
  plan: StepPlan,
  layout: Layout,
  stack: EnvironmentStack,
): TaskResolver {
  const startsAfresh = reusesLoopVariable(plan.script as Script);
  const create = (): TaskResolver => prepare(plan, layout, stack, startsAfresh);
  return startsAfresh ? { resolve: (task) => create().resolve(task), size: 0 } : create();
}

/**
 * A loop variable may have the name of a later binding. That name must then be unbound when the
 * loop runs, so neither a scope nor a binding can be kept from one task for the next.
 */
function reusesLoopVariable({ bindings }: Script): boolean {
  const loopNames = new Set<string>();
  return bindings.some(({ name, field }) => {
    for (const variable of field.whole?.parsed?.loopVariables ?? []) loopNames.add(variable);
    return loopNames.has(name);
  });
}

function prepare(
  plan: StepPlan,
  layout: Layout,
  stack: EnvironmentStack,
  defersBindings: boolean,
): TaskResolver {
  const { model } = plan;
  const { worker, isWrapping } = stack;
  const script = plan.script as Script;
  const step = model.name ?? "";
  const slots = model.space.parameters.map(({ name, type }): Slot => {
    return {
      name,
      type,
      valueAt: layout.valueAt.get(name) as Slot["valueAt"],
      value: "",
      text: "",
    };
  });
  let isPrepared = false;
  const evaluator = worker.evaluator(() => describeTask(step, isPrepared ? slots : []));
  const { budget } = evaluator;
  const scope = plan.scope.inner("a step's script", worker.contextFor(plan.scope, budget));
  defineFiles(
    scope,
    script,
    script.files.map((file) => worker.pathOf(file)),
  );

  const symbols = slots.flatMap((slot) =>
    symbolsOf(slot, (path) => worker.map(path, budget, model.place)),
  );
  const variation = {
    symbols: new Map(symbols.map(({ name, text }) => [name, text])),
    defersBindings,
  };
  const prepared = new PreparedScript(script, scope, evaluator, worker, variation);
  const { variables, extraFiles } = stack.surroundingsOf(script);
  const { env, unset } = variables;
  const action = script.actions.onRun as Action;
  const [filesOf, commandOf, argsOf] = [
    prepared.files(extraFiles),
    prepared.command(action),
    prepared.args(action),
  ];
  const needed = symbols.filter(({ name }) => prepared.needed.has(name));
  const timing = plan.timings.onRun as Timing;
  const { timeout, notifyPeriod } = timing;
  // Each task is charged for the work that was done once for all of them.
  const start = new Budget(evaluator.report, budget.limits);
  start.resetTo(budget);
  // Copying this gives own properties, so that assigning to __proto__ is nothing special.
  const blank = Object.fromEntries(slots.map(({ name }) => [name, ""]));
  isPrepared = true;

  return {
    size: start.keptBytes,
    resolve(task) {
      evaluator.restart(start);
      const parameters = { ...blank };
      for (const slot of slots) {
        slot.value = typeof task === "object" ? (task.get(slot.name) ?? "") : slot.valueAt(task);
        slot.text = `${slot.value}`;
        parameters[slot.name] = slot.text;
      }
      for (const { name, value } of needed) scope.define(name, value());
      prepared.bind();
      const files = filesOf();
      const own: TaskAction = {
        kind: "task",
        step,
        parameters,
        command: commandOf(),
        args: argsOf(),
        env,
        files,
        timeout,
        notifyPeriod,
      };
      const resolved = unset ? { ...own, unset } : own;
      return isWrapping ? stack.wrapTask(resolved, timing, evaluator) : resolved;
    },
  };
}

interface TaskSymbol {
  readonly name: string;
  readonly value: () => ExprValue;
  readonly text: (() => string) | undefined;
}

function symbolsOf(slot: Slot, map: (path: string) => string): TaskSymbol[] {
  const raw: TaskSymbol = {
    name: `Task.RawParam.${slot.name}`,
    value: () =>
      slot.type === "FLOAT"
        ? ExprValue.fromFloat(Number(slot.text), slot.text)
        : new ExprValue(slot.value),
    text: () => slot.text,
  };
  const name = `Task.Param.${slot.name}`;
  if (slot.type !== "PATH") return [raw, { ...raw, name }];
  return [
    raw,
    { name, value: () => new ExprValue(map(slot.text), ExprType.PATH), text: undefined },
  ];
}

function describeTask(step: string, slots: readonly Slot[]): string {
  const values = slots.map(({ name, text }) => `${name}=${shorten(text)}`);
  return ` (In step ${quote(step)}${values.length ? `, for ${values.join(", ")}` : ""}.)`;
}
