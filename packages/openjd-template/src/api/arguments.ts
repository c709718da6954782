// Callers without TypeScript can pass anything, and should hear what was wrong with it.
import { PathMappingRule } from "@org/openjd-expr";
import { requireArgument } from "../common/diagnostics.js";
import { Source } from "../common/source.js";
import type { CheckOptions } from "./options.js";

export { requireArgument };

export function sourceOf(text: string, fileName: string | undefined): Source {
  requireArgument(
    typeof text === "string",
    "The text must be a string. Decode a file first, or use JSON.stringify on an object.",
  );
  return new Source(text, fileName);
}

export function checkOptions(options: CheckOptions): void {
  requireArgument(
    typeof options === "object" && options !== null,
    "The options must be an object.",
  );
  const {
    dialect = "2026-02",
    parameters = {},
    environments = [],
    ignoreWarnings = [],
    host,
  } = options;
  const { pathFormat = "POSIX", pathMappingRules = [], workingDirectory } = host ?? {};
  const folders = [options.templateDirectory, options.currentDirectory, workingDirectory];
  requireArgument(
    ["2026-02", "2026-12"].includes(dialect),
    'The dialect must be "2026-02" or "2026-12".',
  );
  requireArgument(
    ["POSIX", "WINDOWS"].includes(pathFormat),
    'The path format must be "POSIX" or "WINDOWS".',
  );
  requireArgument(
    folders.every((folder = "") => typeof folder === "string"),
    "A directory must be a string.",
  );
  requireArgument(
    Object.prototype.toString.call(parameters) === "[object Object]",
    "`parameters` must be a plain object of values by name.",
  );
  requireArgument(Array.isArray(ignoreWarnings), "`ignoreWarnings` must be an array of codes.");
  requireArgument(
    Array.isArray(environments) && environments.every((each) => each?.model),
    "`environments` must be an array of templates from checkTemplate.",
  );
  requireArgument(
    Array.isArray(pathMappingRules) &&
      pathMappingRules.every((rule) => rule instanceof PathMappingRule),
    "`pathMappingRules` must be an array of PathMappingRule, such as parsePathMappingRules gives.",
  );
}
