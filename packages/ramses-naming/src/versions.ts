import { BUILDING, sameName, validate } from "./blocks.js";
import { type FileFields, type FileName, formatFileName, parseFileName } from "./file-name.js";
import type { Scheme } from "./patterns.js";
import { unwrap } from "./problem.js";

const RESTORED = /\+restored-v(\d+)\+$/i;

const fieldsIfAny = (scheme: Scheme, name: string): Partial<FileName> => {
  const result = parseFileName(scheme, name);
  return result.ok ? result.value : {};
};

const rewrite = (
  scheme: Scheme,
  name: string,
  change: (fields: FileName) => Partial<FileFields>,
): string => {
  const fields = unwrap(parseFileName(scheme, name));
  return formatFileName(scheme, { ...fields, ...change(fields) });
};

const versionText = (scheme: Scheme, version?: number): string =>
  unwrap(validate(scheme, "version", String(version ?? ""), BUILDING));

export const readVersion = (scheme: Scheme, name: string): number | undefined =>
  fieldsIfAny(scheme, name).version;

export const stripVersion = (scheme: Scheme, name: string): string =>
  rewrite(scheme, name, () => ({ state: undefined, version: undefined }));

export const setVersion = (scheme: Scheme, name: string, version: number, state?: string): string =>
  rewrite(scheme, name, (old) => ({
    version: Number(versionText(scheme, version)),
    state: state ?? (old.version == null ? "V" : old.state),
  }));

export const nextVersion = (scheme: Scheme, name: string, state?: string): string =>
  setVersion(scheme, name, (readVersion(scheme, name) ?? 0) + 1, state);

export const latestVersion = (
  scheme: Scheme,
  names: Iterable<string>,
  state?: string,
): string | undefined => {
  let latest: string | undefined;
  let highest = -1;
  for (const name of Array.from(names ?? [])) {
    const { version = -1, state: own = "" } = fieldsIfAny(scheme, name);
    if (version > highest && sameName(own, state ?? own)) {
      latest = name;
      highest = version;
    }
  }
  return latest;
};

export const readRestored = (scheme: Scheme, name: string): number | undefined => {
  const mark = fieldsIfAny(scheme, name).resource?.match(RESTORED);
  return mark ? Number(mark[1]) : undefined;
};

export const markRestored = (scheme: Scheme, name: string): string =>
  rewrite(scheme, name, ({ resource = "", version }) => ({
    resource: `${resource.replace(RESTORED, "")}+restored-v${versionText(scheme, version)}+`,
    state: undefined,
    version: undefined,
  }));

export const stripRestored = (scheme: Scheme, name: string): string =>
  rewrite(scheme, name, ({ resource }) => ({
    resource: resource?.replace(RESTORED, "") || undefined,
  }));
