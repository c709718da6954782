import { folderWith, vfx } from "./run-vfx.js";

/** Runs `vfx ramses` with arguments that hold no space. */
export const ramses = (line, options = {}) => vfx(["ramses", ...line.split(" ")], options);

/** What a run printed with `--json`. */
export const records = ({ stdout }) =>
  stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** A temporary folder of empty files. */
export const treeOf = (paths) => folderWith(Object.fromEntries(paths.map((path) => [path, ""])));
