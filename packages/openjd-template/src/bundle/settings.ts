// The names in a values file that are meant for the scheduler, and never become parameters.
import type { Reporter } from "../common/diagnostics.js";
import { listOf, nearest, quote } from "../common/wording.js";
import { changeTo } from "../document/fixes.js";
import type { Node, ScalarNode } from "../document/nodes.js";
import type { ParameterConstraints } from "../parameters/definition.js";
import { checkValue, readScalar } from "../parameters/values.js";

export const SETTING_PREFIX = "deadline:";

const MAX_INT_32 = 2 ** 31 - 1;

interface Setting extends ParameterConstraints {
  readonly description: string;
}

/** By their names without the prefix. One with `allowedValues` is text, and the others are integers. */
export const SETTINGS: ReadonlyMap<string, Setting> = new Map(
  Object.entries({
    priority: {
      description: "Jobs with a higher priority run first. The default is 50.",
      minValue: 0,
      maxValue: 100,
    },
    targetTaskRunStatus: {
      description: "Whether the job starts at once, or waits until someone resumes it.",
      allowedValues: ["READY", "SUSPENDED"],
    },
    maxFailedTasksCount: {
      description: "How many tasks may fail before the job does. The default is 20.",
      minValue: 0,
      maxValue: MAX_INT_32,
    },
    maxRetriesPerTask: {
      description: "How often a task that fails is tried again. The default is 5.",
      minValue: 0,
      maxValue: MAX_INT_32,
    },
    maxWorkerCount: {
      description: "The most workers that take the job's tasks at once, or -1 for no limit.",
      minValue: -1,
      maxValue: MAX_INT_32,
    },
  }),
);

/** Reads the value of a name that starts with `SETTING_PREFIX`. */
export function readSetting(
  name: ScalarNode,
  node: Node,
  reporter: Reporter,
): string | number | undefined {
  const key = name.text.slice(SETTING_PREFIX.length);
  const constraints = SETTINGS.get(key);
  if (!constraints) {
    const keys = [...SETTINGS.keys()];
    const meant = nearest(key, keys);
    const advice = meant
      ? `Did you mean ${SETTING_PREFIX}${meant}?`
      : `Its settings are ${listOf(keys, "and")}.`;
    const message = `${quote(name.text)} is not a setting of Deadline Cloud. ${advice}`;
    reporter.error(
      "unknown-setting",
      message,
      name,
      changeTo(name, meant && SETTING_PREFIX + meant),
    );
    return undefined;
  }
  const type = constraints.allowedValues ? "STRING" : "INT";
  const value = readScalar(node, type, reporter.error);
  if (!value) return undefined;
  checkValue(value, type, constraints, reporter.error);
  return type === "INT" ? Number(value.value) : value.text;
}
