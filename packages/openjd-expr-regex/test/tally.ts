/** Runs `call` with a budget that only counts. */
export function tally(call) {
  const totals = { steps: 0, batches: 0, strings: 0, units: 0 };
  const value = call({
    chargeSteps(steps) {
      totals.steps += steps;
      totals.batches++;
    },
    chargeResult(strings, units) {
      totals.strings += strings;
      totals.units += units;
    },
  });
  return { ...totals, value };
}
