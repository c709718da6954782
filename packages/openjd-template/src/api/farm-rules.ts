// What a farm allows, where that is less than this package does.
import type { ReportError } from "../common/diagnostics.js";
import { countOf, grouped, listOf } from "../common/wording.js";
import { isString } from "../document/nodes.js";
import type { StepPlan } from "../evaluate/plan.js";
import type { TemplateModel } from "../schema/model.js";
import { layOut } from "../task-space/axes.js";
import type { Limits, ReadOptions } from "./options.js";

/** The rules that need no values. */
export function checkDocument(
  model: TemplateModel,
  { extensions, limits = {} }: ReadOptions,
  report: ReportError,
): void {
  const listed = model.root.entries.get("extensions")?.value;
  for (const item of listed?.kind === "list" ? listed.items : []) {
    if (!extensions || !isString(item) || extensions.includes(item.text)) continue;
    const others = extensions.length
      ? `Those allowed are ${listOf(extensions, "and")}.`
      : "None is.";
    report(
      "unsupported-extension",
      `The ${item.text} extension is not allowed here. ${others}`,
      item,
    );
  }
  const { steps = Infinity } = limits;
  const extra = model.steps[steps];
  if (!extra) return;
  const message = `The job has ${countOf(model.steps.length, "step")}, but can have at most ${grouped(steps)} here.`;
  report("too-many-steps", message, extra.place);
}

/** A range that is not known yet counts as one value, so that only a certain excess is refused. */
export function checkTaskCounts(
  steps: readonly StepPlan[],
  limits: Limits | undefined,
  report: ReportError,
): void {
  const { tasks = Infinity, tasksPerStep = Infinity } = limits ?? {};
  if (tasks === Infinity && tasksPerStep === Infinity) return;
  let total = 0n;
  for (const { model, axes } of steps) {
    const count = BigInt(layOut(model.space.combination ?? [], axes).length);
    if (count > tasksPerStep) {
      const message = `This step has ${countOf(count, "task")}, but a step can have at most ${grouped(tasksPerStep)} here.`;
      report("too-many-tasks", message, model.place);
    } else if (total <= tasks && total + count > tasks) {
      const message = `With this step the job has ${countOf(total + count, "task")}, but it can have at most ${grouped(tasks)} here.`;
      report("too-many-tasks", message, model.place);
    }
    total += count;
  }
}
