// The Python tools read YAML 1.1, where some plain scalars mean something else than in 1.2.
import type { Reporter } from "../common/diagnostics.js";
import { numberText } from "../common/numbers.js";
import { quote, shorten } from "../common/wording.js";
import { putInQuotes } from "./fixes.js";
import { isString, type Node, type ScalarNode, scalarOf } from "./nodes.js";

type OlderReading = string | bigint | number | boolean | Date;

/** No number that anyone means is longer, and converting a huge one would take seconds. */
const MAX_LENGTH = 100;
const BOOLEAN = /^(?:(yes|Yes|YES|on|On|ON)|no|No|NO|off|Off|OFF)$/;
const INTEGER = /^[-+]?(?:0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*|0[0-7_]*|[1-9][\d_]*)$/;
const FLOAT = /^(?:[-+]?\d[\d_]*\.|\.\d)[\d_]*(?:[eE][-+]\d+)?$/;
const BASE_60 = /^[-+]?(?:[1-9][\d_]*(?::[0-5]?\d)+|\d[\d_]*(?::[0-5]?\d)+\.[\d_]*)$/;
const DATE =
  /^\d{4}-(?:\d\d-\d\d|\d\d?-\d\d?(?:[Tt]| +)\d\d?:\d\d:\d\d(?:\.\d*)?(?: *(?:Z|[-+]\d\d?(?::\d\d)?))?)$/;

/** What YAML 1.1 makes of a scalar, if that is not what 1.2 does. JSON has one reading only. */
function olderReading(node: Node): OlderReading | undefined {
  if (node.kind !== "scalar" || node.style !== "plain" || node.isTagged) return undefined;
  const { text, value } = node;
  if (text.length > MAX_LENGTH || !/^[-+.\dyYnNoO]/.test(text) || value === null) return undefined;
  const older = readAsOlder(text) ?? (/^[-+]?\.(?:inf|nan)$/i.test(text) ? value : text);
  return older === value || Number.isNaN(value) || node.source.isJson ? undefined : older;
}

function readAsOlder(text: string): OlderReading | undefined {
  const word = BOOLEAN.exec(text);
  if (word) return word[1] !== undefined;
  if (DATE.test(text)) return new Date(text);
  const digits = text.replace(/[_+]|^-/g, "");
  const sign = text.startsWith("-") ? -1 : 1;
  if (INTEGER.test(text)) return BigInt(sign) * BigInt(digits.replace(/^0(?=\d)/, "0o"));
  if (FLOAT.test(text)) return sign * Number(digits);
  if (!BASE_60.test(text)) return undefined;
  return sign * digits.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
}

/** Where text is wanted, both references take `08` and `1e3` for it. */
export function preferText(node: Node): Node {
  const older = olderReading(node);
  return node.kind === "scalar" && typeof older === "string" ? { ...node, value: older } : node;
}

/** Where a number is wanted, both references take `1_000` and `0b11` for one. */
export function preferNumber(node: Node): Node {
  const older = olderReading(node);
  const isUnread = isString(node) && /[_bx]/.test(node.text);
  return isUnread && typeof older === "bigint" ? { ...node, value: older } : node;
}

/** Warns of each key and value without an error that the Python tools read as something else. */
export function warnOfYamlDifferences(node: Node, reporter: Reporter): void {
  if (node.source.isJson || !reporter.wants("yaml-difference")) return;
  if (node.kind === "scalar") {
    warnOfScalar(node, reporter);
  } else if (node.kind === "list") {
    for (const item of node.items) warnOfYamlDifferences(item, reporter);
  } else {
    // Such a parameter takes `yes` for true in either reading.
    const type = scalarOf(node.entries.get("type")?.value);
    const isBoolean = typeof type === "string" && /^(?:bool|list\[bool\])$/i.test(type);
    for (const [name, { key, value }] of node.entries) {
      warnOfScalar(key, reporter);
      if (!(isBoolean && name === "default")) warnOfYamlDifferences(value, reporter);
    }
  }
}

function warnOfScalar(node: ScalarNode, reporter: Reporter): void {
  const older = olderReading(node);
  if (older === undefined || !reporter.wants("yaml-difference")) return;
  if (reporter.errors.some(({ span }) => span.start === node.start)) return;
  const number = typeof node.value === "string" ? older : node.value;
  const isNumber = typeof number === "bigint" || typeof number === "number";
  const orNumber = isNumber ? `, or ${numberText(number)} for the number` : "";
  const message = `The Python tools read YAML 1.1, where ${shorten(node.text)} is ${describe(older)}. In YAML 1.2 it is ${describe(node.value)}. Write ${quote(node.text)} for the text${orNumber}.`;
  reporter.warn("yaml-difference", message, node, putInQuotes(node));
}

function describe(value: OlderReading | null): string {
  if (typeof value === "bigint" || typeof value === "number") return `the number ${value}`;
  if (typeof value === "boolean") return `the boolean ${value}`;
  return value instanceof Date ? "a date" : "text";
}
