// node examples/submitter/dist/main.js [--page N] [NAME=VALUE…]
import { parseArgs } from "node:util";
import {
  checkTemplate,
  type Diagnostic,
  type EnvironmentTemplate,
  type JobTemplate,
  type Limits,
  type Template,
} from "@org/openjd-template";
import { fieldsOf } from "./form.js";
import { templateFor } from "./template.js";

const PAGE_SIZE = 3;
const FARM_LIMITS: Limits = { tasks: 100_000 };
const QUEUE: EnvironmentTemplate = {
  specificationVersion: "environment-2023-09",
  parameterDefinitions: [{ name: "Samples", type: "INT", maxValue: 512 }],
  environment: { name: "Queue", variables: { SAMPLES: "{{ Param.Samples }}" } },
};

function refuse(problems: readonly string[]): never {
  for (const problem of problems) console.error(problem);
  process.exit(1);
}

const describe = ({ path = [], message }: Diagnostic): string => `${path.join(".")}: ${message}`;

function checked(object: JobTemplate | EnvironmentTemplate): Template {
  const { template, diagnostics } = checkTemplate(object);
  return template ?? refuse(diagnostics.map(describe));
}

const { values, positionals } = parseArgs({
  options: { page: { type: "string", default: "1" } },
  allowPositionals: true,
});
const page = Number(values.page);
if (!Number.isInteger(page) || page < 1) refuse(["--page must be a whole number above 0."]);
const typed = new Map(
  positionals.map((pair) => {
    const [name = "", ...value] = pair.split("=");
    return [name, value.join("=")];
  }),
);

const object = templateFor({
  title: "Titles {{draft}}",
  path: "/show/titles.scene",
  settings: { "Glow A+B": 0.5 },
});
const environments = [checked(QUEUE)];
const fields = fieldsOf(checked(object), environments, typed);
for (const { label, text } of fields) console.log(`${label}: ${text}`);
const problems = fields.flatMap(({ problem }) => problem ?? []);
if (problems.length) refuse(problems);

const parameters = Object.fromEntries(typed);
const { job, diagnostics } = checkTemplate(object, {
  parameters,
  environments,
  limits: FARM_LIMITS,
});
if (!job) refuse(diagnostics.map(describe));
for (const { tasks } of job.steps) {
  console.log(`${job.name}: page ${page} of ${tasks.length} tasks`);
  for (const { command, args } of tasks.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)) {
    console.log(" ", command, ...args);
  }
}
