import { expressionsOf } from "./fields.js";
import type { Field, Script } from "./model.js";

/** Every field that the worker resolves. */
export function fieldsOf(script: Script | undefined): Field[] {
  if (!script) return [];
  const actions = Object.values(script.actions).flatMap(({ command, args }) => [command, ...args]);
  const fields = [
    ...script.bindings.map(({ field }) => field),
    ...script.files.map(({ data }) => data),
    ...actions,
  ];
  return fields.filter((field) => field !== undefined);
}

/** The symbols that fields read, without their properties. A bound name keeps one. */
export function symbolsUsedBy(fields: Iterable<Field>): Set<string> {
  const expressions = [...fields].flatMap(expressionsOf);
  const names = expressions.flatMap(({ parsed }) => [...(parsed?.accessedSymbols ?? [])]);
  return new Set(names.map((name) => name.split(".", name.startsWith("Task.") ? 3 : 2).join(".")));
}
