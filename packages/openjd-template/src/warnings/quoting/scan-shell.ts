// Follows a shell script's quotes far enough to say what each hole stands in.
import { endOfHole, HOLE, INERT, REACH, type Setting, type Settings, setAll } from "./holes.js";

type Shell = "sh" | "cmd" | "pwsh";

interface State {
  /** Empty outside quotes. */
  readonly quote: "" | "'" | '"';
  /** The offset of that quote. */
  readonly opened: number;
}

const BARE: State = { quote: "", opened: 0 };

// What the shell passes over as a whole: escapes, comments and here-documents.
const SKIPPED: Readonly<Record<Shell, Partial<Record<State["quote"], RegExp>>>> = {
  sh: {
    "": /\\[^\0]|<<<|(?<![^\s;])#[^\n]*|<<-? ?['"\\]?([A-Za-z_]\w{0,63}).*?(?:\n\t*\1(?!\w)|$)|\$'(?:\\[^\0]|[^'\\\0]){0,200}'/sy,
    '"': /\\[^\0]/y,
  },
  cmd: { "": /\^[^\0]|(?<![^\n])[ \t]*(?:@?rem\b|::).*/iy },
  pwsh: {
    "": /`[^\0]|<#.*?(?:#>|$)|(?<![^\s;])#[^\n]*|@(['"])\r?\n.*?(?:\n\1@|$)/sy,
    '"': /`[^\0]/y,
  },
};

export function scanShell(text: string, shell: Shell): Settings {
  const settings: Settings = new Map();
  const outer: State[] = [];
  let state = BARE;
  for (let offset = 0; offset < text.length; offset++) {
    const pattern = SKIPPED[shell][state.quote];
    if (pattern) pattern.lastIndex = offset;
    const character = text.charAt(offset);
    if (pattern?.test(text)) {
      setAll(settings, text, { start: offset, end: pattern.lastIndex }, INERT);
      offset = pattern.lastIndex - 1;
    } else if (character === HOLE) {
      settings.set(offset, state.quote ? inString(text, offset, state) : inWord(text, offset));
    } else if (character === state.quote || (shell === "cmd" && character === "\n")) {
      state = BARE;
    } else if (shell !== "cmd" && state.quote !== "'" && text.startsWith("$(", offset)) {
      outer.push(state);
      state = BARE;
      offset++;
    } else if (!state.quote && character === "(") {
      outer.push(state);
    } else if (!state.quote && character === ")") {
      state = outer.pop() ?? state;
    } else if (!state.quote && (character === '"' || (character === "'" && shell !== "cmd"))) {
      state = { quote: character, opened: offset };
    }
  }
  return settings;
}

function inString(text: string, offset: number, { quote, opened }: State): Setting {
  const after = endOfHole(text, offset);
  const distance = text.slice(after, after + REACH).indexOf(quote);
  const extent = distance < 0 ? undefined : { start: opened, end: after + distance + 1 };
  return { kind: "quoted", opener: quote, extent };
}

function inWord(text: string, offset: number): Setting {
  const after = endOfHole(text, offset);
  const before = text.slice(Math.max(0, offset - REACH), offset);
  const head = before.split(/[\s=;|&<>(),'"]/).at(-1) ?? "";
  const tail = text.slice(after, after + REACH).split(/[\s;|&<>(),'"]/, 1)[0] ?? "";
  const isInReach = head.length < REACH && tail.length < REACH;
  const extent = isInReach ? { start: offset - head.length, end: after + tail.length } : undefined;
  return { kind: "bare", opener: "", extent };
}
