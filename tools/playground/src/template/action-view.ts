import type { HostPathFormat } from "@org/openjd-expr";
import type { Action, Environment } from "@org/openjd-template";
import { commandPwsh, commandSh, ReprError } from "@org/shell-repr";
import { codeBlock, inBatches } from "../ui/controls.js";
import { type Child, h } from "../ui/dom.js";
import { counted, facts, shown } from "../ui/text.js";

const commandLine = ({ command, args }: Action, pathFormat: HostPathFormat): string =>
  (pathFormat === "POSIX" ? commandSh : commandPwsh)([command, ...args]);

/** A browser would break a line after the dashes of `--flag`. */
function keepFlagsWhole(block: HTMLElement): void {
  for (const node of [...(block.querySelector("pre > span")?.childNodes ?? [])]) {
    if (!(node instanceof Text)) continue;
    const pieces = node.data.split(/(?<= )(--?[a-z][\w-]{0,24})/i);
    node.replaceWith(...pieces.map((piece, index) => (index % 2 ? h("span.flag", piece) : piece)));
  }
}

function commandView(action: Action, pathFormat: HostPathFormat): HTMLElement {
  try {
    const block = codeBlock(commandLine(action, pathFormat), "the command");
    block.classList.add("command", pathFormat === "POSIX" ? "sh" : "powershell");
    keepFlagsWhole(block);
    return block;
  } catch (error) {
    if (!(error instanceof ReprError)) throw error;
    return h("p.error", `No shell can be given this command. ${error.message}`);
  }
}

/** The command, its variables and its files. */
export function actionView(action: Action, pathFormat: HostPathFormat, isOpen: boolean): Child[] {
  const { env, files, timeout } = action;
  const variables = Object.entries(env);
  const open = isOpen ? "" : undefined;
  return [
    commandView(action, pathFormat),
    timeout !== undefined && h("p.help", `Times out after ${counted(timeout, "second")}.`),
    variables.length > 0 &&
      h("details", h("summary", counted(variables.length, "variable")), facts(variables)),
    files.length > 0 &&
      inBatches(files, 10, ({ path, data, runnable }) =>
        h(
          "details.file",
          { open },
          h("summary", h("code", shown(path)), runnable && h("span.badge", "runnable")),
          codeBlock(data, "the file"),
        ),
      ),
  ];
}

export function environmentView(environment: Environment, pathFormat: HostPathFormat): HTMLElement {
  const { name, variables, onEnter, onExit } = environment;
  const part = (title: string, action: Action | undefined): Child[] =>
    action ? [h("p.help", title), ...actionView(action, pathFormat, false)] : [];
  return h(
    "details.card.environment",
    h("summary", "Environment ", h("b", shown(name))),
    facts(Object.entries(variables)),
    ...part("On entry", onEnter),
    ...part("On exit", onExit),
  );
}
