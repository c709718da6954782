import type { HostPathFormat } from "@org/openjd-expr";
import { type Diagnostic, type Job, type Step, TemplateError } from "@org/openjd-template";
import { inBatches, labelled, pane, select, switcher } from "../ui/controls.js";
import { type Child, fill, h } from "../ui/dom.js";
import { grouped, shown } from "../ui/text.js";
import { actionView, environmentView } from "./action-view.js";
import { Pager } from "./pager.js";

const MOST_STEP_BUTTONS = 6;

/** A job, one step and one page of tasks at a time. Only what is in view is resolved. */
export class JobView {
  readonly #name = h("span.job-name");
  readonly #steps = h("div");
  readonly #pager = new Pager(() => this.#drawPage());
  readonly #page = h("div.stack");
  readonly element = pane(
    "Tasks",
    [this.#name],
    h("div.body", h("div.toolbar", this.#steps, this.#pager.element), this.#page),
  );
  #job: Job | undefined;
  #pathFormat: HostPathFormat = "POSIX";
  #stepName: string | undefined;
  #failures: Diagnostic[] = [];

  /** `onDrawn` is given the errors that came up in resolving the page. */
  constructor(readonly onDrawn: (failures: readonly Diagnostic[]) => void) {}

  get #step(): Step | undefined {
    return this.#job?.steps.find(({ name }) => name === this.#stepName) ?? this.#job?.steps[0];
  }

  rewind(stepName?: string): void {
    this.#stepName = stepName;
    this.#pager.rewind();
  }

  show(job: Job, pathFormat: HostPathFormat): void {
    this.#job = job;
    this.#pathFormat = pathFormat;
    fill(this.#name, shown(job.name));
    fill(this.#steps, this.#stepChooser(job.steps));
    this.#drawPage();
  }

  /** Says why there is no job. The step and the page are kept for when there is one again. */
  explain(reason: string): void {
    this.#job = undefined;
    this.#pager.element.hidden = true;
    fill(this.#name);
    fill(this.#steps);
    fill(this.#page, h("p.muted", reason));
    this.onDrawn([]);
  }

  #stepChooser(steps: readonly Step[]): HTMLElement {
    const chosen = this.#step?.name ?? "";
    const choose = (name: string): void => {
      this.rewind(name);
      this.#drawPage();
    };
    if (steps.length > MOST_STEP_BUTTONS) {
      const names = steps.map(({ name }) => name);
      const list = select(names, chosen);
      list.addEventListener("change", () => choose(list.value));
      return labelled("Step", list);
    }
    const choices = steps.map(({ name, tasks }): [string, Child] => [
      name,
      h("span", shown(name), " ", h("span.count", grouped(tasks.length))),
    ]);
    return switcher("Step", choices, chosen, choose);
  }

  #drawPage(): void {
    const [job, step] = [this.#job, this.#step];
    if (!job || !step) return;
    this.#failures = [];
    const environments = this.#attempt(() => {
      const all = [...job.environments(), ...step.environments()];
      return [all.length > 0 && inBatches(all, 10, (it) => environmentView(it, this.#pathFormat))];
    });
    const indexes = this.#pager.page(step.tasks.length);
    fill(
      this.#page,
      h("p.help", summaryOf(step)),
      ...environments,
      ...indexes.map((index, row) => this.#task(step, index, row === 0)),
    );
    this.onDrawn(this.#failures);
  }

  #task({ tasks }: Step, index: bigint, isFirst: boolean): HTMLElement {
    const parameters = Object.entries(tasks.parametersAt(index) ?? {}).map(([name, value]) =>
      h("code.chip", h("span.muted", `${name}=`), shown(value, 200)),
    );
    return h(
      "article.card.task",
      h("header", h("h3", `Task ${grouped(index + 1n)}`), ...parameters),
      ...this.#attempt(() => {
        const task = tasks.at(index);
        return task ? actionView(task, this.#pathFormat, isFirst) : [];
      }),
    );
  }

  #attempt(draw: () => Child[]): Child[] {
    try {
      return draw();
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      this.#failures.push(...error.diagnostics);
      return error.diagnostics.map(({ line, message }) => h("p.error", `Line ${line}: ${message}`));
    }
  }
}

function summaryOf({ dependencies, hostRequirements, description }: Step): string {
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
