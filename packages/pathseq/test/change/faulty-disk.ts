// Stands between the library and node:fs, to act as disks and accidents that a test cannot make.
import { basename, dirname, join, resolve } from "node:path";

const HEALTHY = {
  /** How many operations there have been. */
  count: 0,
  /** Called with the name and the number of each operation. It may give an error code. */
  before: (_name, _number) => undefined,
  /** Each folder is a device of its own. */
  splitsDevices: false,
  /** Names are found whatever their case, and keep the case that they were given. */
  ignoresCase: false,
  /** A rename that changes only the case does nothing. */
  keepsCase: false,
};

export const disk = { ...HEALTHY };
export const resetDisk = (traits = {}) => Object.assign(disk, HEALTHY, traits);

const errorOf = (code) => Object.assign(new Error(code), { code });

export function faulty(fs) {
  function spelled(path) {
    if (!disk.ignoresCase || typeof path !== "string" || !fs.existsSync(dirname(path))) return path;
    const isSame = (name) => name.toLowerCase() === basename(path).toLowerCase();
    const name = fs.readdirSync(dirname(path)).find(isSame);
    return name ? join(dirname(path), name) : path;
  }
  const special = {
    renameSync(from, to) {
      if (disk.splitsDevices && resolve(dirname(from)) !== resolve(dirname(to)))
        throw errorOf("EXDEV");
      if (disk.keepsCase && spelled(to) === spelled(from)) return;
      if (spelled(to) !== spelled(from)) fs.rmSync(spelled(to), { force: true });
      fs.renameSync(spelled(from), to);
    },
    copyFileSync: (from, to, mode) => fs.copyFileSync(spelled(from), spelled(to), mode),
    // Flushing proves nothing here, and is slow.
    fsyncSync() {},
  };
  // A write that fails has mostly written something.
  const halfDone = {
    copyFileSync: (_from, to) => fs.writeFileSync(to, "h"),
    writeFileSync: (file, text) => fs.writeFileSync(file, text.slice(0, 30)),
  };
  const wrapped = Object.keys(fs)
    .filter((name) => name.endsWith("Sync") && name !== "closeSync")
    .map((name) => {
      const operation = (...args) => {
        const code = disk.before(name, disk.count++);
        if (!code)
          return special[name]
            ? special[name](...args)
            : fs[name](spelled(args[0]), ...args.slice(1));
        if (code !== "DEAD") halfDone[name]?.(...args);
        throw errorOf(code);
      };
      return [name, Object.assign(operation, fs[name])];
    });
  return { ...fs, ...Object.fromEntries(wrapped) };
}
