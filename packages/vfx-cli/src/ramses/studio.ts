import { applicationNaming, createNaming, type Naming, NamingError } from "@org/ramses-naming";
import type { ProjectOptions } from "@org/ramses-naming/project";
import { UsageError } from "../io/exit.js";

/** The flags that every `vfx ramses` command takes. */
export interface StudioFlags {
  readonly states?: readonly string[];
  readonly numericIds?: boolean;
  readonly specification?: boolean;
  readonly json?: boolean;
}

export function namingFor({ states, numericIds, specification }: StudioFlags): Naming {
  try {
    return createNaming(specification ? undefined : applicationNaming, { states, numericIds });
  } catch (error) {
    if (!(error instanceof NamingError)) throw error;
    throw new UsageError(`--states: ${error.message}`);
  }
}

/** The flags as a project's options, once they are known to be sound. */
export function optionsFor(flags: StudioFlags): ProjectOptions {
  namingFor(flags);
  const { states, numericIds, specification } = flags;
  return { states, numericIds, specification };
}
