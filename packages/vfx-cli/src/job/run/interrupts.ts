/** npm passes Ctrl+C on to a command that the terminal has already sent it to. */
const ECHO_MS = process.env.npm_lifecycle_script?.includes("vfx") ? 250 : 0;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"] as const;

export interface InterruptHandlers {
  cancel(): void;
  kill(): void;
}

/**
 * The first signal cancels, and Ctrl+C after it kills. A repeated SIGTERM does not, since `timeout`
 * and schedulers send one to the process and another to its group.
 */
export function onInterrupts({ cancel, kill }: InterruptHandlers): void {
  let firstAt: number | undefined;
  const hear = (signal: NodeJS.Signals): void => {
    const isFromKeyboard = signal === "SIGINT" || signal === "SIGBREAK";
    if (firstAt === undefined) {
      firstAt = performance.now();
      cancel();
    } else if (isFromKeyboard && performance.now() - firstAt >= ECHO_MS) {
      kill();
    }
  };
  for (const signal of SIGNALS) process.on(signal, hear);
  // An action has a session of its own, so Ctrl+\ would otherwise leave it running.
  if (process.platform !== "win32") process.on("SIGQUIT", kill);
}
