import type { Value } from "../values/value.js";
import type { Run } from "./run.js";

/**
 * An expression, or a part of one, compiled. It leaves its result counted among the live bytes.
 *
 * There are four kinds: `Constant`, `Name`, `CallSite` and `Routine`. V8 inlines a call that sees
 * up to four classes, which made this a third faster than closures throughout. Do not add a fifth.
 */
export interface Code {
  evaluate(run: Run): Value;
}

export class Constant implements Code {
  constructor(private readonly value: Value) {}

  evaluate(): Value {
    return this.value;
  }
}

/** Everything else: branches, lists and loops. */
export class Routine implements Code {
  constructor(private readonly body: (run: Run) => Value) {}

  evaluate(run: Run): Value {
    return this.body(run);
  }
}
