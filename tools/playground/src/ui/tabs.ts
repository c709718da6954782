import { button } from "./controls.js";
import { h } from "./dom.js";

/** ARIA tabs that follow the address's fragment. Each is built when it is first shown. */
export function createTabs(builders: Readonly<Record<string, () => HTMLElement>>): {
  list: HTMLElement;
  panels: HTMLElement[];
} {
  const tabs = Object.entries(builders).map(([name, build], index) => {
    const key = name.toLowerCase();
    const tab = button(name, () => choose(index));
    const panel = h("div", { role: "tabpanel", id: `${key}-panel` });
    Object.assign(tab, { role: "tab", id: `${key}-tab` });
    tab.setAttribute("aria-controls", panel.id);
    panel.setAttribute("aria-labelledby", tab.id);
    tab.addEventListener("keydown", (event) => {
      const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (target === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      choose(target);
    });
    return { hash: `#${key}`, tab, panel, build };
  });

  function choose(index: number): void {
    const chosen = tabs.at(index % tabs.length);
    history.replaceState(null, "", chosen?.hash);
    show();
    chosen?.tab.focus();
  }

  function show(): void {
    const chosen = tabs.find(({ hash }) => hash === location.hash) ?? tabs[0];
    for (const { tab, panel, build } of tabs) {
      const isChosen = tab === chosen?.tab;
      tab.ariaSelected = String(isChosen);
      tab.tabIndex = isChosen ? 0 : -1;
      panel.hidden = !isChosen;
      if (isChosen && !panel.hasChildNodes()) panel.append(build());
    }
  }

  window.addEventListener("hashchange", show);
  show();
  return {
    list: h("div", { role: "tablist", "aria-label": "Tools" }, ...tabs.map(({ tab }) => tab)),
    panels: tabs.map(({ panel }) => panel),
  };
}
