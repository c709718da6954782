import type { Diagnostic, ParameterDefinition, ParameterValue } from "@org/openjd-template";
import { button, pane } from "../ui/controls.js";
import { fill, h, newId } from "../ui/dom.js";
import { controlFor, type Entry, firstEntry, hintFor } from "./fields.js";

type Entries = Map<string, Entry>;

/** A value that was typed for one type means nothing to another. */
const keyOf = ({ name, type }: ParameterDefinition): string => `${name}:${type}`;

const fingerprint = (definitions: readonly ParameterDefinition[]): string =>
  JSON.stringify(definitions, (_, value) => (typeof value === "bigint" ? `${value}` : value));

/** A submitter's form. What was typed outlives any edit of the template; the rest follows defaults. */
export class ParameterForm {
  readonly #body = h("div.body.form");
  readonly #reset = button("Reset to defaults", () => {
    this.#entries.clear();
    this.#draw();
    this.onChange();
  });
  readonly element = pane("Parameters", [this.#reset], this.#body);
  readonly #fields = new Map<string, { control: HTMLElement; error: HTMLElement }>();
  readonly #drafts = new Map<string, Entries>();
  #entries: Entries = new Map();
  #definitions: readonly ParameterDefinition[] = [];

  constructor(readonly onChange: () => void) {}

  /** Each project has values of its own. */
  open(project: string): void {
    this.#entries = this.#drafts.get(project) ?? new Map();
    this.#drafts.set(project, this.#entries);
    this.#definitions = [];
    this.#draw();
  }

  define(definitions: readonly ParameterDefinition[]): void {
    // Drawing again would take the focus from a field that is being typed in.
    if (fingerprint(definitions) === fingerprint(this.#definitions)) return;
    this.#definitions = definitions;
    this.#draw();
  }

  values(): Record<string, ParameterValue | undefined> {
    return Object.fromEntries(
      this.#definitions.map((definition) => {
        const unset = definition.default === undefined ? firstEntry(definition) : undefined;
        const entry = this.#entries.get(keyOf(definition)) ?? unset;
        const isNested = definition.type === "LIST[LIST[INT]]" && entry;
        return [definition.name, isNested ? `[${entry}]` : entry];
      }),
    );
  }

  mark(diagnostics: readonly Diagnostic[]): void {
    for (const [name, { control, error }] of this.#fields) {
      const message = diagnostics.find(({ parameter }) => parameter === name)?.message;
      error.textContent = message ?? "";
      control.ariaInvalid = String(message !== undefined);
    }
  }

  /** A function that moves the focus to a parameter's control, if there is one. */
  revealerOf(name: string | undefined): (() => void) | undefined {
    const control = name === undefined ? undefined : this.#fields.get(name)?.control;
    if (!control) return undefined;
    return () => {
      control.closest("details")?.setAttribute("open", "");
      control.focus();
    };
  }

  #draw(): void {
    this.#fields.clear();
    const groups = new Map<string | undefined, HTMLElement>();
    const hidden = h("div.fields");
    for (const definition of this.#definitions) {
      const { control, groupLabel } = definition.userInterface;
      const group = control === "HIDDEN" ? hidden : (groups.get(groupLabel) ?? h("div.fields"));
      if (group !== hidden) groups.set(groupLabel, group);
      group.append(this.#field(definition));
    }
    fill(
      this.#body,
      ...[...groups].map(([label, fields]) =>
        label === undefined ? fields : h("fieldset", h("legend", label), fields),
      ),
      hidden.hasChildNodes() && h("details", h("summary", "Hidden from submitters"), hidden),
      this.#definitions.length === 0 && h("p.muted", "No parameters."),
    );
  }

  #field(definition: ParameterDefinition): HTMLElement {
    const key = keyOf(definition);
    const entry = this.#entries.get(key) ?? firstEntry(definition);
    const control = controlFor(definition, entry, (typed) => {
      this.#entries.set(key, typed);
      this.onChange();
    });
    control.id = newId();
    const label = h("label", { id: newId(), for: control.id }, definition.userInterface.label);
    const hint = h("span.hint", { id: newId() }, hintFor(definition));
    const help = h("p.help", { id: newId() }, definition.description);
    const error = h("p.error", { id: newId() });
    label.title = `Param.${definition.name}`;
    control.setAttribute("aria-labelledby", label.id);
    control.setAttribute("aria-describedby", `${error.id} ${hint.id} ${help.id}`);
    this.#fields.set(definition.name, { control, error });
    return h("div.field", h("div.caption", label, hint), control, error, help);
  }
}
