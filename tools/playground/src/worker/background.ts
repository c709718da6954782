// The page's side of a worker.
import workerUrl from "./main.ts?worker&url";
import type { Reply, Request, Services } from "./services.js";

/** How long an answer that is no longer wanted may hold up the next, before its worker is ended. */
const PATIENCE_MS = 500;

interface PolicyFactory {
  createPolicy(
    name: string,
    rules: { createScriptURL(): string },
  ): { createScriptURL(url: string): string };
}

/** The page's one Trusted Types policy, which gives this address whatever it is asked for. */
const policy = (window as { trustedTypes?: PolicyFactory }).trustedTypes?.createPolicy("worker", {
  createScriptURL: () => workerUrl,
});

interface Question {
  readonly request: Request;
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: Error) => void;
}

/** A worker for questions of which only the latest matters, as while someone types. */
export class Background {
  #worker: Worker | undefined;
  #running: Question | undefined;
  #waiting: Question | undefined;
  #timer: number | undefined;

  /** Gives undefined if a later question has taken this one's place. */
  ask<Name extends keyof Services>(
    name: Name,
    ...args: Parameters<Services[Name]>
  ): Promise<ReturnType<Services[Name]> | undefined> {
    this.#running?.resolve(undefined);
    this.#waiting?.resolve(undefined);
    const answer = new Promise((resolve, reject) => {
      this.#waiting = { request: { name, args }, resolve, reject };
    });
    if (this.#running) this.#timer ??= window.setTimeout(() => this.#restart(), PATIENCE_MS);
    else this.#next();
    return answer as Promise<ReturnType<Services[Name]> | undefined>;
  }

  #next(): void {
    window.clearTimeout(this.#timer);
    this.#timer = undefined;
    [this.#running, this.#waiting] = [this.#waiting, undefined];
    if (!this.#running) return;
    this.#worker ??= this.#start();
    this.#worker.postMessage(this.#running.request);
  }

  #restart(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#next();
  }

  #start(): Worker {
    const worker = new Worker(policy?.createScriptURL("") ?? workerUrl);
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.#worker) return;
      if ("failure" in data) this.#running?.reject(new Error(data.failure));
      else this.#running?.resolve(data.result);
      this.#next();
    });
    worker.addEventListener("error", ({ message }) => {
      if (worker !== this.#worker) return;
      this.#running?.reject(new Error(message || "The page's worker could not be loaded."));
      this.#restart();
    });
    return worker;
  }
}
