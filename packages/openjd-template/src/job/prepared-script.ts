import { COMMAND, resolveArgument } from "../evaluate/actions.js";
import type { Evaluator } from "../evaluate/evaluator.js";
import type { Scope } from "../evaluate/scope.js";
import { expressionsOf } from "../schema/fields.js";
import type { Action, Binding, Expression, Field, FileModel, Script } from "../schema/model.js";
import type { EmbeddedFile } from "./types.js";
import type { Worker } from "./worker.js";

export type Lazy<T> = () => T;

/**
 * A script on its worker. Whatever is the same for every task is evaluated once, here, which
 * leaves functions that do the rest for the task whose symbols are in the scope.
 */
export class PreparedScript {
  readonly #bindings: Binding[] = [];
  readonly #varying: Set<string>;
  readonly #paths: readonly string[];

  /** `varying` has the symbols that change from task to task; `keepsOrder` defers every binding. */
  constructor(
    readonly script: Script,
    readonly scope: Scope,
    readonly evaluator: Evaluator,
    readonly worker: Worker,
    varying: Iterable<string> = [],
    keepsOrder = false,
  ) {
    this.#varying = new Set(varying);
    this.#paths = script.files.map((file) => worker.pathOf(file));
    for (const binding of script.bindings) {
      if (keepsOrder || this.#varies(binding.field)) {
        this.#bindings.push(binding);
        this.#varying.add(binding.name);
      } else {
        evaluator.bindAll([binding], scope);
      }
    }
  }

  /** Evaluates the bindings that depend on the task. */
  bind(): void {
    for (const binding of this.#bindings) {
      const value = this.evaluator.valueOf(binding, this.scope);
      if (value) this.scope.define(binding.name, value);
    }
  }

  files(extra: readonly EmbeddedFile[]): Lazy<EmbeddedFile[]> {
    const files = this.script.files.map((file, index) =>
      this.#file(file, this.#paths[index] ?? ""),
    );
    for (const file of extra) files.push(() => file);
    return () => files.map((file) => file());
  }

  command({ command }: Action): Lazy<string> {
    return this.#prepare(command, (field) => this.evaluator.text(field, this.scope, COMMAND) ?? "");
  }

  args(action: Action): Lazy<string[]> {
    const { flags } = this.script;
    const leading = flags ? [...flags, ...this.#paths] : [];
    const groups = action.args.map((arg) =>
      this.#prepare(arg, (field) =>
        field ? resolveArgument(this.evaluator, field, this.scope) : [],
      ),
    );
    return () => {
      const args = leading.slice();
      for (const group of groups) for (const text of group()) args.push(text);
      return args;
    };
  }

  #file({ data, runnable, endOfLine }: FileModel, path: string): Lazy<EmbeddedFile> {
    const isCrlf =
      endOfLine === "AUTO" ? this.worker.pathFormat === "WINDOWS" : endOfLine === "CRLF";
    const text = this.#prepare(data, (field) => {
      const resolved = this.evaluator.text(field, this.scope) ?? "";
      const plain = resolved.includes("\r") ? resolved.replaceAll("\r\n", "\n") : resolved;
      return isCrlf ? plain.replaceAll("\n", "\r\n") : plain;
    });
    return () => ({ path, data: text(), runnable });
  }

  #prepare<T>(field: Field | undefined, resolve: (field: Field | undefined) => T): Lazy<T> {
    if (!field || !this.#varies(field)) {
      const result = resolve(field);
      return () => result;
    }
    const parts: (string | Expression)[] = [];
    for (const part of field.parts) {
      const isFixed = typeof part === "object" && !this.#usesVarying(part);
      const piece = isFixed ? (this.evaluator.embed(part, this.scope) ?? "") : part;
      const previous = parts.at(-1);
      if (typeof piece === "string" && typeof previous === "string")
        parts[parts.length - 1] = previous + piece;
      else parts.push(piece);
    }
    const rest = { ...field, parts };
    return () => resolve(rest);
  }

  #varies(field: Field): boolean {
    return expressionsOf(field).some((expression) => this.#usesVarying(expression));
  }

  #usesVarying({ parsed }: Expression): boolean {
    return [...(parsed?.accessedSymbols ?? [])].some((name) =>
      this.#varying.has(name.split(".", name.startsWith("Task.") ? 3 : 1).join(".")),
    );
  }
}
