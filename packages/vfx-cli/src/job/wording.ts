import type { ParameterValue } from "@org/openjd-template";

/** `1,024 tasks`, without the start-up cost of `Intl`. */
export function countOf(count: number | bigint, noun: string): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${digits} ${noun}${digits === "1" ? "" : "s"}`;
}

export function valueText(value: ParameterValue): string {
  if (!Array.isArray(value)) return String(value);
  const items = value.map((item) =>
    typeof item === "string" ? JSON.stringify(item) : valueText(item),
  );
  return `[${items.join(", ")}]`;
}

/** A chunk is one task that holds several values. */
export function tasksText(taskCount: number | bigint, valueCount: number | bigint): string {
  const tasks = countOf(taskCount, "task");
  return valueCount === taskCount ? tasks : `${tasks} for ${countOf(valueCount, "value")}`;
}

export const PRINTED_VARIABLES =
  "a preview cannot know what actions print, so WrappedAction.Environment lacks the variables that they set.";
