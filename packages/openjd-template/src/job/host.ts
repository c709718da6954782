import { ExpressionError, type HostPathFormat, PathMappingRule } from "@org/openjd-expr";
import { invalidArgument, requireArgument } from "../common/diagnostics.js";
import type { Host } from "./types.js";

/** Callers without TypeScript can pass anything, and should hear what was wrong with it. */
export function checkHost(host: Host): void {
  const formats = [host.pathFormat, host.defaultPathFormat];
  requireArgument(
    formats.every((format = "POSIX") => ["POSIX", "WINDOWS"].includes(format)),
    'The path format must be "POSIX" or "WINDOWS".',
  );
  requireArgument(
    [host.workingDirectory, host.filesDirectory].every((folder = "") => typeof folder === "string"),
    "A directory must be a string.",
  );
  rulesOf(host);
}

export function rulesOf({ pathMappingRules = [] }: Host): PathMappingRule[] {
  requireArgument(Array.isArray(pathMappingRules), "`pathMappingRules` must be an array of rules.");
  return pathMappingRules.map((rule, index) => {
    try {
      return PathMappingRule.from(rule);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      throw invalidArgument(`\`pathMappingRules[${index}]\` is no rule. ${error.message}`);
    }
  });
}

/** The path format for a host, and whether it holds for every step whatever the step requires. */
export function formatOptionsOf(host: Host = {}): {
  pathFormat: HostPathFormat;
  isFormatFixed: boolean;
} {
  const fixed = host.pathFormat ?? formatOfFolder(host.workingDirectory);
  return {
    pathFormat: fixed ?? host.defaultPathFormat ?? "POSIX",
    isFormatFixed: fixed !== undefined,
  };
}

function formatOfFolder(folder = ""): HostPathFormat | undefined {
  if (folder.startsWith("/")) return "POSIX";
  return /^(?:[A-Za-z]:[\\/]|\\)/.test(folder) ? "WINDOWS" : undefined;
}
