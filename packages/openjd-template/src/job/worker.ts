import {
  ExprValue,
  getDefaultLibrary,
  type HostPathFormat,
  mapPath,
  type PathMappingRule,
} from "@org/openjd-expr";
import { errorAt, type ReportError } from "../common/diagnostics.js";
import type { Place } from "../common/source.js";
import type { Budget, BudgetLimits } from "../evaluate/budget.js";
import { Evaluator } from "../evaluate/evaluator.js";
import type { HostContext, Scope } from "../evaluate/scope.js";
import { holdsPaths } from "../parameters/types.js";
import type { FileModel, Script, TemplateModel } from "../schema/model.js";
import type { EmbeddedFile } from "./action-types.js";
import { rulesOf } from "./host.js";
import type { Host } from "./types.js";

/** How the budgets of a job's tasks and environments are set and followed. */
export interface Accounting {
  readonly limits?: BudgetLimits | undefined;
  readonly onBudget?: (budget: Budget) => void;
}

/** The facts of the worker that a job is resolved for. */
export class Worker {
  readonly workingDirectory: string;
  readonly rulesFile: EmbeddedFile;
  readonly #filesDirectory: string;
  readonly #rules: readonly PathMappingRule[];
  readonly #contexts = new Map<TemplateModel, HostContext>();
  readonly #serials = new Map<FileModel, number>();

  /** `scripts` are all of the job's, so that each unnamed file has the same path every time. */
  constructor(
    readonly pathFormat: HostPathFormat,
    host: Host,
    scripts: readonly (Script | undefined)[],
    readonly accounting: Accounting,
  ) {
    const isWindows = pathFormat === "WINDOWS";
    const native = (path: string): string => (isWindows ? path.replaceAll("/", "\\") : path);
    this.workingDirectory = native(
      host.workingDirectory || (isWindows ? "C:/session" : "/session"),
    );
    this.#filesDirectory = native(host.filesDirectory || this.workingDirectory);
    this.#rules = rulesOf(host);
    const rules = {
      version: "pathmapping-1.0",
      path_mapping_rules: this.#rules.map((rule) => rule.toDict()),
    };
    const data = JSON.stringify(this.#rules.length ? rules : {});
    this.rulesFile = Object.freeze({
      path: this.#join(this.workingDirectory, "path-mapping-rules.json"),
      data,
      runnable: false,
    });
    for (const file of scripts.flatMap((script) => script?.files ?? [])) {
      if (file.filename === undefined) this.#serials.set(file, this.#serials.size + 1);
    }
  }

  /** On the worker there is nothing to go on to after an error, so the first is thrown. */
  evaluator(context: () => string = () => ""): Evaluator {
    const fail: ReportError = (code, message, place) => {
      throw errorAt(code, message + context(), place);
    };
    const evaluator = new Evaluator(fail, undefined, this.accounting.limits);
    this.accounting.onBudget?.(evaluator.budget);
    return evaluator;
  }

  /** A real worker makes up a name for a file that has none. */
  pathOf(file: FileModel): string {
    return this.#join(
      this.#filesDirectory,
      file.filename ?? `${file.name?.slice(0, 64)}-${this.#serials.get(file)}.tmp`,
    );
  }

  map(path: string, budget: Budget, place: Place): string {
    if (!this.#rules.length) return path;
    budget.spend(this.#rules.length, place);
    return mapPath(path, this.#rules, this.pathFormat);
  }

  /** What the worker adds to the scopes of one template. */
  contextFor(scope: Scope, budget: Budget): HostContext {
    const context = this.#contexts.get(scope.model) ?? this.#createContext(scope, budget);
    this.#contexts.set(scope.model, context);
    return context;
  }

  #createContext(scope: Scope, budget: Budget): HostContext {
    const symbols = new Map([
      ["Session.WorkingDirectory", new ExprValue(this.workingDirectory, "path")],
      ["Session.HasPathMappingRules", new ExprValue(this.#rules.length > 0)],
      ["Session.PathMappingRulesFile", new ExprValue(this.rulesFile.path, "path")],
    ]);
    for (const { name, place, definition } of scope.model.parameters) {
      if (!holdsPaths(definition?.type)) continue;
      const raw = scope.get(`RawParam.${name}`)?.item();
      const map = (path: unknown): string => this.map(String(path), budget, place);
      const value = Array.isArray(raw)
        ? new ExprValue(raw.map(map), "list[path]")
        : new ExprValue(map(raw), "path");
      symbols.set(`Param.${name}`, value);
    }
    const library = getDefaultLibrary().withHostContext({ pathMappingRules: this.#rules });
    return { library, pathFormat: this.pathFormat, symbols };
  }

  #join(folder: string, name: string): string {
    const separator = this.pathFormat === "WINDOWS" ? "\\" : "/";
    return folder + (folder.endsWith(separator) ? "" : separator) + name;
  }
}
