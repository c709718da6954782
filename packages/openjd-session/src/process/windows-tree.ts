import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import type { ProcessTree } from "./process-tree.js";

const HIDDEN = { stdio: "ignore", windowsHide: true } as const;

const systemProgram = (path: string): string =>
  join(process.env.SystemRoot ?? "C:\\Windows", "System32", path);

/** Node cannot send CTRL_BREAK_EVENT, so PowerShell joins the action's console and sends it. */
const sendBreak = (id: number): string => `
$kernel = Add-Type -Name Kernel -Namespace OpenJD -PassThru -MemberDefinition '
  [DllImport("kernel32.dll")] public static extern bool FreeConsole();
  [DllImport("kernel32.dll")] public static extern bool AttachConsole(uint id);
  [DllImport("kernel32.dll")] public static extern bool GenerateConsoleCtrlEvent(uint kind, uint group);'
[void]$kernel::FreeConsole()
if ($kernel::AttachConsole(${id})) { [void]$kernel::GenerateConsoleCtrlEvent(1, 0) }`;

/** Windows finds a tree only from its root, so nothing can be done once that has exited. */
export class WindowsTree implements ProcessTree {
  readonly #child: ChildProcess;

  constructor(child: ChildProcess) {
    this.#child = child;
  }

  notify(): void {
    const script = Buffer.from(sendBreak(this.#child.pid as number), "utf16le").toString("base64");
    const powershell = systemProgram("WindowsPowerShell\\v1.0\\powershell.exe");
    // If this fails, the action still has cancel_info.json, and is killed at the deadline.
    spawn(powershell, ["-NoProfile", "-NonInteractive", "-EncodedCommand", script], HIDDEN)
      .on("error", () => {})
      .unref();
  }

  /** The event has already reached every process on the console. */
  notifyRest(): void {}

  kill(): boolean {
    const { pid, exitCode, signalCode } = this.#child;
    if (exitCode !== null || signalCode !== null) return false;
    spawnSync(systemProgram("taskkill.exe"), ["/pid", String(pid), "/t", "/f"], HIDDEN);
    this.#child.kill("SIGKILL");
    return true;
  }

  remember(): boolean {
    return false;
  }
}
