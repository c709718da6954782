import { switcher } from "./controls.js";

const KEY = "vfx-playground-theme";
const THEMES = [
  ["auto", "Auto"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

/** A browser that blocks storage throws at any use of it. The choice then lasts for one visit. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function themeSwitch(): HTMLElement {
  const { dataset } = document.documentElement;
  const stored = withStorage((storage) => storage.getItem(KEY));
  const first = THEMES.find(([theme]) => theme === stored)?.[0] ?? "auto";
  dataset.theme = first;
  return switcher("Theme", THEMES, first, (theme) => {
    dataset.theme = theme;
    withStorage((storage) => storage.setItem(KEY, theme));
  });
}
