// Job parameters as a template writes them. `ParameterDefinition` is what checking makes of them.
import type { FileFilter } from "../parameters/definition.js";

/** A number, or text that holds one. Text keeps its spelling, such as `"1.50"`. */
export type NumberSpec = number | bigint | string;

/** What every kind of `userInterface` has. */
export interface UserInterfaceSpec<Control extends string> {
  /** The control to show. */
  readonly control?: Control | "HIDDEN" | undefined;
  /** The control's label. */
  readonly label?: string | undefined;
  /** The heading under which parameters are shown together. */
  readonly groupLabel?: string | undefined;
}

/** What every job parameter has. */
export interface ParameterBase<Type extends string, Default, UserInterface> {
  /** The name in `Param.Name`. */
  readonly name: string;
  /** The type of its value. */
  readonly type: Type;
  /** Text for people. */
  readonly description?: string | undefined;
  /** The value to use if none is given. */
  readonly default?: Default | undefined;
  /** How a form should present it. */
  readonly userInterface?: UserInterface | undefined;
}

/** Bounds on the characters of text, or on the items of a list. */
export interface LengthBounds {
  /** The fewest. */
  readonly minLength?: number | undefined;
  /** The most. */
  readonly maxLength?: number | undefined;
}

/** What text must meet. */
export interface TextBounds extends LengthBounds {
  /** The only values that are allowed. */
  readonly allowedValues?: readonly string[] | undefined;
}

/** What a number must meet. */
export interface NumberBounds {
  /** The only values that are allowed. */
  readonly allowedValues?: readonly NumberSpec[] | undefined;
  /** The least value. */
  readonly minValue?: NumberSpec | undefined;
  /** The greatest value. */
  readonly maxValue?: NumberSpec | undefined;
}

/** What a list must meet. */
export interface ListBounds<Item> extends LengthBounds {
  /** What each item must meet. */
  readonly item?: Item | undefined;
}

/** What a path stands for. */
export interface PathFacts {
  /** Whether it names a file or a directory. */
  readonly objectType?: "FILE" | "DIRECTORY" | undefined;
  /** Whether the job reads or writes it. */
  readonly dataFlow?: "NONE" | "IN" | "OUT" | "INOUT" | undefined;
}

/** The `userInterface` of a path. */
export interface FileDialogSpec<Control extends string> extends UserInterfaceSpec<Control> {
  /** The filters that a file dialog offers. */
  readonly fileFilters?: readonly FileFilter[] | undefined;
  /** The filter that a file dialog starts with. */
  readonly fileFilterDefault?: FileFilter | undefined;
}

/** The `userInterface` of an integer. */
export interface SpinBoxSpec<Control extends string> extends UserInterfaceSpec<Control> {
  /** What one step of the spin box adds. */
  readonly singleStepDelta?: NumberSpec | undefined;
}

/** The `userInterface` of a float. */
export interface FloatSpinBoxSpec<Control extends string> extends SpinBoxSpec<Control> {
  /** The places after the point that can be edited. */
  readonly decimals?: number | undefined;
}

/** An item of `parameterDefinitions`. The types after the first four need the EXPR extension. */
export type JobParameterSpec =
  | (ParameterBase<
      "STRING",
      string,
      UserInterfaceSpec<"LINE_EDIT" | "MULTILINE_EDIT" | "DROPDOWN_LIST" | "CHECK_BOX">
    > &
      TextBounds)
  | (ParameterBase<
      "PATH",
      string,
      FileDialogSpec<
        "CHOOSE_INPUT_FILE" | "CHOOSE_OUTPUT_FILE" | "CHOOSE_DIRECTORY" | "DROPDOWN_LIST"
      >
    > &
      TextBounds &
      PathFacts)
  | (ParameterBase<"INT", NumberSpec, SpinBoxSpec<"SPIN_BOX" | "DROPDOWN_LIST">> & NumberBounds)
  | (ParameterBase<"FLOAT", NumberSpec, FloatSpinBoxSpec<"SPIN_BOX" | "DROPDOWN_LIST">> &
      NumberBounds)
  | ParameterBase<"BOOL", boolean | number | string, UserInterfaceSpec<"CHECK_BOX">>
  | (ParameterBase<"RANGE_EXPR", string, UserInterfaceSpec<"LINE_EDIT">> & LengthBounds)
  | (ParameterBase<"LIST[STRING]", readonly string[], UserInterfaceSpec<"LINE_EDIT_LIST">> &
      ListBounds<TextBounds>)
  | (ParameterBase<
      "LIST[PATH]",
      readonly string[],
      FileDialogSpec<"CHOOSE_INPUT_FILE_LIST" | "CHOOSE_OUTPUT_FILE_LIST" | "CHOOSE_DIRECTORY_LIST">
    > &
      ListBounds<TextBounds> &
      PathFacts)
  | (ParameterBase<"LIST[INT]", readonly NumberSpec[], SpinBoxSpec<"SPIN_BOX_LIST">> &
      ListBounds<NumberBounds>)
  | (ParameterBase<"LIST[FLOAT]", readonly NumberSpec[], FloatSpinBoxSpec<"SPIN_BOX_LIST">> &
      ListBounds<NumberBounds>)
  | (ParameterBase<
      "LIST[BOOL]",
      readonly (boolean | number | string)[],
      UserInterfaceSpec<"CHECK_BOX_LIST">
    > &
      LengthBounds)
  | (ParameterBase<
      "LIST[LIST[INT]]",
      readonly (readonly NumberSpec[])[],
      UserInterfaceSpec<never>
    > &
      ListBounds<ListBounds<NumberBounds>>);
