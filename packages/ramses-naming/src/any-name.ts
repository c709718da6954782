import { sameName } from "./blocks.js";
import { type FileName, parseFileName } from "./file-name.js";
import { parseFolderName } from "./folders.js";
import { type MasterMedia, parseMasterMedia } from "./master-media.js";
import type { Scheme } from "./patterns.js";
import type { Problem } from "./problem.js";
import { type PublishName, parsePublishName } from "./publish-name.js";

/** The last part of a path, in `name`, with the kind of name that it is, or why it is of none. */
export type ParsedPath = { readonly name: string } & (
  | { readonly ok: true; readonly kind: "file" | "folder"; readonly value: FileName }
  | { readonly ok: true; readonly kind: "master-media"; readonly value: MasterMedia }
  | { readonly ok: true; readonly kind: "publish"; readonly value: PublishName }
  | { readonly ok: false; readonly error: Problem }
);

/** A second block that is no type, then a resolution. */
const MEANT_AS_MEDIA = /^[^_]*_(?![ASG]_)[^_]*_\d+x/i;

export function parsePath(scheme: Scheme, path: string): ParsedPath {
  const parts = String(path ?? "")
    .split(/[/\\]/)
    .filter(Boolean);
  const name = parts.at(-1) ?? "";

  const file = parseFileName(scheme, name);
  if (file.ok) {
    const kind = parseFolderName(scheme, name).ok ? "folder" : "file";
    return { name, ok: true, kind, value: file.value };
  }
  const media = parseMasterMedia(scheme, name);
  if (media.ok) return { name, ok: true, kind: "master-media", value: media.value };

  // Only its place tells a publish from any other text that ends in a number.
  if (sameName(parts.at(-2) ?? "", "_published") && !name.includes(".")) {
    const publish = parsePublishName(scheme, name);
    return publish.ok
      ? { name, ok: true, kind: "publish", value: publish.value }
      : { name, ...publish };
  }
  return MEANT_AS_MEDIA.test(name) ? { name, ...media } : { name, ...file };
}
