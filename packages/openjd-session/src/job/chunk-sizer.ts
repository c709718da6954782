/** Until this many values are done, their pace is too little to trust in full. */
const FEW_VALUES = 10;

/** Chooses the size of each chunk, so that it takes about the target time at the pace so far. */
export class ChunkSizer {
  size: number;
  readonly #targetSeconds: number;
  #values = 0;
  #seconds = 0;

  constructor(firstSize: number, targetSeconds: number) {
    this.size = firstSize;
    this.#targetSeconds = targetSeconds;
  }

  record(values: number, seconds: number): void {
    this.#values += values;
    this.#seconds += seconds;
    const ideal = (this.#targetSeconds * this.#values) / this.#seconds;
    const growsEarly = this.#values < FEW_VALUES && ideal > this.size;
    this.size = Math.max(1, Math.floor(growsEarly ? 0.75 * this.size + 0.25 * ideal : ideal));
  }
}
