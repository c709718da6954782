import type { RangeLike } from "@org/openjd-expr";

/** The type of a job parameter. All but the first four need the EXPR extension. */
export type ParameterType =
  | "STRING"
  | "PATH"
  | "INT"
  | "FLOAT"
  | "BOOL"
  | "RANGE_EXPR"
  | "LIST[STRING]"
  | "LIST[PATH]"
  | "LIST[INT]"
  | "LIST[FLOAT]"
  | "LIST[BOOL]"
  | "LIST[LIST[INT]]";

/**
 * A value for a job parameter. Text does for every type, as it comes from a form or a command
 * line: `"7"`, `"1.50"`, `"yes"`, `"1-10"`, or a list in JSON.
 */
export type ParameterValue =
  string | number | bigint | boolean | NumberLiteral | readonly ParameterValue[];

/** What a caller can give as a value. A `FileNumSequence` or `IntRangeExpr` stands for its range text. */
export type ParameterInput = ParameterValue | RangeLike;

/** A number from a file, with the spelling that a STRING parameter keeps: `010`, `1.10`. */
export interface NumberLiteral {
  /** A bigint for an integer, and a number for a float. */
  readonly value: number | bigint;
  /** The number as it was written. */
  readonly text: string;
}

/** What a value, or an item of a list, must meet. An integer is a bigint only past 2^53. */
export interface ParameterConstraints {
  /** The only values that are allowed. */
  readonly allowedValues?: readonly (string | number | bigint)[];
  /** The least number that is allowed. */
  readonly minValue?: number | bigint;
  /** The greatest number that is allowed. */
  readonly maxValue?: number | bigint;
  /** The fewest characters of text, or items of a list. */
  readonly minLength?: number;
  /** The most characters of text, or items of a list. */
  readonly maxLength?: number;
  /** What each item of a list must meet. */
  readonly item?: ParameterConstraints;
}

/** A job parameter, with all that a form needs to ask for it. */
export interface ParameterDefinition extends ParameterConstraints {
  /** The name in `Param.Name`. */
  readonly name: string;
  /** The type, in capitals. */
  readonly type: ParameterType;
  /** Text for people. */
  readonly description?: string;
  /** The default, with a path not yet joined to the template's folder. Without one, a value is required. */
  readonly default?: ParameterValue;
  /** The default as text for a form's field, which keeps a float's spelling: `2.0`. A list is JSON. */
  readonly defaultText?: string;
  /** What a path names, if the template says. Otherwise it is a directory. */
  readonly objectType?: "FILE" | "DIRECTORY";
  /** Whether the job reads or writes a path, if the template says. */
  readonly dataFlow?: "NONE" | "IN" | "OUT" | "INOUT";
  /** How to present it. `control` and `label` are filled in where the template leaves them out. */
  readonly userInterface: UserInterface;
}

/** A kind of form control. */
export type Control =
  | "LINE_EDIT"
  | "MULTILINE_EDIT"
  | "DROPDOWN_LIST"
  | "CHECK_BOX"
  | "SPIN_BOX"
  | "CHOOSE_INPUT_FILE"
  | "CHOOSE_OUTPUT_FILE"
  | "CHOOSE_DIRECTORY"
  | "LINE_EDIT_LIST"
  | "CHECK_BOX_LIST"
  | "SPIN_BOX_LIST"
  | "CHOOSE_INPUT_FILE_LIST"
  | "CHOOSE_OUTPUT_FILE_LIST"
  | "CHOOSE_DIRECTORY_LIST"
  | "HIDDEN";

/** Hints for a form. They do not affect values. */
export interface UserInterface {
  /** The control to show. */
  readonly control: Control;
  /** The control's label. */
  readonly label: string;
  /** The heading under which parameters are shown together. */
  readonly groupLabel?: string;
  /** The places after a float's point that can be edited. */
  readonly decimals?: number;
  /** What one step of a spin box adds. */
  readonly singleStepDelta?: number;
  /** The filters that a file dialog offers. */
  readonly fileFilters?: readonly FileFilter[];
  /** The filter that a file dialog starts with. */
  readonly fileFilterDefault?: FileFilter;
}

/** A named kind of file for a file dialog. */
export interface FileFilter {
  /** Its name, such as `Images`. */
  readonly label: string;
  /** Patterns such as `*.exr`. */
  readonly patterns: readonly string[];
}
