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

/** The settings that some data has. One that is missing or unknown takes its default. */
export function settingsFrom({ pathFormat, dialect }: Readonly<Record<string, unknown>>): Settings {
  return {
    pathFormat: PATH_FORMATS.find(([each]) => each === pathFormat)?.[0] ?? "POSIX",
    dialect: DIALECTS.find(([each]) => each === dialect)?.[0] ?? "2026-02",
  };
}

export interface SettingsControl {
  /** The present settings, which the switches change in place. */
  readonly settings: Settings;
  readonly switches: HTMLElement;
  /** Sets the settings and their switches, without calling `onChange`. */
  readonly adopt: (other: Settings) => void;
}

export function createSettings(onChange: () => void): SettingsControl {
  const settings = settingsFrom({});
  const switches = h("div.toolbar.options");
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
  const adopt = (other: Settings): void => {
    Object.assign(settings, other);
    switches.replaceChildren(
      switchFor("pathFormat", "Worker", PATH_FORMATS),
      switchFor("dialect", "Dialect", DIALECTS),
    );
  };
  adopt(settings);
  return { settings, switches, adopt };
}
