import type { ActionLabel, SessionEvent, SessionListener } from "../events.js";
import type { Secrets } from "../output/secrets.js";

/** Hands events to the caller's listener, whose failure must not leave a process running. */
export class Reporter {
  /** What the listener threw. It hears nothing more after that. */
  failure: { readonly error: unknown } | undefined;
  readonly #listener: SessionListener | undefined;
  readonly #secrets: Secrets;
  readonly #onFailure: () => void;

  constructor(listener: SessionListener | undefined, secrets: Secrets, onFailure: () => void) {
    this.#listener = listener;
    this.#secrets = secrets;
    this.#onFailure = onFailure;
  }

  /** Gives a promise only if the listener did, since waiting after every line would be slow. */
  emit(event: SessionEvent): Promise<unknown> | undefined {
    if (this.failure) return undefined;
    try {
      const result = this.#listener?.(event) as PromiseLike<unknown> | undefined;
      if (typeof result?.then === "function") return Promise.resolve(result).catch(this.#fail);
    } catch (error) {
      this.#fail(error);
    }
    return undefined;
  }

  readonly notice = (text: string): void => {
    void this.emit({ type: "notice", text: this.#secrets.hide(text) });
  };

  /** A label as it may be shown: a parameter's value can be a secret too. */
  shown(label: ActionLabel): ActionLabel {
    const secrets = this.#secrets;
    if (secrets.longest === 0) return label;
    if (label.kind !== "task") {
      const step = label.step && secrets.hide(label.step);
      return { kind: label.kind, environment: secrets.hide(label.environment), step };
    }
    const values = Object.entries(label.parameters).map(([name, text]) => [
      name,
      secrets.hide(text),
    ]);
    return { kind: "task", step: secrets.hide(label.step), parameters: Object.fromEntries(values) };
  }

  readonly #fail = (error: unknown): void => {
    this.failure ??= { error };
    this.#onFailure();
  };
}
