import { checkTemplate, createJob } from "../src/index.js";

export const ALL = ["EXPR", "FEATURE_BUNDLE_1", "TASK_CHUNKING"];

/** A job template of one step as JSON. `step` and `top` add to it or replace parts of it. */
export function template({ extensions = ALL, parameters, space, args, action, script, step, top }) {
  const onRun = { command: "run", args, ...action };
  return JSON.stringify({
    specificationVersion: "jobtemplate-2023-09",
    extensions: extensions.length ? extensions : undefined,
    name: "Job",
    parameterDefinitions: parameters,
    steps: [
      {
        name: "Step",
        parameterSpace: Array.isArray(space) ? { taskParameterDefinitions: space } : space,
        script: { actions: { onRun }, ...script },
        ...step,
      },
    ],
    ...top,
  });
}

/** Each diagnostic as its code and the text that it points at, without JSON's quotes. */
export function problems(parts, options = {}) {
  const text = typeof parts === "string" ? parts : template(parts);
  return checkTemplate(text, options).diagnostics.map(({ code, span }) => {
    return `${code} ${text.slice(span.start, span.end).replace(/^"(.*)"$/, "$1")}`;
  });
}

export function messages(parts, options = {}) {
  const text = typeof parts === "string" ? parts : template(parts);
  return checkTemplate(text, options).diagnostics.map(({ message }) => message);
}

export function tasksOf(parts, options = {}) {
  return createJob(template(parts), options).steps[0].tasks;
}

export function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
