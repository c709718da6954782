import type { EnvironmentAction, TaskAction } from "./action-types.js";
import type { ActionOptions, Job, SessionResolver, Step, TaskList } from "./types.js";

type Actions = Generator<TaskAction | EnvironmentAction>;

/** Takes sessions through the chosen steps, as if every action succeeded and printed nothing. */
export function* allActions(job: Job, options: ActionOptions): Actions {
  const { steps = job.steps, maximumTasks = Infinity } = options;
  const last = steps.at(-1);
  const chosen = options.tasks && last?.tasks.select(options.tasks);
  const asked = new Set(steps);
  const all = options.runDependencies
    ? [...new Set(steps.flatMap((step) => [...job.dependenciesOf(step), step]))]
    : steps;
  for (const group of bySystem(all)) {
    const session = job.session({ pathFormat: group[0]?.pathFormat });
    yield* entries(session);
    for (const step of group) {
      yield* entries(session, step);
      const most = asked.has(step) ? maximumTasks : Infinity;
      yield* tasksOf(session, step, step === last ? chosen : undefined, most);
      yield* exits(session, step);
    }
    yield* exits(session);
  }
}

/** Neighbours that one worker can run. */
function bySystem(steps: readonly Step[]): Step[][] {
  let group: Step[] = [];
  const groups = [group];
  for (const step of steps) {
    if (group[0] && group[0].pathFormat !== step.pathFormat) {
      group = [];
      groups.push(group);
    }
    group.push(step);
  }
  return groups;
}

function* tasksOf(
  session: SessionResolver,
  step: Step,
  chosen: TaskList | undefined,
  most: number,
): Actions {
  const { length } = chosen ?? step.tasks;
  for (let index = 0; index < most && index < length; index++) {
    yield session.task(step, chosen?.parametersAt(index) ?? index);
  }
}

function* entries(session: SessionResolver, step?: Step): Actions {
  for (const environment of session.environmentsOf(step)) {
    const action = session.enter(environment);
    if (action) yield action;
  }
}

function* exits(session: SessionResolver, step?: Step): Actions {
  for (const _ of session.environmentsOf(step)) {
    const action = session.exit();
    if (action) yield action;
  }
}
