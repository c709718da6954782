// Which paths a job reads and writes: those of its parameters, and those that its bundle lists.
import type { AssetList, AssetReference } from "../bundle/asset-references.js";
import { joinPath, URI, WINDOWS_ROOT } from "../parameters/paths.js";
import { holdsPaths } from "../parameters/types.js";
import type { JobParameter } from "./parameters.js";
import type { JobPath, JobPaths } from "./types.js";

type Role = "inputs" | "outputs" | "referenced";

const LISTS: Readonly<Record<AssetList, readonly [Role, JobPath["objectType"]]>> = {
  inputFiles: ["inputs", "FILE"],
  inputDirectories: ["inputs", "DIRECTORY"],
  outputDirectories: ["outputs", "DIRECTORY"],
  referencedPaths: ["referenced", undefined],
};

export function summarizePaths(
  parameters: readonly JobParameter[],
  references: readonly AssetReference[],
  currentDirectory: string | undefined,
): JobPaths {
  const lists: Record<Role, Map<string, JobPath>> = {
    inputs: new Map(),
    outputs: new Map(),
    referenced: new Map(),
  };
  const add = (role: Role, written: string, type: JobPath["objectType"], name?: string): void => {
    const path = collapsed(written);
    const known = lists[role].get(path);
    const names = new Set([...(known?.parameters ?? []), ...(name ? [name] : [])]);
    lists[role].set(path, { path, objectType: known?.objectType ?? type, parameters: [...names] });
  };

  const pathParameters = parameters.filter(({ definition }) => holdsPaths(definition.type));
  for (const { definition, summary } of pathParameters) {
    const { name, dataFlow = "NONE", objectType = "DIRECTORY" } = definition;
    for (const path of [summary.value ?? []].flat().map(String)) {
      if (!path || URI.test(path)) continue;
      if (dataFlow === "NONE") add("referenced", path, objectType, name);
      if (dataFlow === "IN" || dataFlow === "INOUT") add("inputs", path, objectType, name);
      if (dataFlow === "OUT" || dataFlow === "INOUT") {
        add("outputs", objectType === "FILE" ? parentOf(path) : path, "DIRECTORY", name);
      }
    }
  }
  for (const { list, path } of references) {
    const [role, objectType] = LISTS[list];
    // The client takes these from its working directory, and not from the bundle.
    add(role, path.startsWith("\\") ? path : joinPath(currentDirectory, path, true), objectType);
  }

  return {
    inputs: [...lists.inputs.values()],
    outputs: [...lists.outputs.values()],
    referenced: [...lists.referenced.values()],
    waitsFor: pathParameters.flatMap(({ summary }) => (summary.source ? [] : summary.name)),
  };
}

const isWindowsPath = (path: string): boolean => path.startsWith("\\") || WINDOWS_ROOT.test(path);

function parentOf(path: string): string {
  return `${path}${isWindowsPath(path) ? "\\" : "/"}..`;
}

/** Collapses `.`, `..` and doubled separators, by the rules of the system that the path is from. */
function collapsed(path: string): string {
  if (URI.test(path)) return path;
  const root = WINDOWS_ROOT.exec(path)?.[0] ?? /^\/?/.exec(path)?.[0] ?? "";
  // A path from the root of the current drive has a root that `joinPath` does not know.
  if (!root && isWindowsPath(path)) return collapsed(`C:${path}`).slice("C:".length);
  return joinPath(root || ".", `./${path.slice(root.length)}`, false);
}
