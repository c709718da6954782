import { applicationNaming, createNaming, type Naming, NamingError } from "@org/ramses-naming";
import type { ProjectOptions } from "@org/ramses-naming/project";
import { labelled, textInput } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { shown } from "../ui/text.js";

/** A studio's options, which hold for the whole tab. */
export interface Studio {
  readonly controls: readonly HTMLElement[];
  readonly options: () => ProjectOptions;
  /** Throws a `NamingError` while a state that is typed is no ID. */
  readonly naming: () => Naming;
}

export function createStudio(): Studio {
  const states = textInput("", { placeholder: "RVW, HOLD", size: "12" });
  const numericIds = h("input", { type: "checkbox" });
  const specification = h("input", { type: "checkbox" });
  const options = (): ProjectOptions => ({
    states: states.value.split(/[\s,]+/).filter(Boolean),
    numericIds: numericIds.checked,
    specification: specification.checked,
  });
  return {
    controls: [
      labelled("Studio's states", states),
      labelled("Numeric IDs", numericIds),
      labelled("Specification only", specification),
    ],
    options,
    naming: () => createNaming(specification.checked ? undefined : applicationNaming, options()),
  };
}

export function orRefusal<T>(build: () => T): T | HTMLElement {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof NamingError)) throw error;
    return h("p.error", shown(error.message));
  }
}
