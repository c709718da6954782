import { completeInExpression, evaluate, hoverInExpression } from "./expression.js";
import { completeInFile, hoverInFile, previewJob, readForm } from "./template.js";

/** What the page can ask of a worker. Each request carries all that its answer depends on. */
export const SERVICES = {
  readForm,
  previewJob,
  completeInFile,
  hoverInFile,
  evaluate,
  completeInExpression,
  hoverInExpression,
};

export type Services = typeof SERVICES;

export interface Request {
  readonly name: keyof Services;
  readonly args: readonly unknown[];
}

export type Reply = { readonly result: unknown } | { readonly failure: string };
