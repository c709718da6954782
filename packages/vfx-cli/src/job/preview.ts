import { resolve } from "node:path";
import { suggestName } from "@org/openjd-expr";
import { createJob, type Job, parsePathMappingRules, type Step } from "@org/openjd-template";
import { InputError, UsageError } from "../io/exit.js";
import { printLines, stdout } from "../io/output.js";
import { jsonLine, painterFor } from "../io/terminal.js";
import type { PreviewFlags } from "./commands.js";
import { withInputs } from "./diagnostics.js";
import { directoryOf } from "./inputs.js";
import { JobText } from "./job-text.js";

const FIRST_FEW = 3;
const OWN_FORMAT = process.platform === "win32" ? "WINDOWS" : "POSIX";

export function preview(file: string, flags: PreviewFlags): Promise<void> {
  const { dialect, pathFormat = OWN_FORMAT, pathMappingRules: rules, maximumTasks } = flags;
  const workingDirectory = flags.workingDir && absolute(flags.workingDir, pathFormat);
  return withInputs(async (inputs) => {
    const options = await inputs.jobOptions(flags);
    const pathMappingRules =
      rules === undefined
        ? []
        : await inputs.parse("--path-mapping-rules", rules, parsePathMappingRules);
    const { text, fileName } = await inputs.read(file);
    const host = { pathFormat, workingDirectory, pathMappingRules };
    const job = createJob(text, {
      ...options,
      dialect,
      fileName,
      host,
      templateDirectory: directoryOf(file),
    });
    const steps = flags.step === undefined ? job.steps : [findStep(job, flags.step)];
    if (flags.json) return printLines(jsonLines(job.actions({ steps, maximumTasks })));
    const view = new JobText(pathFormat, maximumTasks ?? FIRST_FEW, painterFor(stdout));
    return printLines(view.job(job, steps));
  });
}

function* jsonLines(values: Iterable<unknown>): Generator<string> {
  for (const value of values) yield jsonLine(value);
}

function absolute(directory: string, pathFormat: "POSIX" | "WINDOWS"): string {
  if (pathFormat === OWN_FORMAT) return resolve(directory);
  if ((pathFormat === "POSIX" ? /^\// : /^(?:[A-Za-z]:)?[\\/]/).test(directory)) return directory;
  throw new UsageError(
    `--working-dir must be an absolute ${pathFormat} path, unlike ${JSON.stringify(directory)}.`,
  );
}

function findStep({ steps }: Job, name: string): Step {
  const step = steps.find((each) => each.name === name);
  if (step) return step;
  const names = steps.map((each) => each.name);
  const meant = suggestName(name, names);
  const advice = meant
    ? `Did you mean ${JSON.stringify(meant)}?`
    : `Its steps are ${names.slice(0, 20).join(", ")}${names.length > 20 ? ", …" : "."}`;
  throw new InputError(`the job has no step ${JSON.stringify(name)}. ${advice}`);
}
