// Finds the scalars of YAML, and so of JSON.
import { CST, Lexer } from "yaml";
import { LIMITS } from "../../common/limits.js";
import { FILLER, HOLE, INERT, type Setting, type Settings, setAll } from "./holes.js";

/** The lexer yields these as signals, and they are not in the text. */
const SIGNALS: readonly string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];

export function scanYaml(text: string): Settings {
  const settings: Settings = new Map();
  const readable = text.replaceAll(HOLE, "x").replaceAll(FILLER, "x");
  if (SIGNALS.some((signal) => readable.includes(signal))) return settings;
  let offset = 0;
  let count = 0;
  let previous = "";
  let isInBlock = false;
  for (const token of new Lexer().lex(readable)) {
    if (++count > LIMITS.tokens) break;
    const isScalar = previous === CST.SCALAR;
    previous = token;
    if (SIGNALS.includes(token)) continue;
    const extent = { start: offset, end: offset + token.length };
    offset = extent.end;
    const first = token.charAt(0);
    let setting: Setting = INERT;
    if (isScalar) {
      if (!isInBlock) setting = { kind: "bare", opener: "", extent };
      isInBlock = false;
    } else if (first === "'" || first === '"') {
      setting = { kind: "quoted", opener: first, extent };
    } else if (first === "|" || first === ">") {
      isInBlock = true;
    }
    setAll(settings, text, extent, setting);
  }
  return settings;
}
