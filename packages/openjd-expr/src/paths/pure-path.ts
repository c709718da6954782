import { unitAt } from "../text/code-points.js";
import { lastOffsetOf, splitInto } from "../text/search.js";
import type { PathSyntax } from "./path-syntax.js";

const DOT = 0x2e;
const SLASH = 0x2f;
const COLON = 0x3a;
const BACKSLASH = 0x5c;

/** The text of a path round the place of its frame number. */
export interface NumberSlot {
  readonly before: string;
  readonly width: number;
  readonly after: string;
}

/** A path in the normal form of Python 3.11's pathlib, or a URI, which has no normal form. */
export class PurePath {
  /** Where `with_number` writes, once it has been asked. */
  numberSlot: NumberSlot | undefined = undefined;
  private knownName: string | undefined = undefined;
  private knownStem: string | undefined = undefined;
  private knownSortKey: readonly string[] | undefined = undefined;

  constructor(
    readonly syntax: PathSyntax,
    readonly isUri: boolean,
    /** `C:` or `\\server\share`; for a URI, its scheme and authority. */
    readonly drive: string,
    /** The separators that follow the drive, or begin an absolute path. */
    readonly root: string,
    /** The other parts, with their separators. */
    readonly tail: string,
    readonly text: string = drive + root + tail || ".",
  ) {}

  get separator(): string {
    return this.isUri ? "/" : this.syntax.separator;
  }

  get isAbsolute(): boolean {
    return this.isUri || (this.root !== "" && (this.drive !== "" || !this.syntax.windows));
  }

  get name(): string {
    this.knownName ??= this.tail.slice(lastOffsetOf(this.tail, this.separator) + 1);
    return this.knownName;
  }

  get stem(): string {
    const { name } = this;
    if (this.knownStem === undefined) {
      const dot = lastOffsetOf(name, ".");
      this.knownStem = dot > 0 && dot < name.length - 1 ? name.slice(0, dot) : name;
    }
    return this.knownStem;
  }

  get suffix(): string {
    return this.name.slice(this.stem.length);
  }

  get suffixes(): string[] {
    const { name } = this;
    const suffixes: string[] = [];
    if (name === "" || unitAt(name, name.length - 1) === DOT) return suffixes;
    // The dots that a name starts with begin no suffix.
    let start = 0;
    while (unitAt(name, start) === DOT) start++;
    for (let dot = name.indexOf(".", start); dot >= 0; ) {
      const next = name.indexOf(".", dot + 1);
      suffixes.push(name.slice(dot, next < 0 ? name.length : next));
      dot = next;
    }
    return suffixes;
  }

  get parent(): PurePath {
    const end = this.tail.length - this.name.length - 1;
    if (end < 0 && this.isUri) return new PurePath(this.syntax, true, this.drive, "", "");
    return this.withTail(this.tail.slice(0, Math.max(end, 0)));
  }

  get parts(): string[] {
    const anchor = this.isUri ? this.drive : this.drive + this.root;
    const parts = anchor ? [anchor] : [];
    return this.tail ? splitInto(parts, this.tail, this.separator) : parts;
  }

  /** What paths are compared by: their parts, without case on Windows. */
  get sortKey(): readonly string[] {
    if (this.isUri) this.knownSortKey ??= [this.drive + this.root, ...this.parts.slice(1)];
    this.knownSortKey ??= this.parts.map((part) => this.fold(part));
    return this.knownSortKey;
  }

  withName(name: string): PurePath {
    return this.withTail(this.tail.slice(0, this.tail.length - this.name.length) + name);
  }

  /** Joining a single name is common, and needs no parsing. */
  joinText(child: string): PurePath {
    const { syntax, isUri, drive, root, tail, text } = this;
    const isSimple = !isUri && tail !== "" && child !== "" && child !== "." && isOneName(child);
    if (!isSimple) return this.join(parsePath(child, syntax));
    const added = syntax.separator + child;
    return new PurePath(syntax, false, drive, root, tail + added, text + added);
  }

  join(child: PurePath): PurePath {
    const { syntax, isUri, drive } = this;
    if (child.isAbsolute) return child;
    if (child.drive && (isUri || this.fold(child.drive) !== this.fold(drive))) return child;
    const added = isUri && syntax.windows ? child.tail.replaceAll("\\", "/") : child.tail;
    if (child.root) return new PurePath(syntax, isUri, drive, this.separator, added);
    if (added === "") return this;
    const open = this.tail === "" || (isUri && this.name === "");
    const tail = open ? this.tail + added : this.tail + this.separator + added;
    return new PurePath(syntax, isUri, drive, isUri ? "/" : this.root, tail);
  }

  /** The way down from `base` to this path, or undefined if it is not under `base`. */
  relativeTo(base: PurePath): PurePath | undefined {
    if (this.isUri !== base.isUri) return undefined;
    const rest = this.isUri ? textAfter(this.text, base.text) : this.partsAfter(base);
    if (rest === undefined) return undefined;
    return new PurePath(
      this.syntax,
      false,
      "",
      "",
      this.isUri ? normalTail(rest, this.syntax) : rest,
    );
  }

  private partsAfter(base: PurePath): string | undefined {
    const hasSameAnchor =
      this.root === base.root && this.fold(this.drive) === this.fold(base.drive);
    if (!hasSameAnchor) return undefined;
    if (!this.syntax.windows) return textAfter(this.tail, base.tail);
    const { sortKey } = this;
    if (!base.sortKey.every((part, index) => part === sortKey[index])) return undefined;
    return this.parts.slice(base.sortKey.length).join(this.separator);
  }

  private withTail(tail: string): PurePath {
    return new PurePath(this.syntax, this.isUri, this.drive, this.root, tail);
  }

  private fold(text: string): string {
    return this.syntax.windows ? text.toLowerCase() : text;
  }
}

/** What follows `base` and a slash, if the text starts with the whole of `base`. */
function textAfter(text: string, base: string): string | undefined {
  const { length } = base;
  if (length === 0) return text;
  if (length > text.length || text.slice(0, length) !== base) return undefined;
  if (length === text.length || unitAt(base, length - 1) === SLASH) return text.slice(length);
  return unitAt(text, length) === SLASH ? text.slice(length + 1) : undefined;
}

/** Drops empty and `.` parts. */
function normalTail(text: string, { windows, separator }: PathSyntax): string {
  if (!windows && !/(?:^|\/)\.?(?:\/|$)/.test(text)) return text;
  const parts = text.split(windows ? /[\\/]/ : "/");
  return parts.filter((part) => part !== "" && part !== ".").join(separator);
}

// A server and share, which always have a root; or a letter or nothing. Each may follow `\\?\`.
const WINDOWS_SHARE = /^(?:\\\\\?\\(?:UNC\\|\\\\)|\\\\(?!\?\\))[^\\]+\\(?!\\)[^\\]*/;
const WINDOWS_DRIVE = /^\\\\\?\\UNC(?=\\)|^(?:\\\\\?\\)?(?:[A-Za-z]:)?/;

function parseWindowsPath(text: string, syntax: PathSyntax): PurePath {
  const share = WINDOWS_SHARE.exec(text)?.[0];
  const drive = share ?? (WINDOWS_DRIVE.exec(text)?.[0] as string);
  const root = share || text[drive.length] === "\\" ? "\\" : "";
  const tail = normalTail(text.slice(drive.length), syntax);
  return new PurePath(syntax, false, share?.replace("?\\\\\\", "?\\\\") ?? drive, root, tail);
}

function isOneName(text: string): boolean {
  const { length } = text;
  for (let at = 0; at < length; at++) {
    const unit = unitAt(text, at);
    if (unit === SLASH || unit === BACKSLASH || unit === COLON) return false;
  }
  return true;
}

export function parsePath(text: string, syntax: PathSyntax): PurePath {
  if (isOneName(text)) return new PurePath(syntax, false, "", "", text === "." ? "" : text);
  const isRooted = unitAt(text, 0) === SLASH;
  const authority = isRooted ? undefined : syntax.uriRoot.exec(text)?.[0];
  if (authority !== undefined) {
    const root = text.length > authority.length ? "/" : "";
    return new PurePath(syntax, true, authority, root, text.slice(authority.length + 1), text);
  }
  if (syntax.windows) return parseWindowsPath(text.replaceAll("/", "\\"), syntax);
  const root = isRooted ? posixRoot(text) : "";
  const written = text.slice(root.length);
  const tail = normalTail(written, syntax);
  // Most paths are normal as they are written, and need not be put together again.
  return new PurePath(syntax, false, "", root, tail, tail === written ? text : undefined);
}

/** POSIX gives exactly two leading slashes a meaning of their own. */
const posixRoot = (text: string): string => (text[1] === "/" && text[2] !== "/" ? "//" : "/");
