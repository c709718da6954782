import type { Diagnostic } from "@org/openjd-template";
import { assistance } from "../editor/assistance.js";
import { templateColours } from "../editor/colours.js";
import { type Problem, ProblemList } from "../editor/problems.js";
import { debounced, h } from "../ui/dom.js";
import { createSettings } from "../ui/settings.js";
import { Background } from "../worker/background.js";
import type { Input, JobPreview, Preview } from "../worker/template.js";
import { ParameterForm } from "./form.js";
import { JobView } from "./job-view.js";
import { filesOf } from "./project.js";
import { SourcePane } from "./source-pane.js";

export function templateTab(): HTMLElement {
  // Completion has a worker of its own, so that it does not wait behind a heavy check.
  const [checker, helper] = [new Background(), new Background()];
  const checkAfterPause = debounced(check);
  const { settings, switches, adopt } = createSettings(check);
  const source: SourcePane = new SourcePane({
    settings,
    switches,
    language: [
      templateColours,
      assistance({
        complete: (offset) => helper.ask("completeInFile", input(), source.role, offset),
        hover: (offset) => helper.ask("hoverInFile", input(), source.role, offset),
      }),
    ],
    onEdit: checkSoon,
    onSwitch: listProblems,
    onOpen(project, key) {
      if (project.settings) adopt(project.settings);
      form.open(key);
      jobView.rewind();
      jobView.explain("The tasks appear once the template is checked.");
      diagnostics = [];
      listProblems();
      check();
    },
  });
  const problems = new ProblemList(source.editor.view);
  const form = new ParameterForm(checkSoon);
  const jobView = new JobView(check);
  let diagnostics: readonly Diagnostic[] = [];

  const input = (): Input => ({ ...settings, bundle: source.bundle });

  function checkSoon(): void {
    problems.expire();
    checkAfterPause();
  }

  function check(): void {
    void problems.refresh(preview, (found) => {
      // Some errors show only when a task is resolved, so those of the page in view are added.
      diagnostics = [...found.diagnostics, ...failuresIn(found.job)];
      form.mark(found.diagnostics);
      if (found.job) jobView.show(found.job);
      else if (diagnostics.some(({ severity }) => severity === "error")) {
        jobView.explain("The tasks appear once the errors are mended.");
      } else jobView.explain("An environment template has no tasks of its own.");
      listProblems();
    });
  }

  async function preview(): Promise<Preview | undefined> {
    const asked = input();
    const read = await checker.ask("readForm", asked);
    // While the text is broken the form stays as it was, so that it does not flicker during an edit.
    if (!read?.parameters) return read && { diagnostics: read.diagnostics, job: undefined };
    form.define(read.parameters);
    return checker.ask("previewJob", asked, form.values(), jobView.position);
  }

  function listProblems(): void {
    const roles = new Map(filesOf(source.bundle).map(([role, file]) => [file.fileName, role]));
    const toProblem = (diagnostic: Diagnostic): Problem => {
      const { fileName = "", line, parameter } = diagnostic;
      const role = roles.get(fileName);
      const reveal = role === "template" ? form.revealerOf(parameter) : undefined;
      if (role === source.role) return { ...diagnostic, reveal };
      const open = role && ((): void => source.showFile(role));
      return { ...diagnostic, reveal, elsewhere: { place: `${fileName}:${line}`, open } };
    };
    problems.show(diagnostics.map(toProblem));
  }

  source.start();
  return h(
    "div.columns",
    h("div.column", source.element, problems.element),
    h("div.column", form.element, jobView.element),
  );
}

/** The errors of the environments and tasks in view, once for each place. */
function failuresIn(job: JobPreview | undefined): Diagnostic[] {
  const attempts = job
    ? [job.step.environments, ...job.step.tasks.map(({ action }) => action)]
    : [];
  const errors = attempts.flatMap((attempt) => ("errors" in attempt ? attempt.errors : []));
  return [...new Map(errors.map((each) => [`${each.code} ${each.span.start}`, each])).values()];
}
