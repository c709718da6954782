import { quote } from "../common/wording.js";
import {
  headOf,
  isString,
  mustBe,
  type Node,
  type ScalarNode,
  scalarOf,
} from "../document/nodes.js";
import { placeInside } from "../document/positions.js";
import { literalField, readBindings, readField, readNumberField } from "./fields.js";
import type { Action, EnvironmentModel, Field, FileModel, Hook, Script } from "./model.js";
import { BUNDLE, type Reader, type Values } from "./reader.js";
import {
  ANY_CONTROL,
  CONTROL_BUT_LAYOUT,
  checkText,
  DESCRIPTION,
  IDENTIFIER,
} from "./text-rules.js";
import { checkWrapHooks, WRAP_HOOKS } from "./wrap-hooks.js";

export const SIMPLE_ACTIONS = {
  bash: { suffix: ".sh", flags: [] },
  python: { suffix: ".py", flags: [] },
  node: { suffix: ".js", flags: [] },
  cmd: { suffix: ".bat", flags: ["/C"] },
  powershell: { suffix: ".ps1", flags: ["-File"] },
} as const;

export type Interpreter = keyof typeof SIMPLE_ACTIONS;

const BASE_NAME = [/^(?!\.\.?$)[^/\\\0]+$/, "be a file's name, with no folder"] as const;
const CONTROL_BUT_LINE_BREAK = /[^\P{Cc}\r\n]/u;
const ACTION_KEYS = ["args", "timeout", "cancelation"] as const;

export function readScript(
  reader: Reader,
  node: Node | undefined,
  owner: "step" | "environment",
): Script | undefined {
  const values = reader.object(node, {
    noun: "a script",
    required: ["actions"],
    optional: ["let", "embeddedFiles"],
  });
  if (!values) return undefined;
  const bindings = readBindings(reader, values.let);
  const hooks = reader.object<Hook>(
    values.actions,
    owner === "step"
      ? { noun: "a step's `actions`", required: ["onRun"] }
      : { noun: "an environment's `actions`", someOf: ["onEnter", "onExit", ...WRAP_HOOKS] },
  );
  if (values.actions && hooks) checkWrapHooks(reader, values.actions, hooks);
  const actions: Script["actions"] = {};
  for (const [hook, value] of Object.entries(hooks ?? {})) {
    const shape = { noun: "an action", required: ["command"], optional: ACTION_KEYS } as const;
    const action = reader.object(value, shape);
    const command = readField(reader, action?.command, { controls: ANY_CONTROL });
    if (action) actions[hook as Hook] = readAction(reader, command, action);
  }
  return { bindings, actions, files: readFiles(reader, values.embeddedFiles) };
}

/** Reads a step's `bash`, `python` or the like as the script that it stands for. */
export function readSimpleAction(
  reader: Reader,
  interpreter: Interpreter,
  node: Node,
  stepName: string,
): Script | undefined {
  reader.needs(BUNDLE, `\`${interpreter}\` in a step`, headOf(node));
  const values = reader.object(node, {
    noun: `a \`${interpreter}\` action`,
    required: ["script"],
    optional: ["let", ...ACTION_KEYS],
  });
  if (!values) return undefined;
  const bindings = readBindings(reader, values.let);
  const data = readField(reader, values.script);
  const { suffix, flags } = SIMPLE_ACTIONS[interpreter];
  const stem = stepName.replace(/[^A-Za-z0-9]/gu, "_").slice(0, 200);
  const filename = `${stem.replace(/^\d/, "_$&")}_script${suffix}`;
  const command = data && literalField(data.node, interpreter);
  return {
    bindings,
    files: [{ name: undefined, filename, data, runnable: true, endOfLine: "AUTO" }],
    actions: { onRun: readAction(reader, command, values) },
    flags,
  };
}

function readAction(
  reader: Reader,
  command: Field | undefined,
  values: Values<(typeof ACTION_KEYS)[number]>,
): Action {
  const args = reader.list(values.args).flatMap((item) => readArgument(reader, item) ?? []);
  const timeout = readNumberField(reader, values.timeout, BUNDLE);
  const cancelation = reader.object(values.cancelation, {
    noun: "a `cancelation`",
    required: ["mode"],
    optional: ["notifyPeriodInSeconds"],
  });
  const { mode, notifyPeriodInSeconds: period } = cancelation ?? {};
  if (mode && isString(mode) && mode.text.includes("{{")) {
    reader.needs(BUNDLE, "`mode` as a format string", mode);
  }
  if (period && scalarOf(mode) === "TERMINATE") {
    const message = "A notify period goes with the mode NOTIFY_THEN_TERMINATE, not TERMINATE.";
    reader.error("invalid-value", message, period);
  }
  const cancelationMode = readField(reader, mode);
  const notifyPeriod = readNumberField(reader, period, BUNDLE);
  return { command, args, timeout, cancelationMode, notifyPeriod };
}

function readArgument(reader: Reader, node: Node): Field | undefined {
  if (reader.extensions.has("EXPR")) {
    return readField(reader, node, { canBeEmpty: true, controls: CONTROL_BUT_LAYOUT });
  }
  const field = readField(reader, node, { canBeEmpty: true, controls: CONTROL_BUT_LINE_BREAK });
  const lineBreak = field?.node.text.search(/[\r\n]/) ?? -1;
  if (field && lineBreak >= 0) {
    const message =
      "The schema allows a line break in an argument only with the EXPR extension, though the reference accepts it. Add EXPR to `extensions`, or use an embedded file.";
    reader.reporter.warn(
      "line-break-in-argument",
      message,
      placeInside(field.node, lineBreak, lineBreak),
    );
  }
  return field;
}

function readFiles(reader: Reader, node: Node | undefined): FileModel[] {
  const filenames = new Set<string>();
  return reader.definitions("File", node, reader.list(node), (item): FileModel | undefined => {
    const values = reader.object(item, {
      noun: "an embedded file",
      required: ["name", "type", "data"],
      optional: ["filename", "runnable", "endOfLine"],
    });
    if (!values) return undefined;
    const name = reader.identifier(values.name);
    reader.oneOf(values.type, ["TEXT"]);
    const filename = reader.text(values.filename, {
      ...reader.lengthRule(64, 256),
      form: BASE_NAME,
    });
    if (values.filename && filename && filenames.size === filenames.add(filename).size) {
      const message = `Another file of this script is also called ${quote(filename)}, so one will replace the other.`;
      reader.reporter.warn("same-filename", message, values.filename);
    }
    const runnable = scalarOf(values.runnable);
    if (values.runnable && typeof runnable !== "boolean") {
      reader.error("wrong-type", mustBe(values.runnable, "true or false"), values.runnable);
    }
    if (values.endOfLine) reader.needs(BUNDLE, "`endOfLine`", values.endOfLine);
    return {
      name,
      filename,
      filenameNode: values.filename,
      data: readField(reader, values.data),
      runnable: runnable === true,
      endOfLine: reader.oneOf(values.endOfLine, ["AUTO", "LF", "CRLF"]) ?? "AUTO",
    };
  });
}

export function readEnvironments(reader: Reader, node: Node | undefined): EnvironmentModel[] {
  const items = reader.list(node);
  reader.uniqueNames(items);
  return items.flatMap((item) => readEnvironment(reader, item) ?? []);
}

export function readEnvironment(
  reader: Reader,
  node: Node | undefined,
): EnvironmentModel | undefined {
  const values = reader.object(node, {
    noun: "an environment",
    required: ["name"],
    someOf: ["script", "variables"],
    optional: ["description"],
  });
  if (!node || !values) return undefined;
  return {
    name: reader.name(values.name) ?? "",
    place: values.name ?? headOf(node),
    description: reader.text(values.description, DESCRIPTION),
    variables: readVariables(reader, values.variables),
    script: readScript(reader, values.script, "environment"),
  };
}

function readVariables(reader: Reader, node: Node | undefined): Map<string, Field> {
  const variables = new Map<string, Field>();
  if (node && (node.kind !== "map" || !node.entries.size)) {
    const message =
      node.kind === "map"
        ? "`variables` cannot be empty."
        : mustBe(node, "a mapping of NAME: value");
    reader.error(node.kind === "map" ? "invalid-value" : "wrong-type", message, node);
  }
  for (const [name, { key, value }] of node?.kind === "map" ? node.entries : []) {
    const nameNode: ScalarNode = { ...key, label: "A variable's name" };
    checkText(name, nameNode, { maxLength: 256, form: IDENTIFIER }, reader.error);
    const field = readField(reader, value, { canBeEmpty: true });
    if (field) variables.set(name, field);
  }
  return variables;
}
