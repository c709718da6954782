import type { Dialect, HostPathFormat } from "@org/openjd-expr";
import { switcher } from "./controls.js";
import { h } from "./dom.js";

/** How expressions are read and evaluated. */
export interface Settings {
  pathFormat: HostPathFormat;
  dialect: Dialect;
}

const PATH_FORMATS = [
  ["POSIX", "POSIX"],
  ["WINDOWS", "Windows"],
] as const;
const DIALECTS = [
  ["2026-02", "2026-02"],
  ["2026-12", "2026-12"],
] as const;

/** The settings, and the switches that change them in place. */
export function createSettings(onChange: () => void): [Settings, HTMLElement] {
  const settings: Settings = { pathFormat: "POSIX", dialect: "2026-02" };
  const switchFor = <K extends keyof Settings>(
    key: K,
    label: string,
    choices: readonly (readonly [Settings[K], string])[],
  ): HTMLElement =>
    h(
      "span.labelled",
      h("span", { "aria-hidden": "true" }, label),
      switcher(label, choices, settings[key], (value) => {
        settings[key] = value;
        onChange();
      }),
    );
  return [
    settings,
    h(
      "div.toolbar.options",
      switchFor("pathFormat", "Worker", PATH_FORMATS),
      switchFor("dialect", "Dialect", DIALECTS),
    ),
  ];
}
