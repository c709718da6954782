/** `setTimeout` fires at once if it is asked for more. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** Calls back after any number of seconds, and gives the function that calls it off. */
export function after(seconds: number, callback: () => void): () => void {
  let timer: NodeJS.Timeout;
  const wait = (ms: number): void => {
    const next = ms > LONGEST_DELAY_MS ? () => wait(ms - LONGEST_DELAY_MS) : callback;
    timer = setTimeout(next, Math.min(ms, LONGEST_DELAY_MS));
  };
  wait(seconds * 1000);
  return () => clearTimeout(timer);
}

export const secondsSince = (start: number): number => (performance.now() - start) / 1000;
