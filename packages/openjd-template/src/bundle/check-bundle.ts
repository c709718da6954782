import { type CheckResult, checkTemplate } from "../api/check-template.js";
import type { Diagnostic } from "../common/diagnostics.js";
import { readAssetReferences } from "./asset-references.js";
import type { Bundle } from "./files.js";
import { type BundleOptions, openBundle } from "./open-bundle.js";

/** The options of `checkBundle`. */
export interface CheckBundleOptions extends BundleOptions {
  /** Lets the template be an environment template, so as to check values for its parameters. */
  readonly allowsEnvironment?: boolean | undefined;
}

/**
 * Checks a bundle's template, values and references. Each diagnostic names its own file. Many
 * bundles leave some values to whoever submits them, so a parameter without a value is an error
 * only if `parameters` are given, even `{}`.
 */
export function checkBundle(bundle: Bundle, options: CheckBundleOptions = {}): CheckResult {
  const { reporter, options: withValues } = openBundle(bundle, options);
  // A value that could not be read would be reported again as missing.
  const allowsMissing = !options.parameters || reporter.errors.length > 0;
  const result = checkTemplate(bundle.template.text, { ...withValues, allowsMissing });
  if (result.template?.kind === "environment" && !options.allowsEnvironment) {
    const message = "This is an environment template, but a bundle needs a job template.";
    reporter.error("wrong-template", message, result.template.model.place);
  }
  readAssetReferences(bundle.assetReferences, reporter);
  const ok = result.ok && reporter.errors.length === 0;
  return {
    ok,
    diagnostics: byFile([...result.diagnostics, ...reporter.diagnostics()]),
    template: result.template,
    job: ok ? result.job : undefined,
  };
}

function byFile(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Set(diagnostics.map(({ fileName }) => fileName))].flatMap((name) =>
    diagnostics
      .filter(({ fileName }) => fileName === name)
      .sort((a, b) => a.span.start - b.span.start),
  );
}
