import { debounced, h } from "../ui/dom.js";
import { nameView } from "./name-view.js";
import { projectView } from "./project-view.js";
import { createStudio } from "./studio.js";
import "./project.css";

export function ramsesTab(): HTMLElement {
  const studio = createStudio();
  const [namePanes, updateName] = nameView(studio);
  const [projectPanes, updateProject] = projectView(studio);
  const updateProjectSoon = debounced(updateProject);
  for (const control of studio.controls) {
    control.addEventListener("input", updateName);
    control.addEventListener("input", updateProjectSoon);
  }
  updateName();
  updateProject();
  return h("div.sheet", ...namePanes, ...projectPanes);
}
