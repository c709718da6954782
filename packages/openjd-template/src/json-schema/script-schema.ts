import { WRAP_HOOKS } from "../schema/wrap-hooks.js";
import {
  choice,
  DESCRIPTION,
  HAS_EXPRESSION,
  has,
  IDENTIFIER,
  identifier,
  type JsonSchema,
  list,
  mapping,
  NO_CONTROLS,
  numeric,
  ONLY_LAYOUT_CONTROLS,
  type Optional,
  object,
  reference,
  text,
  when,
  whenKey,
  whole,
} from "./build.js";
import type {
  ActionBase,
  ActionSpec,
  CancelationSpec,
  EmbeddedFileSpec,
  EnvironmentActionsSpec,
  EnvironmentSpec,
  ScriptSpec,
  SimpleActionSpec,
} from "./template-types.js";

export const bindings = (): JsonSchema =>
  list(
    "Names for the values of expressions. Each sees those before it. This needs the EXPR extension.",
    text("name = expression, without {{ }}.", { pattern: "^\\s*[a-z_][A-Za-z0-9_]*\\s*=" }),
    50,
  );

export const name = (description: string): JsonSchema =>
  text(description, { maxLength: 512, pattern: NO_CONTROLS });

const cancelation = (): JsonSchema =>
  object<CancelationSpec>(
    "How the action is stopped. By default it is killed at once.",
    {
      mode: {
        description:
          "TERMINATE kills the action. NOTIFY_THEN_TERMINATE signals it, and kills it after the notify period.",
        anyOf: [
          { enum: ["TERMINATE", "NOTIFY_THEN_TERMINATE"] },
          { type: "string", pattern: HAS_EXPRESSION },
        ],
      },
    },
    {
      notifyPeriodInSeconds: numeric(
        "The seconds between the signal and the kill: by default 120 for a task and otherwise 30.",
        "integer",
        { minimum: 1, maximum: 600 },
      ),
    },
    whenKey("mode", { const: "TERMINATE" }, { not: has("notifyPeriodInSeconds") }),
  );

const actionKeys = (): Optional<ActionBase> => ({
  args: list("The arguments. No shell reads them, so they need no quoting.", {
    description:
      "An argument, a format string. With EXPR, null gives none and a list gives several.",
    type: "string",
    pattern: ONLY_LAYOUT_CONTROLS,
  }),
  timeout: numeric(
    "The seconds that the action may take. Only an exit has a default, of 300.",
    "integer",
    { minimum: 1 },
  ),
  cancelation: cancelation(),
});

export const actionSchema = (): JsonSchema =>
  object<ActionSpec>(
    "A command to run.",
    { command: text("The program, a format string.", { pattern: NO_CONTROLS }) },
    actionKeys(),
  );

export const simpleActionSchema = (): JsonSchema =>
  object<SimpleActionSpec>(
    "A script for an interpreter.",
    { script: text("The script's text, a format string.") },
    { let: bindings(), ...actionKeys() },
  );

export const embeddedFileSchema = (): JsonSchema =>
  object<EmbeddedFileSpec>(
    "A file that is written before the action runs.",
    {
      name: identifier("The name in Task.File.Name or Env.File.Name."),
      type: choice("The kind of file.", ["TEXT"]),
      data: text("The file's text, a format string."),
    },
    {
      filename: text("The file's name, without a folder. By default the worker makes one up.", {
        maxLength: 256,
        pattern: whole("[^/\\\\]+"),
      }),
      runnable: { description: "Whether the file gets permission to execute.", type: "boolean" },
      endOfLine: choice(
        "The line endings. AUTO, the default, takes the worker's. This needs FEATURE_BUNDLE_1.",
        ["AUTO", "LF", "CRLF"],
      ),
    },
  );

const script = (description: string, actions: JsonSchema): JsonSchema =>
  object<ScriptSpec<object>>(
    description,
    { actions },
    {
      let: bindings(),
      embeddedFiles: list("Files to write before an action runs.", reference("embeddedFile")),
    },
  );

export const stepScript = (): JsonSchema =>
  script(
    "What each task of the step runs.",
    mapping("The step's action.", { onRun: reference("action", "Runs once for each task.") }, {}),
  );

const environmentActions = (): JsonSchema =>
  object<EnvironmentActionsSpec>(
    "The environment's actions. The three wrap hooks go together, and need WRAP_ACTIONS.",
    {},
    {
      onEnter: reference("action", "Runs when a session enters the environment."),
      onExit: reference(
        "action",
        "Runs when a session leaves the environment, even after a failure.",
      ),
      onWrapEnvEnter: reference(
        "action",
        "Runs in place of the onEnter of each environment that is entered later.",
      ),
      onWrapTaskRun: reference("action", "Runs in place of each task's onRun."),
      onWrapEnvExit: reference(
        "action",
        "Runs in place of the onExit of each environment that is entered later.",
      ),
    },
    {
      anyOf: ["onEnter", "onExit", ...WRAP_HOOKS].map(has),
      ...when({ anyOf: WRAP_HOOKS.map(has) }, { allOf: WRAP_HOOKS.map(has) }),
    },
  );

export const environmentSchema = (): JsonSchema =>
  object<EnvironmentSpec>(
    "Variables and actions that a session sets up before tasks, and takes down after them.",
    { name: name("The environment's name.") },
    {
      description: DESCRIPTION,
      variables: {
        description: "The variables to set while the environment is entered.",
        type: "object",
        minProperties: 1,
        propertyNames: { maxLength: 256, pattern: IDENTIFIER },
        additionalProperties: {
          description: "The variable's value, a format string.",
          type: "string",
          anyOf: [{ maxLength: 2048 }, { pattern: HAS_EXPRESSION }],
        },
      },
      script: script("What the environment runs.", environmentActions()),
    },
    { anyOf: [has("script"), has("variables")] },
  );
