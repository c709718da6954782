import { PUBLISHED } from "../common/dialect.js";
import { invalidArgument, quoted, requireText } from "../common/errors.js";
import { INSPECT } from "../common/printing.js";
import { unitAt } from "../text/code-points.js";
import { type HostPathFormat, PathFormat, pathSyntax, URI_ROOT } from "./path-syntax.js";

/** A rule as a path mapping rules file has it. */
export interface PathMappingRuleDict {
  /** `POSIX`, `WINDOWS` or `URI`. */
  readonly source_path_format: string;
  /** The absolute path or URI to replace. */
  readonly source_path: string;
  /** What to put in its place. */
  readonly destination_path: string;
}

/** A rule's fields, as the constructor takes them. */
export interface PathMappingRuleFields {
  /** How the source path is written. */
  readonly sourcePathFormat: PathFormat;
  /** The absolute path or URI to replace. */
  readonly sourcePath: string;
  /** What to put in its place. */
  readonly destinationPath: string;
}

/** A rule, or plain data for one in either spelling. */
export type PathMappingRuleInput = PathMappingRule | PathMappingRuleFields | PathMappingRuleDict;

const FIELDS = ["source_path_format", "source_path", "destination_path"];

/** An absolute path in the form in which rules compare it. */
interface Location {
  readonly anchor: string;
  readonly parts: readonly string[];
  readonly keys: readonly string[];
  readonly endsInSeparator: boolean;
}

/** Filled in as each unit is first met, since changing one character's case is slow. */
let upperUnits: Uint16Array | undefined;

function upperUnitOf(unit: number): number {
  const character = String.fromCharCode(unit);
  const upper = character.toUpperCase();
  return upper.length === 1 && upper.toLowerCase() === character ? upper.charCodeAt(0) : unit;
}

/** Windows compares names by a table that maps each UTF-16 unit to exactly one. */
function windowsUpperCase(text: string): string {
  if (!/[\x80-\uffff]/.test(text)) return text.toUpperCase();
  upperUnits ??= new Uint16Array(0x10000);
  let upper = "";
  for (let at = 0; at < text.length; at++) {
    const unit = unitAt(text, at);
    upperUnits[unit] ||= upperUnitOf(unit);
    upper += String.fromCharCode(upperUnits[unit] as number);
  }
  return upper;
}

const ANCHORS: Readonly<Record<PathFormat, RegExp>> = {
  POSIX: /^\//,
  WINDOWS: /^(?:[a-z]:(?=[\\/])|[\\/]{2}(?=[^\\/]))/i,
  URI: URI_ROOT,
};

function locate(path: string, format: PathFormat): Location | undefined {
  const anchor = ANCHORS[format].exec(path)?.[0];
  if (anchor === undefined) return undefined;
  const pieces = path.slice(anchor.length).split(format === "WINDOWS" ? /[\\/]/ : "/");
  const endsInSeparator = pieces.length > 1 && pieces.at(-1) === "";
  const anchorKey = anchor.toLowerCase().replaceAll("\\", "/");
  if (format === "URI") {
    // A URI is compared as text, so the empty part after a last slash must match too.
    const keys = pieces.slice(1);
    const parts = endsInSeparator ? keys.slice(0, -1) : keys;
    return { anchor: anchorKey, parts, keys, endsInSeparator };
  }
  const parts = pieces.filter((piece) => piece !== "" && piece !== ".");
  const keys = format === "WINDOWS" ? parts.map(windowsUpperCase) : parts;
  return { anchor: anchorKey, parts, keys, endsInSeparator };
}

/** Says that what is under one path where the job was made is under another on the worker. */
export class PathMappingRule {
  /** How the source path is written. */
  readonly sourcePathFormat: PathFormat;
  /** The absolute path or URI to replace. */
  readonly sourcePath: string;
  /** What to put in its place. */
  readonly destinationPath: string;
  /** @internal */
  readonly source: Location;

  constructor(rule: PathMappingRuleFields) {
    const { sourcePathFormat, sourcePath, destinationPath } = rule ?? {};
    requireText(sourcePath, "A rule's source path");
    requireText(destinationPath, "A rule's destination path");
    if (!Object.values(PathFormat).includes(sourcePathFormat)) {
      throw invalidArgument("A rule's source path format must be POSIX, WINDOWS or URI.");
    }
    const source = locate(sourcePath, sourcePathFormat);
    if (!source) {
      throw invalidArgument(
        `The source ${quoted(sourcePath)} must be an absolute ${sourcePathFormat} path.`,
      );
    }
    this.sourcePathFormat = sourcePathFormat;
    this.sourcePath = sourcePath;
    this.destinationPath = destinationPath;
    this.source = source;
  }

  /** A rule from plain data, or from the rule of another installed version of this package. */
  static from(rule: PathMappingRuleInput): PathMappingRule {
    if (rule instanceof PathMappingRule) return rule;
    if (typeof rule !== "object" || rule === null) {
      throw invalidArgument(
        "A path mapping rule is an object with sourcePathFormat, sourcePath and destinationPath.",
      );
    }
    const isDict = FIELDS.some((field) => field in rule);
    return isDict
      ? PathMappingRule.fromDict(rule as PathMappingRuleDict)
      : new PathMappingRule(rule as PathMappingRuleFields);
  }

  /** Reads an entry of a rules file. The format may be in any case. */
  static fromDict(rule: PathMappingRuleDict): PathMappingRule {
    const keys = Object.keys(rule ?? {});
    if (keys.length !== FIELDS.length || !FIELDS.every((field) => keys.includes(field))) {
      throw invalidArgument(`A path mapping rule has exactly the keys ${FIELDS.join(", ")}.`);
    }
    requireText(rule.source_path_format, "A rule's source path format");
    return new PathMappingRule({
      sourcePathFormat: rule.source_path_format.toUpperCase() as PathFormat,
      sourcePath: rule.source_path,
      destinationPath: rule.destination_path,
    });
  }

  /** The rule as an entry of a rules file. */
  toDict(): PathMappingRuleDict {
    return {
      source_path_format: this.sourcePathFormat,
      source_path: this.sourcePath,
      destination_path: this.destinationPath,
    };
  }

  /** Whether the rule matches, and the path on a worker of the given format, mapped or not. */
  apply(path: string, pathFormat?: HostPathFormat): [matched: boolean, path: string] {
    const mapped = applyBestRule(path, [this], pathFormat);
    return [mapped !== undefined, mapped ?? path];
  }

  /** Such as `WINDOWS Z:\show -> /mnt/show`. */
  toString(): string {
    return `${this.sourcePathFormat} ${this.sourcePath} -> ${this.destinationPath}`;
  }

  /** Its three fields, which `PathMappingRule.from` reads back. */
  toJSON(): PathMappingRuleFields {
    const { sourcePathFormat, sourcePath, destinationPath } = this;
    return { sourcePathFormat, sourcePath, destinationPath };
  }

  /** @internal */
  [INSPECT](): string {
    return `PathMappingRule(${this})`;
  }
}

export function toRules(rules: readonly PathMappingRuleInput[]): readonly PathMappingRule[] {
  if (!Array.isArray(rules)) throw invalidArgument("Path mapping rules must be an array.");
  return rules.map(PathMappingRule.from);
}

/** Applies the matching rule with the longest source, or the last of equals, if there is one. */
export function mapPath(
  path: string,
  rules: readonly PathMappingRuleInput[],
  pathFormat?: HostPathFormat,
): string {
  return applyBestRule(path, toRules(rules), pathFormat) ?? path;
}

function applyBestRule(
  path: string,
  rules: readonly PathMappingRule[],
  pathFormat: HostPathFormat | undefined,
): string | undefined {
  requireText(path, "A path");
  const host = pathSyntax(PUBLISHED, pathFormat);
  const locations: Partial<Record<PathFormat, Location | null>> = {};
  let best: PathMappingRule | undefined;
  for (const rule of rules) {
    const { source, sourcePathFormat: format } = rule;
    if (best && source.keys.length < best.source.keys.length) continue;
    if (locations[format] === undefined) locations[format] = locate(path, format) ?? null;
    const location = locations[format];
    if (location?.anchor !== source.anchor) continue;
    if (source.keys.every((key, index) => key === location.keys[index])) best = rule;
  }
  if (!best) return undefined;
  const { parts, endsInSeparator } = locations[best.sourcePathFormat] as Location;
  const rest = [...parts.slice(best.source.keys.length), ...(endsInSeparator ? [""] : [])];
  const { destinationPath: base } = best;
  const separator = URI_ROOT.test(base) ? "/" : host.separator;
  const open = rest.length === 0 || base.endsWith("/") || base.endsWith(separator);
  return base + (open ? "" : separator) + rest.join(separator);
}
