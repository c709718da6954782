// Which fields of a template another program will read as code or data, and in which language.
import type { Action, Field, FileModel, Script } from "../../schema/model.js";

export type Language = "sh" | "cmd" | "pwsh" | "python" | "javascript" | "json" | "yaml";

/** The ending of a `repr_` function's name. */
export type Repr = "sh" | "cmd" | "pwsh" | "py" | "json";

interface LanguageFacts {
  /** What a message calls the program that reads it. */
  readonly reader: string;
  /** The functions that quote for it. The first is the one to advise. */
  readonly reprs: readonly [Repr, ...Repr[]];
  readonly suffix: RegExp;
  readonly program?: RegExp;
  /** The flag that is followed by the code itself. */
  readonly inline?: RegExp;
}

export const LANGUAGES: Readonly<Record<Language, LanguageFacts>> = {
  sh: {
    reader: "the shell",
    reprs: ["sh"],
    suffix: /\.(?:ba|z)?sh$/,
    program: /^(?:ba|da|z|k|a)?sh$/,
    inline: /^-[a-z]*c$/,
  },
  cmd: {
    reader: "cmd.exe",
    reprs: ["cmd"],
    suffix: /\.(?:bat|cmd)$/,
    program: /^cmd$/,
    inline: /^\/[ck]$/,
  },
  pwsh: {
    reader: "PowerShell",
    reprs: ["pwsh"],
    suffix: /\.ps1$/,
    program: /^(?:pwsh|powershell)$/,
    inline: /^-c(?:ommand)?$/,
  },
  python: {
    reader: "Python",
    reprs: ["py", "json"],
    suffix: /\.py$/,
    program: /^(?:python[\d.]*|py|hython|mayapy|c4dpy)$/,
    inline: /^-c$/,
  },
  javascript: {
    reader: "JavaScript",
    reprs: ["json"],
    suffix: /\.(?:[cm]?js|jsx)$/,
    program: /^node$/,
    inline: /^(?:-e|--eval)$/,
  },
  json: { reader: "a JSON reader", reprs: ["json"], suffix: /\.json$/ },
  yaml: { reader: "a YAML reader", reprs: ["json"], suffix: /\.ya?ml$/ },
};

export function isShell(language: Language | undefined): language is "sh" | "cmd" | "pwsh" {
  return language === "sh" || language === "cmd" || language === "pwsh";
}

function languageWhere(key: "program" | "suffix", text: string): Language | undefined {
  const languages = Object.keys(LANGUAGES) as Language[];
  return languages.find((language) => LANGUAGES[language][key]?.test(text.toLowerCase()));
}

/** The language of an interpreter, by the last part of its path. */
export function languageRunBy(program: string): Language | undefined {
  const name = program.split(/[\\/]/).at(-1) ?? "";
  return languageWhere("program", name.replace(/\.exe$/i, ""));
}

export function languagesIn(script: Script): Map<Field, Language> {
  const fields = new Map<Field, Language>();
  const runBy = new Map<string | undefined, Language>();
  // A simple action runs its own file, whose suffix says what it is.
  for (const action of script.flags ? [] : Object.values(script.actions)) {
    const language = languageRunBy(action.command?.node.text ?? "");
    const [code, flag = ""] = (language && codeArgument(action, language)) ?? [];
    if (!language || !code) continue;
    const file = /^\{\{\s*\w+\.File\.(\w+)\s*\}\}$/.exec(code.node.text)?.[1];
    if (file) runBy.set(file, language);
    // cmd gets its line quoted a second time, so no repr_ function is right for it.
    else if (language !== "cmd" && LANGUAGES[language].inline?.test(flag))
      fields.set(code, language);
  }
  for (const file of script.files) {
    const language = runBy.get(file.name) ?? languageOfFile(file);
    if (language && file.data) fields.set(file.data, language);
  }
  return fields;
}

/** The first argument that is no flag, and the flag before it. */
function codeArgument(
  { args }: Action,
  language: Language,
): [Field | undefined, string | undefined] {
  const texts = args.map(({ node }) => node.text.toLowerCase());
  const marksCode = (text: string): boolean =>
    text === "-file" || Boolean(LANGUAGES[language].inline?.test(text));
  const operand = texts.findIndex((text) => !/^-|^\/\w$/.test(text));
  // After a script's own name, the flags are the script's.
  const isScript = /\.file\.|\.(?:sh|py|js|ps1)$/.test(texts[operand] ?? "");
  const marked = texts.slice(0, isScript ? operand : undefined).findIndex(marksCode);
  const index = marked >= 0 ? marked + 1 : operand;
  return [args[index], texts[index - 1]];
}

function languageOfFile({ filename, data }: FileModel): Language | undefined {
  const start = data?.node.text.slice(0, 200) ?? "";
  const interpreter = /^#! ?(?:\S*\/env +(?:-S +)?)?(\S+)/.exec(start)?.[1];
  if (interpreter) return languageRunBy(interpreter);
  if (filename) return languageWhere("suffix", filename);
  return /^\s*\{\s*"/.test(start) ? "json" : undefined;
}
