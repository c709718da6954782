import type { FileName, Naming, Problem } from "@org/ramses-naming";
import { workingFilePath } from "@org/ramses-naming/project";
import { button, labelled, pane, textInput } from "../ui/controls.js";
import { type Child, fill, h } from "../ui/dom.js";
import { facts, shown } from "../ui/text.js";
import { blocksView, faultView, fieldRows } from "./blocks.js";
import { orRefusal, type Studio } from "./studio.js";

const EXAMPLES = {
  Asset: "MOON_A_Rover_RIG_low poly_WIP012.blend",
  Shot: "MOON_S_SH010_COMP_OK003.nk",
  General: "MOON_G_EDIT_Trailer_v02.otio",
  "Master media": "MOON_h264+rec709_1920x1080p_24fps_en_frst.mp4",
  "A mistake": "MOON_A_Éclaireur_MOD.blend",
};

const KINDS = {
  file: "file",
  folder: "file or folder",
  "master-media": "master-media",
  publish: "publish",
};

/** The panes that take one name apart, and the function that draws them afresh. */
export function nameView(studio: Studio): [HTMLElement[], () => void] {
  const input = textInput(EXAMPLES.Asset, { "aria-label": "Name to read", class: "name-input" });
  const group = textInput("Props", { size: "12" });
  const groupField = labelled("Asset group", group);
  const reading = h("div.stack.reading", { "aria-live": "polite" });
  const fields = h("div.body");
  const related = h("div.body");
  const fieldsPane = pane("Fields", [], fields);
  const relatedPane = pane("Versions and folders", [groupField], related);

  function use(name: string): void {
    input.value = name;
    update();
  }

  function update(): void {
    fieldsPane.hidden = true;
    relatedPane.hidden = true;
    const naming = orRefusal(studio.naming);
    if (naming instanceof HTMLElement) fill(reading, naming);
    else fill(reading, ...read(naming));
  }

  function read(naming: Naming): Child[] {
    const parsed = naming.parsePath(input.value);
    if (!parsed.ok) return refusalView(parsed.name, parsed.error);
    fieldsPane.hidden = false;
    fill(fields, facts(fieldRows(parsed.value)));
    if (parsed.kind === "file" || parsed.kind === "folder") showRelated(naming, parsed.value);
    const verdict = `A valid ${KINDS[parsed.kind]} name`;
    return [blocksView(parsed.value), h("p", h("span.badge", { "data-tone": "good" }, verdict))];
  }

  function phaseOf(file: FileName): string | undefined {
    return workingFilePath(file, { ...studio.options(), root: "" }).split("/")[0];
  }

  function refusalView(name: string, problem: Problem): Child[] {
    const { message, code, suggestion } = problem;
    const accept = (): void => {
      use(input.value.slice(0, input.value.lastIndexOf(name)) + suggestion);
      input.focus();
    };
    return [
      faultView(name, problem),
      h("p.error", shown(message), " ", h("code.muted", code)),
      suggestion !== undefined && h("p", button(`Use ${suggestion}`, accept)),
    ];
  }

  function showRelated(naming: Naming, file: FileName): void {
    const isAsset = file.type === "A";
    const folders = (): HTMLElement => {
      const paths = naming.folderPaths(file, { group: isAsset ? group.value : phaseOf(file) });
      return facts([
        ["Working folder", paths.working],
        ["Versions", paths.versions],
        ["Previews", paths.preview],
        ["Published", paths.published],
      ]);
    };
    relatedPane.hidden = false;
    groupField.hidden = !isAsset;
    fill(
      related,
      facts([
        ["Working file", orRefusal(() => naming.stripVersion(file.source))],
        ["Next version", orRefusal(() => naming.nextVersion(file.source))],
      ]),
      file.step !== undefined && orRefusal(folders),
    );
  }

  const examples = Object.entries(EXAMPLES).map(([title, name]) => button(title, () => use(name)));
  const toolbar = h("div.toolbar", h("span.muted", "Examples"), ...examples);
  input.addEventListener("input", update);
  group.addEventListener("input", update);
  const namePane = pane("Name", studio.controls, h("div.body", input, toolbar, reading));
  return [[namePane, h("div.pair", fieldsPane, relatedPane)], update];
}
