import { type SpecificationVersion, templateSchema } from "@org/openjd-template";
import { printLines } from "../io/output.js";
import type { OutputFlags } from "./flags.js";
import { printResult } from "./result.js";

export interface SchemaFlags extends OutputFlags {
  readonly version?: SpecificationVersion;
}

export function schema({ version, output = "human-readable", json }: SchemaFlags): Promise<void> {
  const text = JSON.stringify(templateSchema(version), undefined, json ? undefined : 2);
  if (output === "human-readable") return printLines([text]);
  return printResult({ status: "success", message: text }, output);
}
