import type { SessionEvent } from "../events.js";
import { Decoder } from "./decoder.js";
import { LineSplitter, LONGEST_VARIABLE_LINE, type Text } from "./lines.js";
import { type Message, parseMessage } from "./messages.js";
import { MASK, type Secrets } from "./secrets.js";

/** More than any system passes to a process. Each variable counts for some bytes beside its text. */
const MOST_VARIABLE_BYTES = 8_000_000;
const BYTES_PER_VARIABLE = 100;
/** Under `set -x`, a shell shows the command that declares a secret before it runs it. */
const TRACED_SECRET = /^(\+.*?openjd_redacted_env: [^=]{0,300}=).+$/s;

/** What the output of one action leaves for those after it. */
export interface OutputContext {
  readonly secrets: Secrets;
  /** Whether `openjd_redacted_env` also sets its variable. */
  readonly setsRedactedVariables: boolean;
  /** Whether the log level is above INFO. */
  hidesOutput: boolean;
  /** Whether a secret was past the limits. No text of an action can be shown safely after that. */
  hasLostASecret: boolean;
  setVariable(name: string, value: string | undefined): void;
}

/** Turns the bytes that an action prints into events, and obeys the messages among them. */
export class ActionOutput {
  /** The text of the last `openjd_fail`. */
  reason: string | undefined;
  readonly #context: OutputContext;
  readonly #onFault: (problem: string) => void;
  readonly #decoder = new Decoder();
  readonly #lines: LineSplitter;
  readonly #variableBytes = new Map<string, number>();
  #totalVariableBytes = 0;

  /** `onFault` is told of a line for which the action must be canceled. */
  constructor(context: OutputContext, onFault: (problem: string) => void) {
    this.#context = context;
    this.#onFault = onFault;
    this.#lines = new LineSplitter(context.secrets);
  }

  /** The events of the next chunk, or of the end of the output if there is none. */
  *read(chunk: Buffer | undefined): Generator<SessionEvent> {
    if (chunk) this.#lines.push(this.#decoder.decode(chunk));
    else this.#lines.end(this.#decoder.end());
    for (let part = this.#lines.next(); part; part = this.#lines.next()) {
      if (part.kind === "oversized") {
        this.#refuseOversized();
        continue;
      }
      const message = part.kind === "line" ? parseMessage(part.text) : undefined;
      if (message) yield* this.#readMessage(message, part.text);
      else if (this.#showsLines) yield { type: "line", text: this.#shown(part) };
    }
  }

  get #showsLines(): boolean {
    return !this.#context.hidesOutput && !this.#context.hasLostASecret;
  }

  #shown({ kind, text }: Text): string {
    if (kind === "piece") return text;
    const shown = this.#context.secrets.hide(text);
    return shown.startsWith("+") ? shown.replace(TRACED_SECRET, `$1${MASK}`) : shown;
  }

  *#readMessage(message: Message, line: string): Generator<SessionEvent> {
    const context = this.#context;
    const secrets = "secrets" in message ? message.secrets : [];
    if (!secrets.every((secret) => context.secrets.add(secret))) {
      context.hasLostASecret = true;
      this.#onFault("The session has more secrets than it can hide, so it shows no more output.");
      return;
    }
    if (this.#showsLines) yield { type: "line", text: context.secrets.hide(line) };
    const event = this.#obey(message);
    if (event) yield event;
  }

  /** A line too long to read may have declared a secret, which could then never be hidden. */
  #refuseOversized(): void {
    this.#context.hasLostASecret = true;
    this.#onFault(
      `A message about a variable is longer than ${LONGEST_VARIABLE_LINE / 1e6} MB, so the session shows no more output.`,
    );
  }

  #obey(message: Message): SessionEvent | undefined {
    const context = this.#context;
    switch (message.kind) {
      case "progress":
        return { type: "progress", percent: message.percent };
      case "status":
        if (context.hasLostASecret) break;
        return { type: "status", text: context.secrets.hide(message.text) };
      case "fail":
        if (!context.hasLostASecret) this.reason = message.text;
        break;
      case "loglevel":
        context.hidesOutput = message.hidesOutput;
        break;
      case "env":
        this.#setVariable(message.name, message.value);
        break;
      case "redacted_env":
        if (context.setsRedactedVariables) this.#setVariable(message.name, message.value);
        break;
      case "unset_env":
        this.#setVariable(message.name, undefined);
        break;
      case "malformed":
        if (!message.isFatal) return { type: "notice", text: message.problem };
        this.#onFault(message.problem);
    }
    return undefined;
  }

  #setVariable(name: string, value: string | undefined): void {
    const bytes = BYTES_PER_VARIABLE + name.length + (value?.length ?? 0);
    this.#totalVariableBytes += bytes - (this.#variableBytes.get(name) ?? 0);
    if (this.#totalVariableBytes > MOST_VARIABLE_BYTES) {
      this.#onFault("The action has set more variables than a process can be given.");
      return;
    }
    this.#variableBytes.set(name, bytes);
    this.#context.setVariable(name, value);
  }
}
