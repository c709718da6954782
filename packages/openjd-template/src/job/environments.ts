import { errorAt } from "../common/diagnostics.js";
import { VARIABLE } from "../evaluate/actions.js";
import { Evaluator } from "../evaluate/evaluator.js";
import type { EnvironmentPlan } from "../evaluate/plan.js";
import { defineFiles } from "../evaluate/symbols.js";
import type { Script } from "../schema/model.js";
import { fieldsOf, symbolsUsedBy } from "../schema/uses.js";
import { PreparedScript } from "./prepared-script.js";
import type { Action, EmbeddedFile, Environment, EnvironmentAction } from "./types.js";
import type { Worker } from "./worker.js";

const RULES_FILE = "Session.PathMappingRulesFile";
const WORKING_DIRECTORY = "OPENJD_SESSION_WORKING_DIR";
const BYTES_PER_VARIABLE = 64;

/** A session after some environments have been entered. */
export interface Entered {
  /** Those that were entered last, together. */
  readonly environments: readonly Environment[];
  readonly variables: ReadonlyMap<string, string>;
  /** Whether a variable holds the path of the rules file, which any action may then read. */
  readonly exposesRules: boolean;
}

/** Resolves environments, in order and under one budget. */
export function enter(
  plans: readonly EnvironmentPlan[],
  worker: Worker,
  evaluator: Evaluator,
  outer?: Entered,
  step?: string,
): Entered {
  const state = {
    variables: new Map(outer?.variables),
    exposesRules: outer?.exposesRules ?? false,
  };
  const environments = plans.map(({ model, script, scope: created, timings }): Environment => {
    const scope = created.inner(
      "an environment's `variables`",
      worker.contextFor(created, evaluator.budget),
    );
    defineFiles(
      scope,
      script,
      script?.files.map((file) => worker.pathOf(file)),
    );
    const own = [...model.variables].map(
      ([name, field]) => [name, evaluator.text(field, scope, VARIABLE) ?? ""] as const,
    );
    for (const [name, value] of own) state.variables.set(name, value);
    state.exposesRules ||= symbolsUsedBy(model.variables.values()).has(RULES_FILE);
    const environment = {
      name: model.name,
      variables: Object.fromEntries(own),
      onEnter: undefined,
      onExit: undefined,
    };
    if (!script) return environment;

    evaluator.budget.keep(state.variables.size * BYTES_PER_VARIABLE, model.place);
    const prepared = new PreparedScript(
      script,
      scope.inner("an environment's script"),
      evaluator,
      worker,
    );
    const { env, extraFiles } = surroundingsOf(script, state, worker);
    const files = prepared.files(extraFiles)();
    const resolve = (kind: EnvironmentAction["kind"]): EnvironmentAction | undefined => {
      const hook = kind === "enter" ? "onEnter" : "onExit";
      const action = script.actions[hook];
      if (!action) return undefined;
      const [command, args] = [prepared.command(action)(), prepared.args(action)()];
      const { timeout, notifyPeriod } = timings[hook] ?? {};
      return {
        kind,
        environment: model.name,
        step,
        command,
        args,
        env,
        files,
        timeout,
        notifyPeriod,
      };
    };
    return { ...environment, onEnter: resolve("enter"), onExit: resolve("exit") };
  });
  return { environments, ...state };
}

/** The variables that a script's actions run with, and the files that it needs beyond its own. */
export function surroundingsOf(
  script: Script,
  { variables, exposesRules }: Omit<Entered, "environments">,
  worker: Worker,
): { env: Action["env"]; extraFiles: EmbeddedFile[] } {
  const fields = fieldsOf(script);
  const isNamed = fields.some(({ node }) => node.text.includes(WORKING_DIRECTORY));
  const given = isNamed ? [[WORKING_DIRECTORY, worker.workingDirectory] as const] : [];
  return {
    // Frozen, since every task of the step shares it.
    env: Object.freeze(Object.fromEntries([...given, ...variables])),
    extraFiles: exposesRules || symbolsUsedBy(fields).has(RULES_FILE) ? [worker.rulesFile] : [],
  };
}

/** On the worker there is nothing to go on to after an error, so the first is thrown. */
export function workerEvaluator(context: () => string = () => ""): Evaluator {
  return new Evaluator((code, message, place) => {
    throw errorAt(code, message + context(), place);
  });
}
