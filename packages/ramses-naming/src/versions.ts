import { BUILDING, sameName } from "./blocks.js";
import { type FileName, formatFileName, parseFileName, VERSION_WIDTH } from "./file-name.js";
import { validate } from "./mending.js";
import type { Scheme } from "./patterns.js";
import { unwrap } from "./problem.js";

const RESTORED_MARK = /\+restored-v(\d+)\+$/i;

const fieldsOf = (scheme: Scheme, name: string): FileName => unwrap(parseFileName(scheme, name));

function fieldsIfValid(scheme: Scheme, name: string): FileName | undefined {
  const result = parseFileName(scheme, name);
  return result.ok ? result.value : undefined;
}

function checkedDigits(scheme: Scheme, version: number | undefined): string {
  return unwrap(validate(scheme, "version", String(version ?? ""), BUILDING));
}

export function readVersion(scheme: Scheme, name: string): number | undefined {
  return fieldsIfValid(scheme, name)?.version;
}

export function stripVersion(scheme: Scheme, name: string): string {
  return formatFileName(scheme, {
    ...fieldsOf(scheme, name),
    state: undefined,
    version: undefined,
  });
}

export function setVersion(scheme: Scheme, name: string, version: number, state?: string): string {
  const isFirst = readVersion(scheme, name) === undefined;
  const old = fieldsOf(
    scheme,
    isFirst && scheme.restoredFiles ? stripRestored(scheme, name) : name,
  );
  return formatFileName(scheme, {
    ...old,
    version: Number(checkedDigits(scheme, version)),
    state: state ?? (isFirst ? "V" : old.state),
  });
}

export function nextVersion(scheme: Scheme, name: string, state?: string): string {
  const restored = scheme.restoredFiles ? readRestored(scheme, name) : undefined;
  const current = readVersion(scheme, name) ?? restored ?? 0;
  return setVersion(scheme, name, current + 1, state);
}

export function latestVersion(
  scheme: Scheme,
  names: Iterable<string>,
  state?: string,
): string | undefined {
  let latest: string | undefined;
  let highest = -1;
  for (const name of Array.from(names ?? [])) {
    const fields = fieldsIfValid(scheme, name);
    if (fields?.version === undefined || fields.version <= highest) continue;
    if (state != null && !sameName(fields.state ?? "", state)) continue;
    latest = name;
    highest = fields.version;
  }
  return latest;
}

export function readRestored(scheme: Scheme, name: string): number | undefined {
  const mark = fieldsIfValid(scheme, name)?.resource?.match(RESTORED_MARK);
  return mark ? Number(mark[1]) : undefined;
}

export function markRestored(scheme: Scheme, name: string): string {
  const fields = fieldsOf(scheme, name);
  const width = scheme.restoredFiles ? VERSION_WIDTH : 1;
  const mark = `+restored-v${checkedDigits(scheme, fields.version).padStart(width, "0")}+`;
  const resource = (fields.resource ?? "").replace(RESTORED_MARK, "") + mark;
  return formatFileName(scheme, { ...fields, resource, state: undefined, version: undefined });
}

// The mark is cut from the text, and not from the field, since what is left may be short enough to
// be an ID: the working file of `TI_G_EDIT_Teaser+restored-v2+` has the item `Teaser`.
export function stripRestored(scheme: Scheme, name: string): string {
  const { resource, spans } = fieldsOf(scheme, name);
  if (!resource || !spans.resource) return name;
  const unmarked = resource.replace(RESTORED_MARK, "");
  const before = name.slice(0, spans.resource.start - "_".length);
  return before + (unmarked && `_${unmarked}`) + name.slice(spans.resource.end);
}
