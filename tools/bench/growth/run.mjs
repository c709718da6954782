// @ts-check
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const VFX = fileURLToPath(new URL("../../../packages/vfx-cli/bin/vfx.js", import.meta.url));
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

/** @typedef {{ lines: number, seconds: number, cpuSeconds: number, megabytes: number }} Run */

/**
 * Runs `vfx`, and reads nothing of its output for the first `stall` milliseconds.
 * @param {string[]} args
 * @returns {Promise<Run>}
 */
export async function runVfx(args, stall = 0) {
  const start = performance.now();
  const child = spawn(process.execPath, ["--import", REPORT_USAGE, VFX, ...args]);
  const closed = once(child, "close");
  let lines = 0;
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  await sleep(stall);
  for await (const chunk of child.stdout) lines += chunk.latin1Slice().split("\n").length - 1;
  const [status] = await closed;
  if (status !== 0) throw new Error(stderr);
  const usage = JSON.parse(stderr.slice(stderr.lastIndexOf("{")));
  return {
    lines,
    seconds: (performance.now() - start) / 1000,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: Math.round((usage.maxRSS * 1024) / 1e6),
  };
}

/** @param {Run} run */
export function describeRun({ lines, seconds, cpuSeconds, megabytes }) {
  return `${lines} lines, ${seconds.toFixed(2)} s (${cpuSeconds.toFixed(2)} s of CPU), peak ${megabytes} MB`;
}
