// The lines by which an action speaks to its session: `openjd_KIND: text`.

export type Message =
  | { readonly kind: "progress"; readonly percent: number }
  | { readonly kind: "status" | "fail"; readonly text: string }
  | { readonly kind: "loglevel"; readonly hidesOutput: boolean }
  | { readonly kind: "env"; readonly name: string; readonly value: string }
  | { readonly kind: "unset_env"; readonly name: string }
  | ({ readonly kind: "redacted_env"; readonly name: string; readonly value: string } & Hiding)
  | ({ readonly kind: "malformed"; readonly problem: string; readonly isFatal: boolean } & Hiding);

interface Hiding {
  /** The texts to hide from now on. */
  readonly secrets: readonly string[];
}

const MESSAGE =
  /^openjd_(progress|status|fail|env|redacted_env|unset_env|session_runtime_loglevel): (.+)$/s;
const ABOUT_A_VARIABLE = /^\s*openjd_(env|redacted_env|unset_env)(?:\s*:|\s|$)/i;
const MAY_BE_A_MESSAGE = /^\s*openjd_/i;
const ASSIGNMENT = /^([A-Za-z_]\w*)=([^\0]*)$/;
const NAME = /^[A-Za-z_]\w*$/;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NAME_RULE = "NAME is letters, digits and _, and does not start with a digit";

/** Whether a line sets, hides or unsets a variable, or was plainly meant to. */
export const isAboutAVariable = (line: string): boolean => ABOUT_A_VARIABLE.test(line);

/** The message that a whole line holds, if any. */
export function parseMessage(line: string): Message | undefined {
  if (!MAY_BE_A_MESSAGE.test(line)) return undefined;
  // What is kept of a slice would keep all that was read with it in memory, so the line is copied.
  const copy = structuredClone(line);
  const [, kind, text = ""] = MESSAGE.exec(copy) ?? [];
  switch (kind) {
    case "progress":
      return parseProgress(text.trim());
    case "status":
    case "fail":
      return { kind, text };
    case "session_runtime_loglevel":
      return parseLogLevel(text.trim());
    case "env":
      return parseEnv(text.trimStart());
    case "redacted_env":
      return parseRedactedEnv(text.trimStart());
    case "unset_env":
      return parseUnsetEnv(text.trimStart());
    default:
      return parseNearMiss(copy);
  }
}

function remark(problem: string, secrets: readonly string[] = []): Message {
  return { kind: "malformed", problem, isFatal: false, secrets };
}

function fault(problem: string, secrets: readonly string[] = []): Message {
  return { kind: "malformed", problem, isFatal: true, secrets };
}

function parseProgress(text: string): Message {
  const percent = NUMBER.test(text) ? Number(text) : Number.NaN;
  if (percent >= 0 && percent <= 100) return { kind: "progress", percent };
  return remark("openjd_progress takes a number from 0 to 100, so that line has no effect.");
}

function parseLogLevel(level: string): Message {
  if (level === "DEBUG" || level === "INFO") return { kind: "loglevel", hidesOutput: false };
  if (level === "WARNING" || level === "ERROR") return { kind: "loglevel", hidesOutput: true };
  return remark(
    "openjd_session_runtime_loglevel takes DEBUG, INFO, WARNING or ERROR, so that line has no effect.",
  );
}

function parseEnv(text: string): Message {
  const assignment = parseAssignment(text);
  if (assignment) return { kind: "env", ...assignment };
  return fault(`openjd_env takes NAME=value, or that as one JSON string. ${NAME_RULE}.`);
}

function parseUnsetEnv(name: string): Message {
  if (NAME.test(name)) return { kind: "unset_env", name };
  return fault(`openjd_unset_env takes one NAME. ${NAME_RULE}.`);
}

function parseRedactedEnv(text: string): Message {
  const assignment = parseAssignment(text);
  if (assignment) return { kind: "redacted_env", ...assignment, secrets: secretsIn(text) };
  return remark(
    `openjd_redacted_env takes NAME=value, or that as one JSON string, so that line sets nothing. ${NAME_RULE}.`,
    secretsIn(text),
  );
}

function parseNearMiss(line: string): Message | undefined {
  const [start, spelling] = ABOUT_A_VARIABLE.exec(line) ?? [];
  if (!start || !spelling) return undefined;
  const kind = spelling.toLowerCase();
  const form = `openjd_${kind}: ${kind === "unset_env" ? "NAME" : "NAME=value"}`;
  return fault(
    `A line is almost an openjd_${kind} message. Write "${form}" from the start of the line, in lower case, with a space after the colon.`,
    kind === "redacted_env" ? secretsIn(line.slice(start.length).trimStart()) : [],
  );
}

function parseAssignment(text: string): { name: string; value: string } | undefined {
  const [, name, value = ""] = ASSIGNMENT.exec(parseJsonString(text) ?? text) ?? [];
  return name ? { name, value } : undefined;
}

function parseJsonString(text: string): string | undefined {
  if (!text.startsWith('"')) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The value of an assignment, well formed or not: as it was meant, and as it was spelled. */
function secretsIn(text: string): string[] {
  const afterEquals = (assignment: string): string => assignment.slice(assignment.indexOf("=") + 1);
  const decoded = parseJsonString(text);
  if (decoded === undefined) return [afterEquals(text)];
  return [afterEquals(decoded), afterEquals(text.trimEnd().slice(1, -1))];
}
