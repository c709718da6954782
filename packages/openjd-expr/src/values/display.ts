import type { Budget } from "../common/budget.js";
import { Float } from "../numbers/float.js";
import { TextBuilder } from "../text/building.js";
import { type Known, List, Path } from "./value.js";

/** A value as text: what `string()` gives. */
export function display(budget: Budget, value: Known): string {
  if (typeof value === "string") return value;
  if (typeof value !== "object") return `${value}`;
  if (value instanceof Path) return value.text;
  if (value instanceof List) {
    const json = new TextBuilder(budget);
    writeJson(budget, json, value);
    return json.toString();
  }
  if (value instanceof Float) budget.exert(16);
  return value === null ? "null" : value.toString();
}

/** Escaping makes text up to six times as long, so it is done a block at a time. */
const BLOCK = 1 << 16;

function writeJson(budget: Budget, json: TextBuilder, value: Known): void {
  if (value instanceof List) {
    budget.charge(value.items.length);
    let separator = "[";
    for (const item of value.items) {
      json.add(separator);
      writeJson(budget, json, item);
      separator = ", ";
    }
    json.add(value.items.length > 0 ? "]" : "[]");
  } else if (value instanceof Float) {
    budget.exert(24 + (value.text?.length ?? 0));
    json.add(value.toLiteral());
  } else if (typeof value === "string" || typeof value === "object") {
    writeJsonString(budget, json, `${value}`);
  } else {
    json.add(`${value}`);
  }
}

function writeJsonString(budget: Budget, json: TextBuilder, text: string): void {
  budget.chargeText(text.length);
  budget.exert(text.length);
  if (text.length <= BLOCK) {
    json.add(JSON.stringify(text));
    return;
  }
  json.add('"');
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + BLOCK;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    json.add(JSON.stringify(text.slice(start, end)).slice(1, -1));
  }
  json.add('"');
}
