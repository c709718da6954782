import { showProgress } from "../io/progress.js";

const WIDTH = 24;

/** A library's `onProgress` that draws a bar on a terminal, such as `Copying ██··· 40 of 100`. */
export function progressBar(activity: string): (done: number, total: number) => void {
  return (done, total) =>
    showProgress(() => {
      const bar = "█".repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, "·");
      return `${activity} ${bar} ${done.toLocaleString("en")} of ${total.toLocaleString("en")}`;
    });
}
