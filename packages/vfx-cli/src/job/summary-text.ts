// A summary as people read it, a line at a time.
import { basename } from "node:path";
import type { JobPath, JobSummary, ParameterSummary, StepSummary } from "@org/openjd-template";
import type { FoundInput, InputStatus } from "@org/openjd-template/fs";
import { type Paint, visible } from "../io/terminal.js";
import { countOf, tasksText, valueText } from "./wording.js";

const REMARKS: Readonly<Record<InputStatus, string>> = {
  found: "",
  missing: "missing",
  empty: "empty",
  "wrong-type": "not of that kind",
  unknown: "cannot be checked here",
};

export function jobSummaryLines(
  job: JobSummary,
  inputs: readonly FoundInput[],
  paint: Paint,
): string[] {
  const { outputs, referenced, waitsFor } = job.paths;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length ? ["", paint("bold", title), ...lines.map((line) => `  ${line}`)] : [];
  const inputLine = (input: FoundInput): string => {
    const remark = REMARKS[input.status];
    const colour = input.status === "unknown" || input.status === "empty" ? "yellow" : "red";
    return pathLine(input, paint) + (remark && ` ${paint(colour, `[${remark}]`)}`);
  };
  const settings = Object.entries(job.settings).map(([name, value]) => `${name} = ${value}`);
  const total = job.taskCount === undefined ? "tasks not yet counted" : countsText(job);
  return [
    paint("bold", `Job: ${visible(job.name)}`),
    `  ${countOf(job.steps.length, "step")}, ${total}`,
    ...section(
      "Parameters",
      job.parameters.map((each) => parameterLine(each, paint)),
    ),
    ...section("Scheduler settings", settings),
    ...section(
      "Environments",
      job.environments.map(({ name }) => visible(name)),
    ),
    ...section(
      "Steps",
      job.steps.flatMap((step) => stepLines(step, paint)),
    ),
    ...section("Inputs", inputs.map(inputLine)),
    ...section(
      "Outputs",
      outputs.map((each) => pathLine(each, paint)),
    ),
    ...section(
      "Named, but not transferred",
      referenced.map((each) => pathLine(each, paint)),
    ),
    ...section("Paths that have no value yet", waitsFor),
  ];
}

export function stepSummaryLines(job: JobSummary, step: StepSummary, paint: Paint): string[] {
  const lines = stepLines(step, paint).map((line) => `  ${line}`);
  return [paint("bold", `Job: ${visible(job.name)}`), ...lines];
}

function parameterLine({ name, type, value, source }: ParameterSummary, paint: Paint): string {
  if (value === undefined || !source)
    return `${name} ${paint("yellow", `needs a value (${type})`)}`;
  let origin = "-p";
  if (source.kind === "default") origin = "default";
  else if (source.kind !== "given" && source.fileName && !source.fileName.startsWith("<--")) {
    const place = `${basename(source.fileName)}:${source.line}`;
    origin = source.kind === "values-file" ? place : `default at ${place}`;
  }
  return `${name} = ${visible(valueText(value))} ${paint("dim", `(${visible(origin)})`)}`;
}

function stepLines(step: StepSummary, paint: Paint): string[] {
  const { name, dependencies, environments, parameters, waitsFor } = step;
  const tasks =
    step.taskCount === undefined
      ? paint("yellow", `its tasks cannot be counted without ${waitsFor.join(" and ")}`)
      : countsText(step);
  const after = dependencies.length ? `, after ${dependencies.join(", ")}` : "";
  const ranges = parameters.map(({ name, type, valueCount }) => {
    return `  ${name}: ${type}${valueCount === undefined ? "" : `, ${countOf(valueCount, "value")}`}`;
  });
  return [
    `${visible(name)}: ${tasks}${visible(after)}`,
    ...ranges,
    ...environments.map((environment) => `  Environment ${visible(environment.name)}`),
  ];
}

function countsText({ taskCount = 0, valueCount = 0 }: JobSummary | StepSummary): string {
  return tasksText(taskCount, valueCount);
}

function pathLine({ path, objectType, parameters }: JobPath, paint: Paint): string {
  const kind = objectType ? [objectType === "FILE" ? "file" : "folder"] : [];
  const origin = parameters.length ? parameters : ["asset_references"];
  return `${visible(path)} ${paint("dim", `(${[...kind, `from ${origin.join(" and ")}`].join(", ")})`)}`;
}
