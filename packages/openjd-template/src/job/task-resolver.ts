import { ExprType, ExprValue } from "@org/openjd-expr";
import { Budget } from "../evaluate/budget.js";
import type { StepPlan } from "../evaluate/plan.js";
import { defineFiles } from "../evaluate/symbols.js";
import { LIMITS } from "../limits.js";
import type { Int } from "../numbers.js";
import type { Script, TaskParameter } from "../schema/model.js";
import { fieldsOf, symbolsUsedBy } from "../schema/uses.js";
import { quote, shorten } from "../wording.js";
import type { Layout, TaskValue } from "./axes.js";
import { type Entered, surroundingsOf, workerEvaluator } from "./environments.js";
import { PreparedScript } from "./prepared-script.js";
import type { TaskAction } from "./types.js";
import type { Worker } from "./worker.js";

export interface TaskResolver {
  resolve(index: Int): TaskAction;
  /** The bytes of what is kept from task to task. */
  readonly size: number;
}

export function createTaskResolver(
  plan: StepPlan,
  layout: Layout,
  worker: Worker,
  entered: Entered,
): TaskResolver {
  const create = (): TaskResolver => prepare(plan, layout, worker, entered);
  if (!reusesLoopVariable(plan.script as Script)) return create();
  return { resolve: (index) => create().resolve(index), size: 0 };
}

/**
 * A loop variable may have the name of a later binding. That name must then be unbound when the
 * loop runs, so neither a scope nor a binding can be kept from one task for the next.
 */
function reusesLoopVariable({ bindings }: Script): boolean {
  const loopNames = new Set<string | undefined>();
  return bindings.some(({ name, field }) => {
    for (const match of field.node.text.matchAll(/for\s+(\w+)/g)) loopNames.add(match[1]);
    return loopNames.has(name);
  });
}

function prepare(plan: StepPlan, layout: Layout, worker: Worker, entered: Entered): TaskResolver {
  const { model, timings } = plan;
  const script = plan.script as Script;
  const action = script.actions.onRun as NonNullable<Script["actions"]["onRun"]>;
  const step = model.name ?? "";
  let current: Record<string, string> = {};
  const evaluator = workerEvaluator(() => describeTask(step, current));
  const { budget } = evaluator;
  const scope = plan.scope.inner("a step's script", worker.contextFor(plan.scope, budget));
  defineFiles(
    scope,
    script,
    script.files.map((file) => worker.pathOf(file)),
  );

  const used = symbolsUsedBy(fieldsOf(script));
  const parameters = model.space.parameters.map((parameter) => {
    const { name, type } = parameter;
    const raw = rawSymbolOf(parameter, scope.hasExpr);
    const mapped = (value: TaskValue): ExprValue =>
      new ExprValue(worker.map(String(value), budget, model.place), ExprType.PATH);
    const symbols = [
      { symbol: `Task.Param.${name}`, wrap: type === "PATH" ? mapped : raw },
      { symbol: `Task.RawParam.${name}`, wrap: raw },
    ].filter(({ symbol }) => used.has(symbol));
    return { name, symbols, valueAt: layout.valueAt.get(name) as (index: Int) => TaskValue };
  });
  const varying = parameters.flatMap(({ symbols }) => symbols.map(({ symbol }) => symbol));
  const prepared = new PreparedScript(
    script,
    scope,
    evaluator,
    worker,
    varying,
    reusesLoopVariable(script),
  );
  const { env, extraFiles } = surroundingsOf(script, entered, worker);
  const files = prepared.files(extraFiles);
  const command = prepared.command(action);
  const args = prepared.args(action);
  const { timeout, notifyPeriod } = timings.onRun ?? {};
  // Each task is charged for the work that was done once for all of them.
  const start = new Budget(evaluator.report);
  start.resetTo(budget);
  // Copying this gives own properties, so that assigning to __proto__ is nothing special.
  const blank = Object.fromEntries(parameters.map(({ name }) => [name, ""]));

  return {
    size: LIMITS.memory - start.memory + 64 * entered.variables.size,
    resolve(index) {
      evaluator.restart(start);
      current = { ...blank };
      for (const { name, symbols, valueAt } of parameters) {
        const value = valueAt(index);
        current[name] = `${value}`;
        for (const { symbol, wrap } of symbols) scope.define(symbol, wrap(value));
      }
      prepared.bind();
      const written = files();
      return {
        kind: "task",
        step,
        parameters: current,
        command: command(),
        args: args(),
        env,
        files: written,
        timeout,
        notifyPeriod,
      };
    },
  };
}

function rawSymbolOf({ type }: TaskParameter, hasExpr: boolean): (value: TaskValue) => ExprValue {
  if (hasExpr && type === "FLOAT") return (text) => ExprValue.fromFloat(Number(text), String(text));
  return (value) => new ExprValue(value);
}

function describeTask(step: string, parameters: Readonly<Record<string, string>>): string {
  const values = Object.entries(parameters).map(([name, text]) => `${name}=${shorten(text)}`);
  return ` (In step ${quote(step)}${values.length ? `, for ${values.join(", ")}` : ""}.)`;
}
