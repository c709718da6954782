import { win32 } from "node:path";

const DEVICE = /^(?:CON|PRN|AUX|NUL|(?:COM|LPT)[1-9¹²³]) *(?:\.|$)/i;

/**
 * Why Windows cannot have a file at this path, if it cannot. Node would often write it anyway: to a
 * hidden stream after a colon, or under a name that no other program can open.
 */
export function windowsNameProblem(path: string): string | undefined {
  for (const name of path.slice(win32.parse(path).root.length).split(/[\\/]/)) {
    const [character] = /[<>:"|?*]|[^ -\u{10ffff}]/u.exec(name) ?? [];
    if (character === '"') {
      return 'a name cannot hold ". A backslash before a closing quote escapes it, so end a quoted folder with /';
    }
    if (character) return `a name cannot hold ${character}`;
    if (DEVICE.test(name)) return `${name} is the name of a device`;
    if (/[. ]$/.test(name) && !/^\.\.?$/.test(name)) return "a name cannot end in a dot or a space";
  }
  return undefined;
}
