// Which fields of a template a shell will read, and how each expression in them is quoted.
import type { Action, Field, FileModel, Script } from "../schema/model.js";

/** Also the ending of the `repr_` function that quotes for it. */
export type Shell = "sh" | "cmd" | "pwsh";

const SHELLS = {
  sh: { program: /^(?:ba|da|z|k|a)?sh$/, suffix: /\.(?:ba|z)?sh$/, inline: /^-[a-z]*c$/ },
  cmd: { program: /^cmd$/, suffix: /\.(?:bat|cmd)$/, inline: /^\/[ck]$/ },
  pwsh: { program: /^(?:pwsh|powershell)$/, suffix: /\.ps1$/, inline: /^-c(?:ommand)?$/ },
} as const;

const shellWhere = (key: "program" | "suffix", text: string): Shell | undefined =>
  (Object.keys(SHELLS) as Shell[]).find((shell) => SHELLS[shell][key].test(text.toLowerCase()));

const shellNamed = (path: string): Shell | undefined =>
  shellWhere(
    "program",
    path
      .split(/[\\/]/)
      .at(-1)
      ?.replace(/\.exe$/i, "") ?? "",
  );

export function shellFieldsOf(script: Script): Map<Field, Shell> {
  const fields = new Map<Field, Shell>();
  const runBy = new Map<string | undefined, Shell>();
  // A simple action runs its own file, whose suffix says what it is.
  for (const action of script.flags ? [] : Object.values(script.actions)) {
    const shell = shellNamed(action.command?.node.text ?? "");
    const [code, flag] = (shell && codeArgument(action, shell)) ?? [];
    if (!shell || !code) continue;
    const file = /^\{\{\s*\w+\.File\.(\w+)\s*\}\}$/.exec(code.node.text)?.[1];
    if (file) runBy.set(file, shell);
    // cmd gets its line quoted a second time, so no repr_ function is right for it.
    else if (shell !== "cmd" && SHELLS[shell].inline.test(flag ?? "")) fields.set(code, shell);
  }
  for (const file of script.files) {
    const shell = runBy.get(file.name) ?? shellOfFile(file);
    if (shell && file.data) fields.set(file.data, shell);
  }
  return fields;
}

/** The first argument that is no flag, and the flag before it. */
function codeArgument({ args }: Action, shell: Shell): [Field | undefined, string | undefined] {
  const texts = args.map(({ node }) => node.text.toLowerCase());
  const marked = texts.findIndex((text) => SHELLS[shell].inline.test(text) || text === "-file");
  const index = marked >= 0 ? marked + 1 : texts.findIndex((text) => !/^-|^\/\w$/.test(text));
  return [args[index], texts[index - 1]];
}

function shellOfFile({ filename = "", data }: FileModel): Shell | undefined {
  const interpreter = /^#! ?(?:\S*\/env +)?(\S+)/.exec(data?.node.text.slice(0, 200) ?? "")?.[1];
  return interpreter ? shellNamed(interpreter) : shellWhere("suffix", filename);
}

/** Stands for an expression in the text that is scanned. */
export const HOLE = "\0";

export interface Hole {
  readonly offset: number;
  /** `inert` is a comment or a here-document, where quoting would be of no use. */
  readonly context: "bare" | "'" | '"' | "inert";
  /** The offset of the opening quote. */
  readonly opened: number;
}

// What the shell passes over as a whole: escapes, comments and here-documents.
const SKIPPED: Readonly<Record<Shell, Partial<Record<Hole["context"], RegExp>>>> = {
  sh: {
    bare: /\\[^\0]|<<<|(?<![^\s;])#[^\n]*|<<-? ?['"\\]?([A-Za-z_]\w{0,63}).*?(?:\n\t*\1(?!\w)|$)/sy,
    '"': /\\[^\0]/y,
  },
  cmd: { bare: /\^[^\0]|(?<![^\n])[ \t]*(?:@?rem\b|::).*/iy },
  pwsh: {
    bare: /`[^\0]|<#.*?(?:#>|$)|(?<![^\s;])#[^\n]*|@(['"])\r?\n.*?(?:\n\1@|$)/sy,
    '"': /`[^\0]/y,
  },
};

/** Follows a script's quotes far enough to say what each hole stands in. */
export function findHoles(text: string, shell: Shell): Hole[] {
  const holes: Hole[] = [];
  const outer: Omit<Hole, "offset">[] = [];
  let state: Omit<Hole, "offset"> = { context: "bare", opened: 0 };
  for (let offset = 0; offset < text.length; offset++) {
    const pattern = SKIPPED[shell][state.context];
    if (pattern) pattern.lastIndex = offset;
    const character = text.charAt(offset);
    if (pattern?.test(text)) {
      for (; offset < pattern.lastIndex; offset++) {
        if (text[offset] === HOLE) holes.push({ offset, context: "inert", opened: 0 });
      }
      offset--;
    } else if (character === HOLE) {
      holes.push({ offset, ...state });
    } else if (character === state.context || (shell === "cmd" && character === "\n")) {
      state = { context: "bare", opened: 0 };
    } else if (shell !== "cmd" && state.context !== "'" && text.startsWith("$(", offset)) {
      outer.push(state);
      state = { context: "bare", opened: 0 };
    } else if (state.context === "bare" && character === ")") {
      state = outer.pop() ?? state;
    } else if (
      state.context === "bare" &&
      (character === '"' || (character === "'" && shell !== "cmd"))
    ) {
      state = { context: character, opened: offset };
    }
  }
  return holes;
}
