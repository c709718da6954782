import { checkTemplate, type Diagnostic, expressionAt } from "@org/openjd-template";
import { templateColours } from "../editor/colours.js";
import { Editor } from "../editor/editor.js";
import { ProblemList } from "../editor/problems.js";
import { expressionServices, type Site } from "../editor/services.js";
import { labelled, pane, select } from "../ui/controls.js";
import { debounced, h } from "../ui/dom.js";
import { createSettings } from "../ui/settings.js";
import { ParameterForm } from "./form.js";
import { JobView } from "./job-view.js";

const FILES = import.meta.glob<string>("../../../../examples/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});
const EXAMPLES = new Map(
  Object.entries(FILES).map(([path, text]) => [path.replace(/.*\//, ""), text]),
);

export function templateTab(): HTMLElement {
  const checkSoon = debounced(check);
  const [settings, switches] = createSettings(check);
  const editor = new Editor("Template text", checkSoon, [
    templateColours,
    expressionServices(findSite),
  ]);
  const problems = new ProblemList(editor.view);
  const form = new ParameterForm(checkSoon);
  const jobView = new JobView(listProblems);
  const example = select([...EXAMPLES.keys()], "chunks.yaml");
  let diagnostics: readonly Diagnostic[] = [];

  function findSite(text: string, offset: number): Site | undefined {
    const { dialect } = settings;
    const found = expressionAt(text, offset, { dialect });
    if (!found) return undefined;
    const { expression, cursor, values, library, pathFormat } = found;
    return {
      expression,
      cursor,
      options: { values, library, pathFormat, dialect },
      isSymbolsOnly: !found.hasExpr,
      toEditorSpan: found.toTemplateSpan,
    };
  }

  function check(): void {
    const { dialect, pathFormat } = settings;
    const options = { dialect, host: { pathFormat } };
    let result = checkTemplate(editor.text, options);
    const { template } = result;
    // While the text is broken the form stays as it was, so that it does not flicker during an edit.
    if (template) {
      form.define(template.parameters);
      result = checkTemplate(editor.text, { ...options, parameters: form.values() });
    }
    diagnostics = result.diagnostics;
    form.mark(diagnostics);
    if (result.job) jobView.show(result.job, pathFormat);
    else if (!result.ok) jobView.explain("The tasks appear once the errors are mended.");
    else jobView.explain("An environment template has no tasks of its own.");
  }

  /** Some errors show only when a task is resolved, so those of the page in view are added. */
  function listProblems(ofTasks: readonly Diagnostic[]): void {
    const distinct = new Map(ofTasks.map((each) => [`${each.code} ${each.span.start}`, each]));
    problems.show(
      [...diagnostics, ...distinct.values()].map((each) => ({
        ...each,
        reveal: form.revealerOf(each.parameter),
      })),
    );
  }

  function openExample(): void {
    editor.open(example.value, EXAMPLES.get(example.value) ?? "");
    form.open(example.value);
    jobView.rewind();
    check();
  }

  example.addEventListener("change", openExample);
  openExample();
  const source = pane("Template", [labelled("Example", example)], switches, editor.element);
  source.classList.add("grow");
  return h(
    "div.columns",
    h("div.column", source, problems.element),
    h("div.column", form.element, jobView.element),
  );
}
