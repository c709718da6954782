import type { Reader } from "./reader.js";

/** Reads the `(?i)` groups that may open a pattern. */
export function readLeadingFlags(reader: Reader): void {
  for (;;) {
    const start = reader.at;
    const match = reader.takeMatch(/\(\?([a-zA-Z]+)\)/y);
    if (!match) return;
    setFlags(reader, match[1] as string, "", start);
  }
}

/** Reads from `(` to the group's body, applies its flags, and tells whether it captures. */
export function readGroupOpening(reader: Reader, names: Set<string>): boolean {
  const start = reader.at++;
  if (!reader.take("?")) return true;
  if (reader.take("P<")) {
    readName(reader, names, start);
    return true;
  }
  const flags = reader.takeMatch(/([a-zA-Z]*)(?:-([a-zA-Z]+))?([:)])/y);
  if (!flags) throw refuseExtension(reader, start);
  const [, on = "", off = "", close] = flags;
  if (close === ")") {
    const message = "Put flags such as (?i) first in the pattern, or write (?i:…) or (?-i:…).";
    throw reader.error("invalid-flag", message, start);
  }
  setFlags(reader, on, off, start);
  return false;
}

function setFlags(reader: Reader, on: string, off: string, start: number): void {
  const named = on + off;
  if (/[^imsxu]/.test(named) || off.includes("u") || new Set(named).size < named.length) {
    const message = "The flags are i, m, s, x and u. Name each once at most; u is always on.";
    throw reader.error("invalid-flag", message, start);
  }
  const kept = [...reader.flags].filter((flag) => !named.includes(flag));
  reader.flags = kept.join("") + on;
}

function readName(reader: Reader, names: Set<string>, start: number): void {
  const name = reader.takeMatch(/([^>]*)>/y)?.[1] ?? "";
  const isName =
    /^[A-Za-z_]\w*$/.test(name) ||
    (/^(?=[\p{XIDS}_])[\p{Alpha}_]/u.test(name) && !/\P{XIDC}|[^\p{Alpha}\p{N}_]/u.test(name));
  if (!isName || names.has(name)) {
    const message = "Give the group an identifier of its own as its name, as in (?P<shot_2>…).";
    throw reader.error("invalid-group", message, start);
  }
  names.add(name);
}

function refuseExtension(reader: Reader, start: number): Error {
  const refuse = (what: string, advice: string): Error => reader.unsupported(what, advice, start);
  if (reader.takeMatch(/<?[=!]/y)) {
    return refuse("lookahead or lookbehind", "Match the context too, and capture what you need.");
  }
  if (reader.take("P=")) return refuse("backreferences", "Spell the text out.");
  if (reader.take("<")) return refuse("(?<name>…)", "Write (?P<name>…).");
  if (reader.take("(")) return refuse("conditionals", "Write alternatives with |.");
  if (reader.take(">")) return refuse("atomic groups", "Write (?:…).");
  if (reader.take("#")) return refuse("(?#…)", "Use (?x) and a # comment.");
  return reader.error("invalid-group", "Write (…), (?:…), (?P<name>…) or (?i:…).", start);
}
