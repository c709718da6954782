// A caller may spell a file otherwise than the disk does: in another case, or with the replacement
// character that a shell's argument has for a byte that is not UTF-8.
import { asArgument, REPLACEMENT, readNames } from "./bytes.js";
import { examine } from "./examine.js";
import { prefixOf } from "./folder.js";

/** The form in which two spellings of one name are equal. */
export type Fold = (text: string) => string;

export function foldFor(ignoreCase: boolean | undefined): Fold {
  return ignoreCase ? (text) => asArgument(text).toLowerCase() : asArgument;
}

/** The path as the disk spells it. One that is there as given, or that fits nothing, stays as it is. */
export async function spelledOnDisk(
  path: string,
  ignoreCase: boolean | undefined,
): Promise<string> {
  if (!path || (!ignoreCase && !path.includes(REPLACEMENT)) || (await examine(path))) return path;
  const endsWithSlash = prefixOf(path) === path;
  const bare = endsWithSlash ? path.slice(0, -1) : path;
  const prefix = prefixOf(bare);
  const folder = await spelledOnDisk(prefix, ignoreCase);
  const fold = foldFor(ignoreCase);
  const name = bare.slice(prefix.length);
  const names = await readNames(folder || ".").catch((): string[] => []);
  const fits = names.includes(name) ? [name] : names.filter((each) => fold(each) === fold(name));
  return fits.length === 1 ? folder + fits[0] + path.slice(bare.length) : path;
}

/** With case ignored, a sequence spells all its files alike. This gives each its own spelling back. */
export function respeller(
  prefix: string,
  names: readonly string[],
  ignoreCase: boolean | undefined,
): Fold {
  if (!ignoreCase) return (path) => path;
  const exact = new Set(names);
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), name]));
  return (path) => {
    const name = path.slice(prefix.length);
    return exact.has(name) ? path : prefix + (byLowerCase.get(name.toLowerCase()) ?? name);
  };
}
