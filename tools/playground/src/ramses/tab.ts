import {
  createNaming,
  type FileName,
  type Naming,
  NamingError,
  type Problem,
} from "@org/ramses-naming";
import { button, labelled, pane, textInput } from "../ui/controls.js";
import { type Child, fill, h } from "../ui/dom.js";
import { facts, shown } from "../ui/text.js";
import { blocksView, faultView, fieldRows } from "./blocks.js";

const EXAMPLES = {
  Asset: "MOON_A_Rover_RIG_low poly_WIP012.blend",
  Shot: "MOON_S_SH010_COMP_OK003.nk",
  General: "MOON_G_EDIT_Trailer_v02.otio",
  "Master media": "MOON_h264+rec709_1920x1080p_24fps_en_frst.mp4",
  "A mistake": "MOON_A_Éclaireur_MOD.blend",
};

function orRefusal<T>(build: () => T): T | HTMLElement {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof NamingError)) throw error;
    return h("p.error", shown(error.message));
  }
}

export function ramsesTab(): HTMLElement {
  const input = textInput(EXAMPLES.Asset, { "aria-label": "Name to read", class: "name-input" });
  const states = textInput("", { placeholder: "CHK, RTK", size: "12" });
  const numericIds = h("input", { type: "checkbox" });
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
    fieldsPane.hidden = relatedPane.hidden = true;
    const options = {
      states: states.value.split(/[\s,]+/).filter(Boolean),
      numericIds: numericIds.checked,
    };
    const naming = orRefusal(() => createNaming(options));
    if (naming instanceof HTMLElement) fill(reading, naming);
    else fill(reading, ...read(naming, input.value.split(/[/\\]/).findLast(Boolean) ?? ""));
  }

  function read(naming: Naming, name: string): Child[] {
    const file = naming.parseFileName(name);
    // A refused name with a resolution in it was meant as master media.
    const result = !file.ok && /_\d+x\d/i.test(name) ? naming.parseMasterMedia(name) : file;
    if (!result.ok) return refusalView(name, result.error);
    fieldsPane.hidden = false;
    fill(fields, facts(fieldRows(result.value)));
    if (file.ok) showRelated(naming, file.value);
    const fileKind = naming.parseFolderName(name).ok ? "file or folder" : "file";
    const verdict = `A valid ${file.ok ? fileKind : "master-media"} name`;
    return [blocksView(result.value), h("p", h("span.badge", { "data-tone": "good" }, verdict))];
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
      const paths = naming.folderPaths(file, { group: isAsset ? group.value : undefined });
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
  const tab = h(
    "div.sheet",
    pane(
      "Name",
      [labelled("Studio's states", states), labelled("Numeric IDs", numericIds)],
      h("div.body", input, h("div.toolbar", h("span.muted", "Examples"), ...examples), reading),
    ),
    h("div.pair", fieldsPane, relatedPane),
  );
  tab.addEventListener("input", update);
  update();
  return tab;
}
