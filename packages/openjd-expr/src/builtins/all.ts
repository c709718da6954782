import { ARITHMETIC } from "./arithmetic.js";
import { COMPARISONS } from "./comparisons.js";
import { CONVERSIONS } from "./conversions.js";
import type { Builtin } from "./declare.js";
import { LISTS } from "./lists.js";
import { MATH } from "./math.js";
import { PATH_MAPPING, PATHS } from "./paths.js";
import { QUOTING } from "./quoting.js";
import { REGEX } from "./regex.js";
import { SUBSCRIPTS } from "./subscripts.js";
import { TEXT_CASE } from "./text-case.js";
import { TEXT_PADDING } from "./text-padding.js";
import { TEXT_SEARCH } from "./text-search.js";

export const BUILTINS: readonly Builtin[] = [
  ...ARITHMETIC,
  ...COMPARISONS,
  ...SUBSCRIPTS,
  ...CONVERSIONS,
  ...MATH,
  ...LISTS,
  ...TEXT_CASE,
  ...TEXT_SEARCH,
  ...TEXT_PADDING,
  ...REGEX,
  ...QUOTING,
  ...PATHS,
];

/** Only for fields that are resolved on the worker. */
export const HOST_BUILTINS: readonly Builtin[] = [PATH_MAPPING];
