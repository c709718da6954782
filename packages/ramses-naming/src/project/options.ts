import { createNaming, type Naming } from "../naming.js";
import { applicationNaming, type NamingOptions } from "../options.js";

/** How a project is read. Its states and steps add to those of the Ramses application. */
export interface ProjectOptions extends NamingOptions {
  /** Keeps to the specification, without the application's states, steps and habits. */
  readonly specification?: boolean;
  /**
   * The folder that the paths are relative to, such as `/mnt/TI/05-SHOTS`. Its names say what the
   * listing must agree with. It is never read, and is no part of the paths in a result.
   */
  readonly folder?: string;
}

/** What the options come to. */
export interface Rules {
  readonly naming: Naming;
  readonly isApplication: boolean;
  /** The names of the folder that is listed and of those above it, outermost first. */
  readonly ancestry: readonly string[];
}

/** A drive, or a server with its share. Neither is named after what it holds. */
const WINDOWS_ROOT =
  /^(?:[\\/]{2}[?.][\\/](?:UNC[\\/][^\\/]+[\\/])?[^\\/]+|\\\\[^\\/]+[\\/][^\\/]+|[a-z]:)/i;

export function rulesFor(options: ProjectOptions = {}): Rules {
  const isApplication = !options.specification;
  const parts = (options.folder ?? "").replace(WINDOWS_ROOT, "").split(/[/\\]/);
  const ancestry: string[] = [];
  for (const part of parts) {
    if (part === "..") ancestry.pop();
    else if (part !== "" && part !== ".") ancestry.push(part);
  }
  const naming = createNaming(isApplication ? applicationNaming : undefined, options);
  return { naming, isApplication, ancestry };
}
