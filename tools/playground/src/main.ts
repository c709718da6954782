import { expressionTab } from "./expression/tab.js";
import { ramsesTab } from "./ramses/tab.js";
import { sequenceTab } from "./sequence/tab.js";
import { templateTab } from "./template/tab.js";
import { h } from "./ui/dom.js";
import { createTabs } from "./ui/tabs.js";
import { themeSwitch } from "./ui/theme.js";

const tabs = createTabs({
  Template: templateTab,
  Expression: expressionTab,
  Sequence: sequenceTab,
  Ramses: ramsesTab,
});

document.body.append(
  h(
    "header.masthead",
    h("h1", h("img", { src: "./icon.svg", alt: "" }), "vfx", h("span.muted", "playground")),
    tabs.list,
    themeSwitch(),
  ),
  h("main", ...tabs.panels),
);
