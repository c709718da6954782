import {
  ExpressionError,
  ExprType,
  ExprValue,
  evaluateExpression,
  SymbolTable,
} from "@org/openjd-expr";
import { UsageError } from "../io/exit.js";

const FLAG = /^([a-z_]\w*(?:\.[a-z_]\w*)*)(?::([^=]+))?(?:=(.*))?$/is;

/** The table that the `-s` flags describe. */
export function readSymbols(flags: readonly string[]): SymbolTable {
  const table = new SymbolTable();
  for (const flag of flags) {
    const [, name, type, text] = FLAG.exec(flag) ?? [];
    if (name === undefined || (type === undefined && text === undefined)) {
      throw new UsageError(`-s ${flag}: write NAME=VALUE, NAME:TYPE=VALUE or NAME:TYPE.`);
    }
    try {
      table.set(name, text === undefined ? ExprValue.unresolved(type) : readValue(text, type));
    } catch (error) {
      throw error instanceof ExpressionError
        ? new UsageError(`-s ${name}: ${error.message}`)
        : error;
    }
  }
  return table;
}

function readValue(text: string, typeText: string | undefined): ExprValue {
  if (typeText === undefined) return guessValue(text);
  const type = new ExprType(typeText);
  const members = type.typeCode === "UNION" ? type.typeParams : [type];
  const allows = (code: string): boolean => members.some(({ typeCode }) => typeCode === code);
  if (text === "null" && allows("NULLTYPE")) return ExprValue.null();
  if (text.startsWith("[") && allows("LIST")) return readList(text, type);
  return new ExprValue(text, type);
}

/** Text stays text unless it would print the same as another type: 010 is no int. */
function guessValue(text: string): ExprValue {
  if (/^(?:0|-?[1-9]\d*)$/.test(text)) return new ExprValue(text, "int");
  if (/^-?(?:0|[1-9]\d*)\.\d+$/.test(text)) return new ExprValue(text, "float");
  if (/^(?:true|false|null)$/.test(text)) return evaluateExpression(text);
  return /^\[.*\]$/s.test(text) ? readList(text) : new ExprValue(text);
}

// The expression language reads JSON's lists, and keeps large ints and a float's text exact.
const readList = (text: string, targetType?: ExprType): ExprValue =>
  evaluateExpression(text, { targetType, pathFormat: "POSIX" });
