/** Is told the cost of a call as it runs. Either method may throw to stop the call. */
export interface RegexBudget {
  /** Reports work, in batches. The total depends only on the pattern, the method and its input. */
  chargeSteps(steps: number): void;
  /** Reports how many more strings and UTF-16 units the result will hold, before it does. */
  chargeResult(strings: number, units: number): void;
}

const BATCH = 32_768;

/** Gathers the steps of one call into batches. */
export class Meter {
  private steps = 0;

  constructor(private readonly budget: RegexBudget | undefined) {}

  add(steps: number): void {
    this.steps += steps;
    if (this.steps >= BATCH) this.flush();
  }

  flush(): void {
    if (this.steps > 0) this.budget?.chargeSteps(this.steps);
    this.steps = 0;
  }
}
