import type { FileName, MasterMedia, Naming, Problem } from "@org/ramses-naming";

/** A name of whichever kind it is, or why it is of none. */
export type AnyName =
  | { readonly ok: true; readonly kind: "file" | "folder"; readonly value: FileName }
  | { readonly ok: true; readonly kind: "master-media"; readonly value: MasterMedia }
  | { readonly ok: false; readonly error: Problem };

/** A second block that is no type, then a resolution. */
const MEANT_AS_MEDIA = /^[^_]*_(?![ASG]_)[^_]*_\d+x/i;

/** The last part of a path, with either kind of slash. */
export function lastPart(path: string): string {
  return path.split(/[/\\]/).findLast(Boolean) ?? "";
}

export function parseAnyName(naming: Naming, name: string): AnyName {
  const file = naming.parseFileName(name);
  if (file.ok) return { ...file, kind: naming.parseFolderName(name).ok ? "folder" : "file" };
  const media = naming.parseMasterMedia(name);
  if (media.ok) return { ...media, kind: "master-media" };
  return MEANT_AS_MEDIA.test(name) ? media : file;
}

/** What `--json` prints for a name. */
export function nameRecord(name: string, parsed: AnyName): object {
  if (!parsed.ok) return { name, ...parsed };
  const { source: _source, spans: _spans, ...value } = parsed.value;
  return { name, ok: true, kind: parsed.kind, value };
}
