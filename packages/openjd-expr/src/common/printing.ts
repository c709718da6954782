/** Node, Bun and Deno call the method with this key to show an object in `console.log`. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** What they pass to that method after the depth and the options: their own way to show a value. */
export type Inspect = (value: unknown, options: unknown) => string;
