// A Slurm cluster of one node. It lives in a temporary folder and listens on loopback only.
import { spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { lookup } from "node:dns/promises";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { hostname, tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const PATH = `${process.env.PATH}:/usr/sbin`;

const isInstalled = ["munged", "slurmctld", "slurmd", "sbatch"].every((program) =>
  PATH.split(":").some((folder) => existsSync(join(folder, program))),
);
// Slurm's daemons listen either everywhere or at the address of this machine's own name.
const { address } = await lookup(hostname(), 4).catch(() => ({ address: "" }));

export const hasSlurm = isInstalled && address.startsWith("127.");
if (!hasSlurm) {
  console.warn("Skipped: this needs Slurm and munge, and a host name that resolves to loopback.");
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, address));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

const configuration = (folder, [controllerPort, nodePort]) => `
ClusterName=test
SlurmctldHost=localhost(${address})
SlurmctldPort=${controllerPort}
SlurmdPort=${nodePort}
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=${userInfo().username}
SlurmdUser=${userInfo().username}
AuthInfo=socket=${folder}/munge.socket
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
SlurmctldLogFile=${folder}/slurmctld.log
SlurmdLogFile=${folder}/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SlurmdParameters=config_overrides
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
NodeName=node NodeHostname=localhost NodeAddr=${address} CPUs=4
PartitionName=all Nodes=node Default=YES State=UP
`;

/** Gives the variables that lead Slurm's commands to the cluster, and functions to use and stop it. */
export async function startSlurm() {
  const folder = mkdtempSync(join(tmpdir(), "slurm-"));
  chmodSync(folder, 0o755);
  const at = (name) => join(folder, name);
  const env = { PATH, SLURM_CONF: at("slurm.conf") };
  const daemons = [];
  const ask = (program, ...args) =>
    spawnSync(program, args, { env, encoding: "utf8" }).stdout.trim();

  function start(program, ...args) {
    const child = spawn(program, args, { env, cwd: folder, stdio: "ignore" });
    daemons.unshift({ child, exited: once(child, "exit") });
  }

  async function until(what, isSo) {
    for (const deadline = Date.now() + 180_000; !isSo(); await sleep(250)) {
      if (Date.now() < deadline && daemons.every(({ child }) => child.exitCode === null)) continue;
      const logs = ["munged.log", "slurmctld.log", "slurmd.log"].map(at).filter(existsSync);
      throw new Error(
        `Gave up waiting for ${what}.\n${logs.map((log) => readFileSync(log)).join("")}`,
      );
    }
  }

  async function stop() {
    for (const { child, exited } of daemons) {
      child.kill();
      await exited;
    }
    rmSync(folder, { recursive: true });
  }

  try {
    for (const name of ["state", "spool"]) mkdirSync(at(name));
    writeFileSync(at("munge.key"), randomBytes(128), { mode: 0o600 });
    writeFileSync(env.SLURM_CONF, configuration(folder, await freePorts(2)));
    const files = {
      socket: "munge.socket",
      "key-file": "munge.key",
      "pid-file": "munged.pid",
      "seed-file": "munged.seed",
      "log-file": "munged.log",
    };
    start(
      "munged",
      "--foreground",
      "--force",
      ...Object.entries(files).map(([flag, name]) => `--${flag}=${at(name)}`),
    );
    await until("munge", () => existsSync(at("munge.socket")));
    start("slurmctld", "-D");
    start("slurmd", "-D", "-N", "node");
    await until("the node", () => ask("sinfo", "--noheader", "--format=%T") === "idle");
  } catch (error) {
    await stop();
    throw error;
  }
  return { env, ask, until, stop };
}
