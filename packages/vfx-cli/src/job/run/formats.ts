// A run's output is its log and then its result. In JSON and YAML the two are one object, with the
// log first, so that it is written as it comes and never held in memory.
import { jsonLine, visible } from "../../io/terminal.js";
import type { OutputFormat } from "../flags.js";

/** The result of `openjd run`, and after `chunks_run` what we add to it. */
export interface Summary {
  readonly status: "success" | "error";
  readonly message: string;
  readonly job_name: string;
  readonly step_name: string | undefined;
  readonly duration: number;
  readonly chunks_run: number;
  readonly failures: readonly object[];
  readonly skipped_steps: readonly string[];
  readonly rerun: string | undefined;
}

export interface Format {
  entry(timestamp: string, message: string, isFirst: boolean): string;
  ending(summary: Summary): string;
}

const humanReadable: Format = {
  entry: (timestamp, message) => `${timestamp}\t${message}\n`,
  ending(summary) {
    const { step_name: step, skipped_steps: skipped, rerun } = summary;
    const lines = [
      "",
      ...summary.message.split("\n"),
      `Job: ${summary.job_name}`,
      ...(step === undefined ? [] : [`Step: ${step}`]),
      `Duration: ${summary.duration.toFixed(3)} seconds`,
      `Chunks run: ${summary.chunks_run}`,
      ...(skipped.length ? [`Steps skipped: ${skipped.join(", ")}`] : []),
      ...(rerun ? ["", "To run what failed again:", rerun] : []),
    ];
    return `${lines.map(visible).join("\n")}\n`;
  },
};

const json: Format = {
  entry: (timestamp, message, isFirst) =>
    `${isFirst ? '{"logs":[' : ","}{"timestamp":"${timestamp}","message":${jsonLine(message)}}`,
  ending: (summary) => `],${jsonLine(Object.fromEntries(fieldsOf(summary))).slice(1)}\n`,
};

const yaml: Format = {
  entry: (timestamp, message, isFirst) =>
    `${isFirst ? "logs:\n" : ""}- timestamp: "${timestamp}"\n  message: ${yamlValue(message)}\n`,
  ending: (summary) =>
    fieldsOf(summary)
      .map(([key, value]) => `${key}: ${key === "status" ? value : yamlValue(value)}\n`)
      .join(""),
};

export const FORMATS: Readonly<Record<OutputFormat, Format>> = {
  "human-readable": humanReadable,
  json,
  yaml,
};

/** JSON is YAML too, but for two characters that YAML takes only as escapes. */
function yamlValue(value: unknown): string {
  return jsonLine(value).replace(
    /[\ufffe\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16)}`,
  );
}

/** Like `openjd run`, this leaves out what is empty or zero. */
function fieldsOf(summary: Summary): [string, unknown][] {
  return Object.entries(summary).filter(([, value]) =>
    Array.isArray(value) ? value.length : value,
  );
}
