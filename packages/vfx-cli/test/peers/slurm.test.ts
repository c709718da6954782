import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { bin, folderWith } from "../run-vfx.js";
import { hasSlurm, startSlurm } from "./slurm-cluster.js";

const submitter = fileURLToPath(new URL("../../../../examples/slurm/submit.mjs", import.meta.url));

// Join is written first, and one frame is slow, so that only the dependency can put it last.
const TEMPLATE = `
specificationVersion: jobtemplate-2023-09
name: Shots
parameterDefinitions:
  - { name: Log, type: PATH }
  - { name: Broken, type: INT, default: 0 }
steps:
  - name: Join
    dependencies: [{ dependsOn: Render frames }]
    script: { actions: { onRun: { command: sh, args: [-c, 'echo join >>"$0"', "{{Param.Log}}"] } } }
  - name: Render frames
    parameterSpace: { taskParameterDefinitions: [{ name: F, type: INT, range: 1-7 }] }
    script:
      actions:
        onRun:
          command: sh
          args:
            - -c
            - 'test $1 = 7 && sleep 2; test $1 != $2 && echo "frame $1 share $SLURM_ARRAY_TASK_ID" >>"$0"'
            - "{{Param.Log}}"
            - "{{Task.Param.F}}"
            - "{{Param.Broken}}"
`;

describe.runIf(hasSlurm)("examples/slurm on a real cluster", () => {
  let slurm: Awaited<ReturnType<typeof startSlurm>>;
  beforeAll(async () => {
    slurm = await startSlurm();
    return slurm.stop;
  });

  async function submit(...args) {
    const vfx = `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n`;
    const cwd = folderWith({ "job.yaml": TEMPLATE, "bin/vfx": vfx });
    chmodSync(join(cwd, "bin/vfx"), 0o755);
    const env = { ...slurm.env, PATH: `${cwd}/bin:${slurm.env.PATH}` };
    const options = { cwd, env, encoding: "utf8" } as const;
    const result = spawnSync(process.execPath, [submitter, "3", "job.yaml", ...args], options);
    await slurm.until("the queue to empty", () => slurm.ask("squeue", "--noheader") === "");
    const log = join(cwd, "the log");
    const ids = result.stdout.match(/^\d+/gm) ?? [];
    return {
      ...result,
      log: existsSync(log) ? readFileSync(log, "utf8").trimEnd().split("\n") : [],
      states: ids.map((id) =>
        slurm.ask("squeue", "-h", "-t", "all", "-j", id, "-o", "%T").split("\n").sort(),
      ),
    };
  }

  test("each task runs once, and a step waits for all shares of the one before", async () => {
    const { status, stdout, stderr, log, states } = await submit(
      "-p",
      "Log=the log",
      "--",
      "--time=5",
    );
    expect(stderr).toBe("");
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/^\d+\tRender frames\n\d+\tJoin\n$/),
    ]);
    expect(log.pop()).toBe("join");
    expect(log.sort()).toEqual(
      [1, 2, 3, 1, 2, 3, 1].map((share, at) => `frame ${at + 1} share ${share}`),
    );
    expect(states).toEqual([["COMPLETED", "COMPLETED", "COMPLETED"], ["COMPLETED"]]);
  });

  test("a failed share cancels the step that depends on it", async () => {
    const { log, states } = await submit("-p", "Log=the log", "-p", "Broken=5");
    expect(log).toHaveLength(6);
    expect(states).toEqual([["COMPLETED", "COMPLETED", "FAILED"], ["CANCELLED"]]);
  });

  test("a job that lacks a value is not submitted", async () => {
    expect(await submit()).toMatchObject({
      status: 1,
      states: [],
      stderr: expect.stringContaining("Log"),
    });
  });
});
