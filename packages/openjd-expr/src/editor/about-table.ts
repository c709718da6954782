// The build replaces this module with its value: see build/about.ts.
import { BUILTINS, HOST_BUILTINS } from "../builtins/all.js";
import type { About } from "../library/about.js";

export const ABOUT_TABLE: readonly (readonly [string, About])[] = [
  ...BUILTINS,
  ...HOST_BUILTINS,
].map(({ name, about }) => [name, about]);
