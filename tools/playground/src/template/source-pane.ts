import type { Extension } from "@codemirror/state";
import type { Bundle } from "@org/openjd-template";
import { Editor } from "../editor/editor.js";
import { button, pane, switcher } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import type { Settings } from "../ui/settings.js";
import { shown } from "../ui/text.js";
import { fragmentFor, isLink, readLink } from "./link.js";
import { readDrop, readFiles, readFolder } from "./open-files.js";
import { EXAMPLES, filesOf, OpenError, type Project, type Role } from "./project.js";

export interface SourceOptions {
  readonly language: Extension;
  readonly settings: Settings;
  /** The controls for the settings, which go above the editor. */
  readonly switches: HTMLElement;
  readonly onEdit: () => void;
  /** Called when another project is shown. `key` is the same whenever that one comes back. */
  readonly onOpen: (project: Project, key: string) => void;
  /** Called when another file of the same project is shown. */
  readonly onSwitch: () => void;
}

/** The editor, with the ways to put a project in it and to take one away as a link. */
export class SourcePane {
  readonly editor: Editor;
  readonly element: HTMLElement;
  readonly #options: SourceOptions;
  readonly #list = h("select", { "aria-label": "Example or opened file" });
  readonly #files = h("div");
  readonly #notice = h("p.notice", { role: "status" });
  readonly #projects: Project[] = [];
  #index = 0;
  #role: Role = "template";

  constructor(options: SourceOptions) {
    this.#options = options;
    this.editor = new Editor("Template text", () => this.#edited(), options.language);
    const tools = [
      this.#list,
      ...this.#chooser("Open file", { multiple: "" }, readFiles),
      ...this.#chooser("Open bundle", { webkitdirectory: "" }, readFolder),
      button("Copy link", () => void this.#copyLink()),
    ];
    const files = h("div.toolbar.options", this.#files);
    this.element = pane(
      "Template",
      tools,
      this.#notice,
      options.switches,
      files,
      this.editor.element,
    );
    this.element.classList.add("grow", "source");
    for (const example of EXAMPLES) this.#add(example);
    this.#list.addEventListener("change", () => this.#show(this.#list.selectedIndex));
    window.addEventListener("hashchange", () => this.#followLink());
    this.#acceptDrops();
  }

  /** Shows the first example, and then what the page's address carries. */
  start(): void {
    this.#show(
      Math.max(
        0,
        EXAMPLES.findIndex(({ name }) => name === "chunks.yaml"),
      ),
    );
    this.#followLink();
  }

  /** The file that is in the editor. */
  get role(): Role {
    return this.#role;
  }

  /** The project's files, with their edits. */
  get bundle(): Bundle {
    const { bundle } = this.#projects[this.#index] as Project;
    const edited = filesOf(bundle).map(([role, { fileName, text }]) => {
      // The editor reads every line ending as one character, and spans must agree with it.
      const unopened = text.replace(/\r\n?/g, "\n");
      return [role, { fileName, text: this.editor.textOf(this.#draftName(role)) ?? unopened }];
    });
    return { ...bundle, ...Object.fromEntries(edited) };
  }

  showFile(role: Role): void {
    this.#openFile(role);
    this.#drawFiles();
    this.#options.onSwitch();
  }

  #draftName(role: Role): string {
    return `${this.#index} ${role}`;
  }

  #openFile(role: Role): void {
    this.#role = role;
    this.editor.open(this.#draftName(role), this.bundle[role]?.text ?? "");
  }

  #drawFiles(): void {
    const choices = filesOf(this.bundle).map(
      ([role, file]) => [role, shown(file.fileName)] as const,
    );
    const choose = (role: Role): void => {
      this.#openFile(role);
      this.#options.onSwitch();
    };
    const hint = h("p.help", "Drop a template, or the folder of a job bundle, to open it here.");
    fill(this.#files, choices.length > 1 ? switcher("File", choices, this.#role, choose) : hint);
  }

  #add(project: Project): number {
    const twins = this.#projects.filter(({ name }) => name === project.name).length;
    this.#list.add(new Option(twins ? `${project.name} (${twins + 1})` : project.name));
    return this.#projects.push(project) - 1;
  }

  #show(index: number): void {
    this.#index = index;
    this.#list.selectedIndex = index;
    this.#say("");
    this.#openFile("template");
    this.#drawFiles();
    this.#options.onOpen(this.#projects[index] as Project, `${index}`);
  }

  async #open(reading: Promise<Project>): Promise<void> {
    try {
      this.#show(this.#add(await reading));
    } catch (error) {
      this.#say(
        error instanceof OpenError ? error.message : `It could not be read. ${error}`,
        "error",
      );
    }
  }

  #chooser(
    label: string,
    attributes: Record<string, string>,
    read: (files: readonly File[]) => Promise<Project>,
  ): HTMLElement[] {
    const input = h("input", { type: "file", hidden: "" }, attributes);
    input.addEventListener("change", () => {
      if (input.files?.length) void this.#open(read([...input.files]));
      // Otherwise choosing the same file again would be no change.
      input.value = "";
    });
    return [button(label, () => input.click()), input];
  }

  /** Takes files that are dropped anywhere on the page, before the editor could paste them. */
  #acceptDrops(): void {
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      const listener = (event: DragEvent): void => {
        const { dataTransfer } = event;
        if (!dataTransfer?.types.includes("Files") || !this.element.offsetParent) return;
        event.preventDefault();
        event.stopPropagation();
        this.element.classList.toggle("dropping", type === "dragover");
        if (type === "drop") void this.#open(readDrop(dataTransfer));
      };
      window.addEventListener(type, listener, { capture: true });
    }
  }

  #followLink(): void {
    if (isLink(location.hash)) void this.#open(readLink(location.hash));
  }

  async #copyLink(): Promise<void> {
    history.replaceState(null, "", await fragmentFor(this.bundle, this.#options.settings));
    try {
      await navigator.clipboard.writeText(location.href);
      this.#say("The link is copied. It carries the text, but not what was typed in the form.");
    } catch {
      this.#say("The page may not use the clipboard. Copy the link from the address bar.");
    }
  }

  #edited(): void {
    // The address would otherwise pass for a link to the edited text.
    if (isLink(location.hash)) history.replaceState(null, "", "#template");
    this.#say("");
    this.#options.onEdit();
  }

  #say(message: string, tone?: "error"): void {
    fill(this.#notice, message && shown(message, 2000));
    this.#notice.dataset.tone = tone ?? "";
  }
}
