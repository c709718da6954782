import { type ProjectProblem, readProject, statusTables } from "@org/ramses-naming/project";
import { Editor } from "../editor/editor.js";
import { inBatches, pane } from "../ui/controls.js";
import { type Child, debounced, fill, h } from "../ui/dom.js";
import { counted, shown } from "../ui/text.js";
import { exampleListing } from "./example.js";
import { statusTableView } from "./status-table.js";
import { orRefusal, type Studio } from "./studio.js";

/** Windows' "Copy as path" puts each path in quotes. */
function pathsIn(text: string): string[] {
  const lines = text.split("\n").filter((line) => line.trim());
  return lines.map((line) => line.replace(/^"(.*)"$/, "$1"));
}

function problemView({ path, message, code, suggestion }: ProjectProblem): HTMLElement {
  return h(
    "div.project-problem",
    h("code", shown(path, 500)),
    h("p.error", shown(message), " ", h("code.muted", code)),
    suggestion !== undefined && h("p.muted", "Try ", h("code", shown(suggestion, 500))),
  );
}

/** The panes that show where a pasted project stands, and the function that draws them afresh. */
export function projectView(studio: Studio): [HTMLElement[], () => void] {
  const editor = new Editor("Paths of a project", debounced(update));
  const summary = h("span.muted", { role: "status" });
  const report = h("div.body");

  function draw(): Child[] {
    const project = readProject(pathsIn(editor.text), studio.options());
    const { items, problems } = project;
    summary.textContent = `${counted(items.length, "item")}, ${counted(problems.length, "problem")}`;
    return [
      items.length === 0
        ? h("p.muted", "No item was found. Paste the paths of a project's files above.")
        : inBatches(statusTables(project), 12, statusTableView),
      problems.length > 0 && inBatches(problems, 20, problemView),
    ];
  }

  function update(): void {
    summary.textContent = "";
    fill(report, ...[orRefusal(draw)].flat());
  }

  editor.element.classList.add("short");
  editor.open("example", exampleListing());
  const hint = h("span.muted", "One path to a line, as find or dir /s /b prints them");
  return [
    [pane("Project listing", [hint], editor.element), pane("Status", [summary], report)],
    update,
  ];
}
