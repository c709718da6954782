import type { TimestampFormat } from "./flags.js";

const pad = (value: number, width = 2): string => String(Math.floor(value)).padStart(width, "0");

/** Gives a function that tells the time as `openjd run` writes it. */
export function clockFor(format: TimestampFormat = "relative"): () => string {
  const start = performance.now();
  let stamp = "";
  let stampedAt = -Infinity;
  return () => {
    // An action can print thousands of lines in a millisecond, and they may share one text.
    const now = performance.now();
    if (now - stampedAt < 1) return stamp;
    stampedAt = now;
    stamp = format === "relative" ? elapsed(now - start) : timeOfDay(new Date(), format);
    return stamp;
  };
}

/** `0:01:02.500000` */
function elapsed(ms: number): string {
  return `${clockTime(ms / 1000)}.${pad((ms % 1000) * 1000, 6)}`;
}

/** `0:01:02` */
export function clockTime(seconds: number): string {
  return `${Math.floor(seconds / 3600)}:${pad((seconds / 60) % 60)}:${pad(seconds % 60)}`;
}

/** `2026-01-02T03:04:05.678000+01:00` */
function timeOfDay(date: Date, format: "local" | "utc"): string {
  const minutesAhead = format === "utc" ? 0 : -date.getTimezoneOffset();
  const shifted = new Date(date.getTime() + minutesAhead * 60_000);
  const minutes = Math.abs(minutesAhead);
  const zone = `${minutesAhead < 0 ? "-" : "+"}${pad(minutes / 60)}:${pad(minutes % 60)}`;
  return shifted.toISOString().replace("Z", `000${zone}`);
}
