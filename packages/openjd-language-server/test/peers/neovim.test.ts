import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { BIN, folderWith, TEMPLATE, VALUES } from "../client.js";

const version = /NVIM v(\d+)\.(\d+)/.exec(spawnSync("nvim", ["--version"]).stdout);
const hasNeovim = version !== null;
if (!hasNeovim) process.stderr.write("Skipping the Neovim test: put nvim on PATH.\n");

/** The manual's own lines for this Neovim, made to start the program that was just built. */
function configuration() {
  const page = readFileSync(new URL("../../../../docs/editors.md", import.meta.url), "utf8");
  const [forNew, forOld] = [...page.matchAll(/```lua\r?\n(.*?)```/gs)].map((match) => match[1]);
  const lines = version[1] > 0 || version[2] >= 11 ? forNew : forOld;
  return lines.replace('"openjd-language-server"', `[[${process.execPath}]], [[${BIN}]]`);
}

test.skipIf(!hasNeovim)(
  "in Neovim, a misspelt parameter is marked, its fix applies, and a rename changes every use",
  () => {
    const { folder } = folderWith({
      "init.lua": configuration(),
      "template.yaml": TEMPLATE.replace("Param.Shot.upper", "Param.Shto.upper"),
      "parameter_values.yaml": VALUES,
    });
    const script = fileURLToPath(new URL("neovim.lua", import.meta.url));
    const homes = ["CONFIG", "DATA", "STATE", "CACHE"].map((it) => [`XDG_${it}_HOME`, folder]);
    const { stdout, stderr } = spawnSync(
      "nvim",
      ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-c", `lua dofile([[${script}]])`],
      {
        cwd: folder,
        env: { ...process.env, ...Object.fromEntries(homes) },
        encoding: "utf8",
        timeout: 300_000,
      },
    );
    expect(JSON.parse(stdout || "null"), stderr).toEqual({
      marked: ["Param.Shto"],
      definition: expect.stringContaining("{ name: Take, type: STRING"),
    });
    const read = (name) => readFileSync(join(folder, name), "utf8");
    expect(read("fixed.txt")).toBe(TEMPLATE);
    expect(read("template.yaml")).toBe(TEMPLATE.replaceAll("Shot", "Take"));
    expect(read("parameter_values.yaml")).toBe(VALUES.replace("Shot", "Take"));
  },
);
