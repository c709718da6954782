import {
  type ExprValue,
  type FunctionLibrary,
  getDefaultLibrary,
  type HostPathFormat,
  type ParsedExpression,
  SymbolTable,
} from "@org/openjd-expr";
import type { TemplateModel } from "../schema/model.js";

/** What a worker adds to a scope, whether it is known or stands in for any worker. */
export interface HostContext {
  readonly library: FunctionLibrary;
  readonly pathFormat: HostPathFormat;
  /** `Session.*`, and `Param.*` of paths. */
  readonly symbols: ReadonlyMap<string, ExprValue>;
}

/** The part of a template that a scope is for, as a message names it. */
export type Site =
  | "the job's name"
  | "a job environment's timeouts"
  | "a step's `let`"
  | "a field that is settled when the job is created"
  | "an environment's `variables`"
  | "an environment's script"
  | "a wrap hook"
  | "a step's script";

/**
 * The symbols that one part of a template can see. A scope copies from the outer ones only what
 * its own expressions use, or thousands of steps would each pay for hundreds of parameters.
 */
export class Scope {
  readonly hasExpr: boolean;
  readonly #own = new Map<string, ExprValue>();
  readonly #served = new Set<ParsedExpression>();
  #table: SymbolTable | undefined;

  constructor(
    readonly model: TemplateModel,
    readonly site: Site,
    readonly outer?: Scope,
    readonly host: HostContext | undefined = outer?.host,
  ) {
    this.hasExpr = model.extensions.has("EXPR");
  }

  get library(): FunctionLibrary {
    return this.host?.library ?? getDefaultLibrary();
  }

  get pathFormat(): HostPathFormat {
    return this.host?.pathFormat ?? "POSIX";
  }

  inner(site: Site, host = this.host): Scope {
    return new Scope(this.model, site, this, host);
  }

  define(name: string, value: ExprValue): void {
    this.#own.set(name, value);
    this.#table?.set(name, value);
  }

  get(name: string): ExprValue | undefined {
    return this.#own.get(name) ?? this.host?.symbols.get(name) ?? this.outer?.get(name);
  }

  /** The symbol that a dotted name starts with: `Param.Scene` for `Param.Scene.stem`. */
  symbolOf(dotted: string): string | undefined {
    let name = "";
    for (const part of dotted.split(".", 3)) {
      name += name ? `.${part}` : part;
      if (this.get(name)) return name;
    }
    return undefined;
  }

  names(): string[] {
    const added = this.host === this.outer?.host ? [] : (this.host?.symbols.keys() ?? []);
    return [...(this.outer?.names() ?? []), ...added, ...this.#own.keys()];
  }

  /** A table with all that the expression needs. */
  tableFor(parsed: ParsedExpression): SymbolTable {
    // A loop variable may not reuse a bound name, so those are there whether used or not.
    this.#table ??= this.tableOf(this.#boundNames());
    if (this.#served.has(parsed)) return this.#table;
    this.#served.add(parsed);
    for (const dotted of parsed.accessedSymbols) {
      const name = this.symbolOf(dotted);
      if (name) this.#table.set(name, this.get(name) ?? null);
    }
    return this.#table;
  }

  tableOf(names: readonly string[]): SymbolTable {
    const table = new SymbolTable();
    for (const name of names) table.set(name, this.get(name) ?? null);
    return table;
  }

  #boundNames(): string[] {
    // The outermost scope has the parameters alone.
    if (!this.outer) return [];
    const own = [...this.#own.keys()].filter((name) => !name.includes("."));
    return [...this.outer.#boundNames(), ...own];
  }
}
