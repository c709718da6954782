/** What a worker must have to run a step. */
export interface HostRequirements {
  /** Quantities to reserve. */
  readonly amounts: readonly AmountRequirement[];
  /** Properties to have. */
  readonly attributes: readonly AttributeRequirement[];
}

/** A quantity that a worker must have, such as `amount.worker.memory`. */
export interface AmountRequirement {
  /** The capability. */
  readonly name: string;
  /** The least that will do. */
  readonly min: number | undefined;
  /** The most that is of use. */
  readonly max: number | undefined;
}

/** A property that a worker must have, such as `attr.worker.os.family`. */
export interface AttributeRequirement {
  /** The capability. */
  readonly name: string;
  /** Values of which the worker must have one. */
  readonly anyOf: readonly string[] | undefined;
  /** Values of which the worker must have all. */
  readonly allOf: readonly string[] | undefined;
}
