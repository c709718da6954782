import { dirname, resolve } from "node:path";
import {
  checkTemplate,
  type JobOptions,
  type ParameterValue,
  parseParameterValues,
  type Template,
  TemplateError,
} from "@org/openjd-template";
import { UsageError } from "../io/exit.js";
import { readText } from "../io/text-file.js";
import type { JobFlags } from "./commands.js";

/** Room for the library's 4,000,000 characters in any encoding. */
const MAX_FILE_BYTES = 12_000_000;

/** Reads what the flags name, and keeps each text so that a diagnostic can show its line. */
export class Inputs {
  readonly texts = new Map<string | undefined, string>();

  async read(path: string): Promise<{ text: string; fileName: string }> {
    const fileName = path === "-" ? "<stdin>" : path;
    const text = await readText(path, MAX_FILE_BYTES);
    this.texts.set(fileName, text);
    return { text, fileName };
  }

  /** Parses the value of a flag that takes `file://FILE` or the document itself. */
  async parse<T>(
    flag: string,
    value: string,
    parser: (text: string, fileName: string) => T,
  ): Promise<T> {
    if (value.startsWith("file://")) {
      const { text, fileName } = await this.read(value.slice("file://".length));
      return parser(text, fileName);
    }
    if (!value.trimStart().startsWith("{")) {
      const forms = `${flag === "--job-param" ? "NAME=VALUE, " : ""}file://FILE or a JSON object`;
      throw new UsageError(`${flag} takes ${forms}, not ${JSON.stringify(value)}.`);
    }
    this.texts.set(`<${flag}>`, value);
    return parser(value, `<${flag}>`);
  }

  /** The options of a job, but for the folder of its template. */
  async jobOptions({ jobParam = [], env = [], dialect }: JobFlags): Promise<JobOptions> {
    const values: [string, ParameterValue][][] = [];
    for (const given of jobParam) {
      const [, name, value = ""] = /^(?!file:\/\/|\s*\{)([^=]+)=(.*)$/s.exec(given) ?? [];
      values.push(
        name
          ? [[name, value]]
          : Object.entries(await this.parse("--job-param", given, parseParameterValues)),
      );
    }
    const environments: Template[] = [];
    for (const path of env) {
      const { text, fileName } = await this.read(path);
      const { template, diagnostics } = checkTemplate(text, { fileName, dialect });
      if (!template)
        throw new TemplateError(diagnostics.filter(({ severity }) => severity === "error"));
      environments.push(template);
    }
    return {
      parameters: Object.fromEntries(values.flat()),
      environments,
      currentDirectory: process.cwd(),
    };
  }
}

export function directoryOf(file: string): string {
  return dirname(resolve(file));
}
