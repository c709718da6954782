import { COMMAND, checkArgument, resolveArgument } from "../evaluate/actions.js";
import type { Evaluator } from "../evaluate/evaluator.js";
import type { Scope } from "../evaluate/scope.js";
import { expressionsOf } from "../schema/fields.js";
import type { Action, Binding, Expression, Field, FileModel, Script } from "../schema/model.js";
import { checkText } from "../schema/text-rules.js";
import type { EmbeddedFile } from "./action-types.js";
import type { Worker } from "./worker.js";

type Lazy<T> = () => T;

const BYTES_PER_LINE = 48;

/** What changes from task to task. */
export interface Variation {
  /** The task's symbols. One that prints just as the task's value does has that text at hand. */
  readonly symbols: ReadonlyMap<string, Lazy<string> | undefined>;
  /** Whether every binding must wait for the task, to be evaluated in its turn. */
  readonly defersBindings: boolean;
}

/**
 * A script on its worker. Whatever is the same for every task is evaluated once, here, which
 * leaves functions that do the rest for the task in hand.
 */
export class PreparedScript {
  /** The symbols that those functions read from the scope, so that each task must define them. */
  readonly needed = new Set<string>();
  readonly #bindings: Binding[] = [];
  readonly #varying: Map<string, Lazy<string> | undefined>;
  readonly #paths: readonly string[];

  constructor(
    readonly script: Script,
    readonly scope: Scope,
    readonly evaluator: Evaluator,
    readonly worker: Worker,
    variation?: Variation,
  ) {
    this.#varying = new Map(variation?.symbols);
    this.#paths = script.files.map((file) => worker.pathOf(file));
    for (const binding of script.bindings) {
      const waits = expressionsOf(binding.field).some((each) => this.#waitsForTask(each));
      if (waits || variation?.defersBindings) {
        this.#bindings.push(binding);
        this.#varying.set(binding.name, undefined);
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

  command(action: Action): Lazy<string> {
    const field = action.command as Field;
    const text = this.#text(field);
    const check = (command: string): string => {
      checkText(command, field.node, COMMAND, this.evaluator.report);
      return command;
    };
    if (typeof text !== "string") return () => check(text());
    check(text);
    return () => text;
  }

  args(action: Action): Lazy<string[]> {
    const { flags } = this.script;
    const leading = flags ? [...flags, ...this.#paths] : [];
    const items = [...leading, ...action.args.flatMap((field) => this.#argument(field))];
    if (items.every((item) => typeof item === "string")) return () => items.slice();
    return () => {
      const args: string[] = [];
      for (const item of items) {
        if (typeof item === "string") args.push(item);
        else item(args);
      }
      return args;
    };
  }

  /** The arguments that a field gives, or a function that adds them to a task's. */
  #argument(field: Field): (string | ((args: string[]) => void))[] {
    const { evaluator, scope } = this;
    const { whole } = field;
    if (whole && !this.#textAtHand(whole)) {
      if (!this.#waitsForTask(whole)) return resolveArgument(evaluator, field, scope);
      return [
        (args) => {
          for (const text of resolveArgument(evaluator, field, scope)) args.push(text);
        },
      ];
    }
    const text = this.#text(field);
    if (typeof text === "string") return [checkArgument(evaluator, text, field)];
    return [(args) => args.push(checkArgument(evaluator, text(), field))];
  }

  #file({ data, runnable, endOfLine }: FileModel, path: string): Lazy<EmbeddedFile> {
    const field = data as Field;
    const isCrlf =
      endOfLine === "AUTO" ? this.worker.pathFormat === "WINDOWS" : endOfLine === "CRLF";
    // Searching each task's whole text for a CR would take as long as all the rest of its work.
    let needsConverting = isCrlf;
    const watch = (piece: string): string => {
      needsConverting ||= piece.includes("\r");
      return piece;
    };
    const convert = (text: string): string => {
      if (!needsConverting) return text;
      const { budget } = this.evaluator;
      const lines = text.split(/\r?\n/, Math.ceil(budget.memory / BYTES_PER_LINE));
      budget.keep(lines.length * BYTES_PER_LINE, field.node);
      return lines.join(isCrlf ? "\r\n" : "\n");
    };
    const text = this.#text(field, watch);
    if (typeof text !== "string") return () => ({ path, data: convert(text()), runnable });
    const converted = convert(text);
    return () => ({ path, data: converted, runnable });
  }

  /** A field's text, or a function for it if it depends on the task. `watch` sees each piece. */
  #text(field: Field, watch = (piece: string): string => piece): string | Lazy<string> {
    const { evaluator, scope } = this;
    const { whole } = field;
    if (whole && !this.#textAtHand(whole)) {
      const resolve = (): string => watch(evaluator.text(field, scope) ?? "");
      return this.#waitsForTask(whole) ? resolve : resolve();
    }
    const pieces: { before: string; text: Lazy<string> }[] = [];
    let fixed = "";
    for (const part of field.parts) {
      const text = typeof part === "string" ? part : this.#embedded(part);
      if (typeof text === "string") {
        fixed += watch(text);
      } else {
        pieces.push({ before: fixed, text });
        fixed = "";
      }
    }
    if (!pieces.length) return fixed;
    return () => {
      let joined = "";
      for (const { before, text } of pieces) joined += before + watch(text());
      return joined + fixed;
    };
  }

  #embedded(expression: Expression): string | Lazy<string> {
    const { evaluator, scope } = this;
    const atHand = this.#textAtHand(expression);
    if (atHand) return () => evaluator.keep(atHand(), expression) ?? "";
    const resolve = (): string => evaluator.embed(expression, scope) ?? "";
    return this.#waitsForTask(expression) ? resolve : resolve();
  }

  #textAtHand({ parsed }: Expression): Lazy<string> | undefined {
    return parsed && this.#varying.get(parsed.expr);
  }

  /** Whether an expression reads something of the task's, which is then noted as needed. */
  #waitsForTask({ parsed }: Expression): boolean {
    const symbols = [...(parsed?.accessedSymbols ?? [])]
      .map((name) => name.split(".", name.startsWith("Task.") ? 3 : 1).join("."))
      .filter((symbol) => this.#varying.has(symbol));
    for (const symbol of symbols) this.needed.add(symbol);
    return symbols.length > 0;
  }
}
