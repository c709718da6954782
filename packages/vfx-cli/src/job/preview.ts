import { resolve } from "node:path";
import type { Action } from "@org/openjd-template";
import { UsageError } from "../io/exit.js";
import { printLines, printMessage, stdout } from "../io/output.js";
import { jsonLine, painterFor } from "../io/terminal.js";
import { chooseTasks } from "./choose-tasks.js";
import { withInputs } from "./diagnostics.js";
import { OWN_FORMAT, type SessionFlags } from "./flags.js";
import { JobText } from "./job-text.js";
import { loadJob } from "./load-job.js";
import { PRINTED_VARIABLES } from "./wording.js";

export interface PreviewFlags extends SessionFlags {
  readonly workingDir?: string;
  readonly json?: boolean;
}

export function preview(file: string, flags: PreviewFlags): Promise<void> {
  const { pathFormat, workingDir } = flags;
  const workingDirectory = workingDir && absolute(workingDir, pathFormat);
  return withInputs(async (inputs) => {
    const job = await loadJob(file, flags, inputs, { workingDirectory });
    const choice = await chooseTasks(job, flags, inputs);
    if (flags.json) return printLines(jsonLines(job.actions(choice)));
    return printLines(new JobText(painterFor(stdout)).job(job, choice));
  });
}

function* jsonLines(actions: Iterable<Action>): Generator<string> {
  let hasRemarked = false;
  for (const action of actions) {
    if (action.wrapped?.listsVariables && !hasRemarked) {
      hasRemarked = true;
      printMessage([`note: ${PRINTED_VARIABLES}`]);
    }
    yield jsonLine(action);
  }
}

/** Without `--path-format`, the look of the folder tells which system it is on. */
function absolute(directory: string, given: "POSIX" | "WINDOWS" | undefined): string {
  const isForeign = (OWN_FORMAT === "POSIX" ? /^(?:[A-Za-z]:[\\/]|\\)/ : /^\/(?!\/)/).test(
    directory,
  );
  if (given === OWN_FORMAT || !(given || isForeign)) return resolve(directory);
  if (isForeign || directory.startsWith("/")) return directory;
  throw new UsageError(
    `--working-dir must be an absolute ${given} path, unlike ${JSON.stringify(directory)}.`,
  );
}
