import { ExpressionError, quoted } from "../common/errors.js";
import { hasMethods } from "../common/other-copy.js";
import { INSPECT } from "../common/printing.js";
import { suggestName } from "../common/suggest.js";

/** The kinds of type. */
export const TypeCode = {
  NULLTYPE: "NULLTYPE",
  BOOL: "BOOL",
  INT: "INT",
  FLOAT: "FLOAT",
  STRING: "STRING",
  PATH: "PATH",
  RANGE_EXPR: "RANGE_EXPR",
  LIST: "LIST",
  ANY: "ANY",
  UNION: "UNION",
  NORETURN: "NORETURN",
  UNRESOLVED: "UNRESOLVED",
  TYPEVAR_T: "TYPEVAR_T",
  TYPEVAR_T1: "TYPEVAR_T1",
  TYPEVAR_T2: "TYPEVAR_T2",
  TYPEVAR_T3: "TYPEVAR_T3",
} as const;

/** One of the kinds of type. */
export type TypeCode = (typeof TypeCode)[keyof typeof TypeCode];

const MAX_TYPE_TEXT = 1000;

const wordFor = (code: TypeCode): string =>
  code.startsWith("TYPEVAR_") ? code.slice("TYPEVAR_".length) : code.toLowerCase();

const CODE_BY_WORD = new Map(Object.values(TypeCode).map((code) => [wordFor(code), code]));
CODE_BY_WORD.delete("union");

// Types without a union are few, so each exists once and the evaluator compares them by identity.
const interned = new Map<string, ExprType>();

/** A type of the expression language. Types are immutable and always in normal form. */
export class ExprType {
  /** The kind of type. */
  declare readonly typeCode: TypeCode;
  /** A list's element type, a union's members, or what an unresolved value will be. */
  declare readonly typeParams: readonly ExprType[];
  /** @internal */
  declare readonly text: string;
  /** @internal A small number that is unique among the types without a union. */
  declare readonly id: number;
  /** @internal `list[this]`, once it has been needed. */
  declare list: ExprType | undefined;

  /** From text such as `"list[int]"` or `"int?"`, or from a `TypeCode` and its parameters. */
  constructor(type: TypeCode | string, typeParams: readonly ExprType[] = []) {
    const isCode = typeof type === "string" && Object.hasOwn(TypeCode, type);
    // biome-ignore lint/correctness/noConstructorReturn: the normal form may be an existing type
    return isCode ? build(type as TypeCode, ownParams(typeParams)) : toType(type);
  }

  /** `bool` */
  declare static readonly BOOL: ExprType;
  /** `int` */
  declare static readonly INT: ExprType;
  /** `float` */
  declare static readonly FLOAT: ExprType;
  /** `string` */
  declare static readonly STRING: ExprType;
  /** `path` */
  declare static readonly PATH: ExprType;
  /** `range_expr` */
  declare static readonly RANGE_EXPR: ExprType;
  /** `nulltype` */
  declare static readonly NULLTYPE: ExprType;
  /** `noreturn` */
  declare static readonly NORETURN: ExprType;
  /** `any` */
  declare static readonly ANY: ExprType;
  /** `list[int]` */
  declare static readonly LIST_INT: ExprType;
  /** `list[float]` */
  declare static readonly LIST_FLOAT: ExprType;
  /** `list[string]` */
  declare static readonly LIST_STRING: ExprType;
  /** `list[path]` */
  declare static readonly LIST_PATH: ExprType;
  /** `list[bool]` */
  declare static readonly LIST_BOOL: ExprType;
  /** `list[list[int]]` */
  declare static readonly LIST_LIST_INT: ExprType;
  /** `list[nulltype]`, the type of `[]` */
  declare static readonly EMPTY_LIST: ExprType;
  /** `T` */
  declare static readonly TYPEVAR_T: ExprType;
  /** `T1` */
  declare static readonly TYPEVAR_T1: ExprType;
  /** `T2` */
  declare static readonly TYPEVAR_T2: ExprType;
  /** `T3` */
  declare static readonly TYPEVAR_T3: ExprType;

  /** Whether the two are the same type. */
  equals(other: ExprType | string): boolean {
    return this.text === toType(other).text;
  }

  /** The type's text, which the constructor reads back. */
  toString(): string {
    return this.text;
  }

  /** The same as `toString()`. */
  toJSON(): string {
    return this.text;
  }

  /** @internal */
  [INSPECT](): string {
    return `ExprType(${this.text})`;
  }
}

// Not in the class body, since making a type needs the finished class.
Object.assign(ExprType, {
  BOOL: parse("bool"),
  INT: parse("int"),
  FLOAT: parse("float"),
  STRING: parse("string"),
  PATH: parse("path"),
  RANGE_EXPR: parse("range_expr"),
  NULLTYPE: parse("nulltype"),
  NORETURN: parse("noreturn"),
  ANY: parse("any"),
  LIST_INT: parse("list[int]"),
  LIST_FLOAT: parse("list[float]"),
  LIST_STRING: parse("list[string]"),
  LIST_PATH: parse("list[path]"),
  LIST_BOOL: parse("list[bool]"),
  LIST_LIST_INT: parse("list[list[int]]"),
  EMPTY_LIST: parse("list[nulltype]"),
  TYPEVAR_T: parse("T"),
  TYPEVAR_T1: parse("T1"),
  TYPEVAR_T2: parse("T2"),
  TYPEVAR_T3: parse("T3"),
});

/** The type of another installed copy is carried over by its text. */
function isOtherCopy(type: unknown): boolean {
  return hasMethods(type, "equals") && "typeCode" in (type as object);
}

export function toType(type: ExprType | string): ExprType {
  if (type instanceof ExprType) return type;
  return parse(isOtherCopy(type) ? String(type) : type);
}

export const unionOf = (members: readonly ExprType[]): ExprType => build("UNION", members);

export function listOf(element: ExprType): ExprType {
  element.list ??= build("LIST", [element]);
  return element.list;
}

function invalid(message: string): ExpressionError {
  return new ExpressionError("invalid-type", message);
}

function create(typeCode: TypeCode, typeParams: readonly ExprType[], text: string): ExprType {
  const known = interned.get(text);
  if (known) return known;
  const id = /[|?]/.test(text) ? -1 : interned.size;
  const fields = { typeCode, typeParams: [...typeParams], text, id, list: undefined };
  const type: ExprType = Object.assign(Object.create(ExprType.prototype), fields);
  if (id >= 0) interned.set(text, type);
  return type;
}

function withoutUnresolved(type: ExprType): ExprType {
  return type.typeCode === "UNRESOLVED" ? (type.typeParams[0] as ExprType) : type;
}

function ownParams(params: readonly ExprType[]): ExprType[] {
  const isType = (param: unknown): boolean => param instanceof ExprType || isOtherCopy(param);
  if (Array.isArray(params) && params.every(isType)) return params.map(toType);
  throw invalid("A type's parameters must be an array of ExprType.");
}

function build(code: TypeCode, params: readonly ExprType[]): ExprType {
  if (code !== "UNRESOLVED" && params.some((param) => param.typeCode === "UNRESOLVED")) {
    return build("UNRESOLVED", [build(code, params.map(withoutUnresolved))]);
  }
  const [param] = params;
  if (code === "UNION") return param && params.length === 1 ? param : buildUnion(params);
  if (code === "LIST" && param && params.length === 1) return buildList(param);
  if (code === "UNRESOLVED" && params.length <= 1) {
    const inner = param ? withoutUnresolved(param) : build("ANY", []);
    return create(code, [inner], inner.typeCode === "ANY" ? "unresolved" : `unresolved[${inner}]`);
  }
  if (code === "LIST" || code === "UNRESOLVED") {
    throw invalid(`${wordFor(code)} takes one type, as in ${wordFor(code)}[int].`);
  }
  if (param) throw invalid(`${wordFor(code)} takes no type in brackets.`);
  return create(code, [], wordFor(code));
}

function listDepth(type: ExprType): number {
  return Math.max(0, ...type.typeParams.map(listDepth)) + (type.typeCode === "LIST" ? 1 : 0);
}

function buildList(element: ExprType): ExprType {
  if (listDepth(element) > 1) throw invalid("Lists nest two deep at most, as in list[list[int]].");
  if (element.typeCode === "UNION" && element.typeParams.at(-1)?.typeCode === "NULLTYPE") {
    throw invalid("A list cannot hold null. For an optional list, write list[int]?.");
  }
  return create("LIST", [element], `list[${element}]`);
}

function buildUnion(params: readonly ExprType[]): ExprType {
  const flat = params.flatMap((type) => (type.typeCode === "UNION" ? type.typeParams : [type]));
  const byText = new Map(flat.map((type) => [type.text, type]));
  if (byText.has("any")) return build("ANY", []);
  const texts = [...byText.keys()].filter((text) => text !== "noreturn" && text !== "nulltype");
  texts.sort();
  if (byText.has("nulltype")) texts.push("nulltype");
  const members = texts.map((text) => byText.get(text) as ExprType);
  if (members.length < 2) return members[0] ?? build("NORETURN", []);
  return create("UNION", members, texts[1] === "nulltype" ? `${texts[0]}?` : texts.join(" | "));
}

function parse(text: string): ExprType {
  if (typeof text !== "string" || text.length > MAX_TYPE_TEXT) {
    throw invalid(`A type is an ExprType, or text of ${MAX_TYPE_TEXT} characters at most.`);
  }
  const known = interned.get(text);
  if (known) return known;
  const tokens: string[] = text.match(/\w+|\S/g) ?? [];
  let next = 0;
  const malformed = (hint = "Write one such as int, list[string], int? or int | float."): Error =>
    invalid(`${quoted(text)} is not a type. ${hint}`);

  function take(token: string): boolean {
    const found = tokens[next] === token;
    if (found) next++;
    return found;
  }
  function union(): ExprType {
    const members: ExprType[] = [];
    do {
      members.push(take("(") ? closedBy(")") : named());
      if (take("?")) members.push(build("NULLTYPE", []));
    } while (take("|"));
    return build("UNION", members);
  }
  function closedBy(bracket: string): ExprType {
    const type = union();
    if (!take(bracket)) throw malformed();
    return type;
  }
  function named(): ExprType {
    const word = tokens[next++] ?? "";
    const code = CODE_BY_WORD.get(word);
    if (code) return build(code, take("[") ? [closedBy("]")] : []);
    const near = suggestName(word, CODE_BY_WORD.keys());
    throw malformed(near && `Did you mean ${near}?`);
  }

  const type = union();
  if (next < tokens.length) throw malformed();
  return type;
}
