// Runs the reference implementations that setup.sh installs. An absent one gives undefined.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export function peerProgram(path) {
  const program = join(process.env.BENCH_PEERS ?? join(tmpdir(), "vfx-bench-peers"), path);
  return existsSync(program) ? program : undefined;
}

function ask(path, args, input) {
  const program = peerProgram(path);
  return program && JSON.parse(execFileSync(program, args, { input, maxBuffer: 1e9 }));
}

export const inRust = (source, symbols) =>
  ask("bin/time-expressions", [source, JSON.stringify(symbols)]);

export const inPython = (name, input) =>
  ask(
    "libraries/bin/python",
    [fileURLToPath(new URL("timed.py", import.meta.url)), name],
    JSON.stringify(input),
  );
