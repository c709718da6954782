// A template as it was read. A part with an error is left out or left undefined, so that the
// rest can still be checked; a model that gave no errors is whole.
import type { Dialect, ParsedExpression } from "@org/openjd-expr";
import type { Place } from "../common/source.js";
import type { MapNode, Node, ScalarNode } from "../document/nodes.js";
import type { ParameterDefinition } from "../parameters/definition.js";
import type { Value } from "../parameters/values.js";

export interface Expression {
  /** Undefined after a syntax error. */
  readonly parsed: ParsedExpression | undefined;
  readonly node: ScalarNode;
  /** Where the expression is in `node.text`, without its braces. */
  readonly start: number;
  readonly end: number;
}

/** A format string, a let binding's expression, or a number where a format string may stand. */
export interface Field {
  readonly node: ScalarNode;
  readonly form: "format-string" | "expression";
  readonly parts: readonly (string | Expression)[];
  /** The expression that is all there is to the field, and so may give it any type. */
  readonly whole: Expression | undefined;
}

export interface Binding {
  readonly name: string;
  readonly place: Place;
  readonly field: Field;
}

export interface Action {
  readonly command: Field | undefined;
  readonly args: readonly Field[];
  readonly timeout: Field | undefined;
  readonly cancelationMode: Field | undefined;
  readonly notifyPeriod: Field | undefined;
}

export interface FileModel {
  /** Undefined for the file of a simple action, which has no symbol. */
  readonly name: string | undefined;
  readonly filename: string | undefined;
  readonly filenameNode?: Node | undefined;
  readonly data: Field | undefined;
  readonly runnable: boolean;
  readonly endOfLine: "AUTO" | "LF" | "CRLF";
}

/** The actions that an environment runs in place of those that come after it. */
export type WrapHook = "onWrapEnvEnter" | "onWrapTaskRun" | "onWrapEnvExit";

export type Hook = "onRun" | "onEnter" | "onExit" | WrapHook;

export interface Script {
  readonly bindings: readonly Binding[];
  readonly files: readonly FileModel[];
  readonly actions: Partial<Record<Hook, Action>>;
  /** For a simple action: the arguments that come before the path of its file. */
  readonly flags?: readonly string[];
}

export interface EnvironmentModel {
  readonly name: string;
  readonly place: Place;
  readonly description: string | undefined;
  readonly variables: ReadonlyMap<string, Field>;
  readonly script: Script | undefined;
}

export type TaskParameterType = "INT" | "FLOAT" | "STRING" | "PATH" | "CHUNK[INT]";

export interface Chunking {
  readonly size: Field | undefined;
  readonly targetRuntime: Field | undefined;
  readonly isContiguous: boolean;
}

export interface TaskParameter {
  readonly name: string;
  readonly type: TaskParameterType | undefined;
  readonly range: Field | FieldList | undefined;
  readonly chunking: Chunking | undefined;
}

export interface FieldList {
  readonly items: readonly Field[];
  readonly place: Place;
  readonly label: string;
}

/** The factors of a product. */
export type Combination = readonly (string | Zip)[];

export interface Zip {
  readonly members: readonly Combination[];
  readonly place: Place;
}

export interface ParameterSpace {
  readonly parameters: readonly TaskParameter[];
  readonly combination: Combination | undefined;
}

export interface AmountModel {
  readonly name: Field | undefined;
  readonly min: Field | undefined;
  readonly max: Field | undefined;
}

export interface AttributeModel {
  readonly name: Field | undefined;
  readonly anyOf: FieldList | undefined;
  readonly allOf: FieldList | undefined;
}

export interface RequirementsModel {
  readonly amounts: readonly AmountModel[];
  readonly attributes: readonly AttributeModel[];
}

export interface StepModel {
  readonly name: string | undefined;
  readonly place: Place;
  readonly description: string | undefined;
  readonly dependencies: readonly ScalarNode[];
  readonly bindings: readonly Binding[];
  readonly environments: readonly EnvironmentModel[];
  readonly requirements: RequirementsModel;
  readonly space: ParameterSpace;
  readonly script: Script | undefined;
}

export interface ParameterModel {
  readonly name: string;
  readonly place: Place;
  /** Undefined if the type is not known. */
  readonly definition: ParameterDefinition | undefined;
  readonly default: Value | undefined;
}

export interface TemplateModel {
  readonly kind: "job" | "environment";
  readonly root: MapNode;
  readonly place: Place;
  readonly dialect: Dialect | undefined;
  readonly extensions: ReadonlySet<string>;
  readonly name: Field | undefined;
  readonly description: string | undefined;
  readonly parameters: readonly ParameterModel[];
  readonly environments: readonly EnvironmentModel[];
  /** Each after those that it depends on. */
  readonly steps: readonly StepModel[];
  /** Every name that some `let` binds, to tell a name out of scope from a misspelt one. */
  readonly boundNames: ReadonlySet<string>;
  /** Kinds of symbol whose definitions could not be read, so that a missing one is no news. */
  readonly unreadable: ReadonlySet<SymbolKind>;
}

export type SymbolKind = "Param" | "Task.Param" | "File" | "let";
