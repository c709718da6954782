import {
  type BundleOptions,
  type CheckResult,
  checkBundle,
  checkTemplate,
  type Diagnostic,
  TemplateError,
  WARNING_CODES,
  type WarningCode,
} from "@org/openjd-template";
import { ExitStatus, InputError, UsageError } from "../io/exit.js";
import { expandGlobs } from "../io/glob.js";
import { printLines, printMessage, stdout } from "../io/output.js";
import { jsonLine, painterFor, visible } from "../io/terminal.js";
import { describeDiagnostic, withInputs } from "./diagnostics.js";
import type { JobFlags } from "./flags.js";
import type { Inputs } from "./inputs.js";
import { directoryOf, readHost, readJobOptions } from "./load-job.js";
import { countOf } from "./wording.js";

export interface CheckFlags extends JobFlags {
  readonly pathMappingRules?: string;
  readonly strict?: boolean;
  readonly ignore?: readonly string[];
  readonly json?: boolean;
}

type Findings = Pick<CheckResult, "ok" | "diagnostics">;

export function check(files: readonly string[], flags: CheckFlags): Promise<void> {
  const ignoreWarnings = (flags.ignore ?? [])
    .flatMap((codes) => codes.split(","))
    .map(toWarningCode);
  return withInputs(async (inputs) => {
    const given = await readJobOptions(flags, inputs);
    const options = {
      ...given,
      ignoreWarnings,
      host: await readHost(flags, inputs),
      tryTasks: true,
    };
    for (const file of await expandGlobs(files)) {
      try {
        await report(file, await checkFile(file, options, inputs), flags, inputs);
      } catch (error) {
        // One file that cannot be read is no reason to leave the others unchecked.
        if (!(error instanceof InputError)) throw error;
        process.exitCode = ExitStatus.problems;
        if (flags.json)
          await printLines([jsonLine({ file, ok: false, error: error.message, diagnostics: [] })]);
        else printMessage([`error: ${error.message}`]);
      }
    }
  });
}

async function checkFile(file: string, options: BundleOptions, inputs: Inputs): Promise<Findings> {
  try {
    const bundle = await inputs.readBundle(file);
    if (bundle) return checkBundle(bundle, options);
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { ok: false, diagnostics: error.diagnostics };
  }
  const template = await inputs.read(file);
  const directory = directoryOf(file);
  if (options.valuesFiles?.length) {
    return checkBundle({ template, directory }, { ...options, allowsEnvironment: true });
  }
  const { text, fileName } = template;
  return checkTemplate(text, { ...options, fileName, templateDirectory: directory });
}

function report(file: string, found: Findings, flags: CheckFlags, inputs: Inputs): Promise<void> {
  const { diagnostics } = found;
  const ok = flags.strict ? diagnostics.length === 0 : found.ok;
  if (!ok) process.exitCode = ExitStatus.problems;
  if (flags.json) return printLines([jsonLine({ file, ok, diagnostics })]);
  const paint = painterFor(stdout);
  const name = file === "-" ? "<stdin>" : visible(file);
  return printLines([
    ...diagnostics.flatMap((diagnostic) => describeDiagnostic(diagnostic, inputs, paint)),
    `${name}: ${paint(ok ? "green" : "red", summarize(diagnostics))}`,
  ]);
}

function summarize(diagnostics: readonly Diagnostic[]): string {
  const counts = ["error", "warning"].flatMap((kind) => {
    const { length } = diagnostics.filter(({ severity }) => severity === kind);
    return length ? countOf(length, kind) : [];
  });
  return counts.join(", ") || "no problems";
}

function toWarningCode(code: string): WarningCode {
  const known = WARNING_CODES.find((each) => each === code);
  if (known) return known;
  throw new UsageError(
    `there is no warning ${JSON.stringify(code)}. The codes are ${WARNING_CODES.join(", ")}.`,
  );
}
