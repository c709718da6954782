// A worker starts a command itself, so what only a shell would understand is plain text.
import type { Reporter } from "../common/diagnostics.js";
import { quote } from "../common/wording.js";
import { placeInside } from "../document/positions.js";
import type { Action, EnvironmentModel, Field } from "../schema/model.js";

const IN_A_SCRIPT = "Put the line in a script, such as a `bash` action or an embedded file.";
const OPERATOR = /^(?:>>?|<|&&|\|\|?|2>&1)$/;
/** These hand their arguments on to a shell, or have such operators of their own. */
const TAKES_OPERATORS =
  /(?:^|[\\/])(?:cmd|pwsh|powershell|ssh|wsl|su|watch|parallel|test|expr|tr)(?:\.exe)?$/i;

const literalOf = (field: Field): string =>
  field.parts.map((part) => (typeof part === "string" ? part : "x")).join("");

export function warnOfShellSyntax({ command, args }: Action, reporter: Reporter): void {
  if (!command) return;
  const program = literalOf(command);
  // A path may have a space in it, but a bare name does not, and no path goes on with a flag.
  if (/^[\w.+-]+ +[^\s]| --?[A-Za-z][\w-]*(?:[ =]|$)/.test(program)) {
    const message =
      "`command` is the name of one program, and no shell splits it. Move the rest into `args`, one argument to an item.";
    reporter.warn("no-shell", message, command.node);
  }
  if (TAKES_OPERATORS.test(program)) return;
  const texts = args.map(literalOf);
  // After a flag it may be that flag's value, as in `cut -d "|"`.
  const index = texts.findIndex(
    (text, at) =>
      OPERATOR.test(text) &&
      (text === "2>&1" || at + 1 < texts.length) &&
      !(text === "|" && texts[at - 1]?.startsWith("-")),
  );
  const operator = args[index];
  if (!operator) return;
  const message = `No shell reads the arguments, so the program gets ${quote(operator.node.text)} as plain text. ${IN_A_SCRIPT}`;
  reporter.warn("no-shell", message, operator.node);
}

/** Warns of `PATH: /opt/bin:$PATH`, which loses the old value. */
export function warnOfSelfReferences({ variables }: EnvironmentModel, reporter: Reporter): void {
  for (const [name, { node }] of variables) {
    if (!/^\w{1,256}$/.test(name) || !/[$%]/.test(node.text)) continue;
    const found = new RegExp(String.raw`\$(?:env:)?${name}\b|\$\{${name}\}|%${name}%`).exec(
      node.text,
    );
    if (!found) continue;
    const message = `No shell reads a variable's value, so ${found[0]} is plain text and the old ${name} is lost. To add to it, have onEnter run a script that prints "openjd_env: ${name}=…".`;
    reporter.warn(
      "no-shell",
      message,
      placeInside(node, found.index, found.index + found[0].length),
    );
  }
}
