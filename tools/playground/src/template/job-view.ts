import { inBatches, labelled, pane, select, switcher } from "../ui/controls.js";
import { type Child, fill, h } from "../ui/dom.js";
import { grouped, shown } from "../ui/text.js";
import type {
  Attempt,
  JobPreview,
  Position,
  StepPreview,
  TaskPreview,
} from "../worker/template.js";
import { actionView, environmentView } from "./action-view.js";
import { Pager } from "./pager.js";

const MOST_STEP_BUTTONS = 6;

/** A job, one step and one page of tasks at a time. Only what is in view is resolved. */
export class JobView {
  readonly #name = h("span.job-name");
  readonly #steps = h("div");
  readonly #pager = new Pager(() => this.onMove());
  readonly #page = h("div.stack");
  readonly element = pane(
    "Tasks",
    [this.#name],
    h("div.body", h("div.toolbar", this.#steps, this.#pager.element), this.#page),
  );
  #stepName: string | undefined;
  /** What the chooser of steps was drawn from. Drawing it again would take the focus from it. */
  #drawnSteps = "";

  /** `onMove` is called when another step or page is wanted. */
  constructor(readonly onMove: () => void) {}

  get position(): Position {
    return { stepName: this.#stepName, first: this.#pager.first };
  }

  rewind(stepName?: string): void {
    this.#stepName = stepName;
    this.#pager.rewind();
  }

  show(job: JobPreview): void {
    const { step } = job;
    fill(this.#name, shown(job.name));
    const steps = JSON.stringify(job.steps.map(({ name, taskCount }) => [name, `${taskCount}`]));
    if (steps !== this.#drawnSteps) fill(this.#steps, this.#stepChooser(job));
    this.#drawnSteps = steps;
    this.#pager.show(step.tasks[0]?.index ?? 0n, step.taskCount);
    fill(
      this.#page,
      h("p.help", summaryOf(step)),
      ...drawn(step.environments, (all) => [
        all.length > 0 && inBatches(all, 10, (each) => environmentView(each, step.pathFormat)),
      ]),
      ...step.tasks.map((task, row) => taskView(task, step, row === 0)),
    );
  }

  /** Says why there is no job. The step and the page are kept for when there is one again. */
  explain(reason: string): void {
    this.#pager.element.hidden = true;
    this.#drawnSteps = "";
    fill(this.#name);
    fill(this.#steps);
    fill(this.#page, h("p.muted", reason));
  }

  #stepChooser({ steps, step }: JobPreview): HTMLElement {
    const choose = (name: string): void => {
      this.rewind(name);
      this.onMove();
    };
    if (steps.length > MOST_STEP_BUTTONS) {
      const names = steps.map(({ name }) => name);
      const list = select(names, step.name);
      list.addEventListener("change", () => choose(list.value));
      return labelled("Step", list);
    }
    const choices = steps.map(({ name, taskCount }): [string, Child] => [
      name,
      h("span", shown(name), " ", h("span.count", grouped(taskCount))),
    ]);
    return switcher("Step", choices, step.name, choose);
  }
}

function taskView(task: TaskPreview, { pathFormat }: StepPreview, isFirst: boolean): HTMLElement {
  const parameters = Object.entries(task.parameters).map(([name, value]) =>
    h("code.chip", h("span.muted", `${name}=`), shown(value, 200)),
  );
  return h(
    "article.card.task",
    h("header", h("h3", `Task ${grouped(task.index + 1n)}`), ...parameters),
    ...drawn(task.action, (action) => (action ? actionView(action, pathFormat, isFirst) : [])),
  );
}

function drawn<T>(attempt: Attempt<T>, draw: (value: T) => Child[]): Child[] {
  if ("value" in attempt) return draw(attempt.value);
  return attempt.errors.map(({ line, message }) => h("p.error", `Line ${line}: ${message}`));
}

function summaryOf({ dependencies, hostRequirements, description }: StepPreview): string {
  const needs = [
    ...hostRequirements.amounts.flatMap(({ name, min, max }) => [
      min !== undefined && `${name} ≥ ${min}`,
      max !== undefined && `${name} ≤ ${max}`,
    ]),
    ...hostRequirements.attributes.flatMap(({ name, anyOf, allOf }) => [
      anyOf && `${name} ${anyOf.join(" or ")}`,
      allOf && `${name} ${allOf.join(" and ")}`,
    ]),
  ].filter(Boolean);
  const parts = [
    dependencies.length && `Runs after ${dependencies.join(", ")}`,
    needs.length && `Needs ${needs.join(", ")}`,
    description,
  ];
  return parts.filter(Boolean).join(" · ");
}
