import type { Definition } from "./mentions.js";
import { stringAt } from "./tree.js";

/** The groups of symbols, and the symbols that no template defines. */
const BUILT_IN = new Map(
  Object.entries({
    Param: "The job's parameters. A path is mapped for the worker.",
    RawParam: "The job's parameters as they were submitted, before any path is mapped.",
    Task: "The parameters and embedded files of the task that is running.",
    "Task.Param": "The task's parameters. A path is mapped for the worker.",
    "Task.RawParam": "The task's parameters, before any path is mapped.",
    "Task.File": "The paths to which this script's embedded files are written.",
    "Env.File": "The paths to which this environment's embedded files are written.",
    "Job.Name": "The job's name, with its expressions resolved.",
    "Step.Name": "The name of this step.",
    Session: "Facts about the session in which the worker runs the action.",
    "Session.WorkingDirectory": "The session's temporary folder, in which every action starts.",
    "Session.HasPathMappingRules": "Whether the session has any path mapping rules.",
    "Session.PathMappingRulesFile":
      "The path of a JSON file with the session's path mapping rules.",
    WrappedAction: "The action that this hook runs in place of.",
    "WrappedAction.Command": "The command of the wrapped action.",
    "WrappedAction.Args": "The arguments of the wrapped action.",
    "WrappedAction.Environment": "The variables that environments have set, each as NAME=value.",
    "WrappedAction.Timeout": "The wrapped action's timeout in seconds, or null if it gives none.",
    "WrappedAction.Cancelation.Mode":
      "The wrapped action's cancelation mode, or null if it gives none.",
    "WrappedAction.Cancelation.NotifyPeriodInSeconds":
      "The wrapped action's notify period, or null unless its mode notifies.",
    "WrappedEnv.Name": "The name of the environment that is being entered or exited.",
    "WrappedStep.Name": "The name of the step whose task is being run.",
  }),
);

export function builtInDoc(dotted: string): string | undefined {
  return BUILT_IN.get(dotted);
}

const NOUNS: Readonly<Record<Definition["kind"], string>> = {
  parameter: "A job parameter",
  "task-parameter": "A task parameter",
  file: "The path of an embedded file",
  binding: "A name that `let` binds",
  "loop-variable": "A loop variable",
  step: "A step",
};

/** What the template says of one of its own names. */
export function definitionDoc({ kind, owner }: Pick<Definition, "kind" | "owner">): string {
  const written = (key: string): string | undefined => {
    const value = owner.kind === "map" ? owner.entries.get(key)?.value : undefined;
    const text = value?.source.text.slice(value.start, value.end).trim();
    return text && text.length <= 200 && !/[\r\n`]/.test(text) ? `\`${text}\`` : undefined;
  };
  const type = kind === "file" ? undefined : stringAt(owner, "type")?.text;
  const [fallback, range] = [written("default"), written("range")];
  const sentence = [
    NOUNS[kind],
    type && ` of type ${type}`,
    fallback && `, with the default ${fallback}`,
    range && `, over the range ${range}`,
    ".",
  ].join("");
  const description = stringAt(owner, "description")?.text.trim();
  return description ? `${description}\n\n${sentence}` : sentence;
}
