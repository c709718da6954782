// The worker's entry. All that evaluates an expression runs here, so that the page never waits.
import "@org/openjd-expr/unicode-names";
import { type Reply, type Request, SERVICES } from "./services.js";

self.addEventListener("message", ({ data: { name, args } }: MessageEvent<Request>) => {
  try {
    self.postMessage({ result: Reflect.apply(SERVICES[name], undefined, args) } satisfies Reply);
  } catch (error) {
    self.postMessage({ failure: String(error) } satisfies Reply);
  }
});
