import { expect } from "vitest";
import { expectText, hasFocus, openTab, pane, test, write } from "./browser.js";

const TABS = ["Template", "Expression", "Sequence", "Ramses"];
const MARKUP = "<img src=x onerror=alert(1)><u>";

test("arrow keys move among the tabs, and the address remembers", async ({ page }) => {
  await page.keyboard.press("Tab");
  for (const [key, name] of [
    ["ArrowRight", "Expression"],
    ["End", "Ramses"],
    ["ArrowRight", "Template"],
    ["ArrowLeft", "Ramses"],
  ]) {
    await page.keyboard.press(key);
    expect(await hasFocus(page.getByRole("tab", { name, selected: true }))).toBe(true);
    expect(await page.getByRole("tabpanel", { name }).isVisible()).toBe(true);
  }
  await page.reload();
  await expectText(page.getByRole("tab", { selected: true })).toBe("Ramses");
});

test("Tab leaves each editor", async ({ page }) => {
  for (const name of TABS.slice(0, 3)) {
    await openTab(page, name);
    const editor = page.locator(".cm-content:visible");
    for (const key of ["Tab", "Shift+Tab"]) {
      await editor.focus();
      await page.keyboard.press(key);
      expect(await hasFocus(editor), `${key} in ${name}`).toBe(false);
    }
  }
});

test("the theme follows the system until one is chosen", async ({ page }) => {
  const colour = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await colour();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await colour()).not.toBe(light);
  await page.getByRole("radio", { name: "Light" }).check();
  await page.reload();
  expect(await colour()).toBe(light);
});

test("nothing overflows a narrow window", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  for (const name of TABS) {
    await openTab(page, name);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(375);
  }
});

test("the page's policy allows no script made from text", async ({ page }) => {
  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  expect(policy).toContain("script-src 'self';");
  expect(policy).toContain("require-trusted-types-for 'script'");
});

async function expectOnlyText(page, ...places) {
  for (const place of places) await expectText(place).toContain(MARKUP);
  // CodeMirror puts an empty image on each side of a special character.
  expect(await page.locator("main img:not(.cm-widgetBuffer), main u").count()).toBe(0);
}

test("markup in a template stays text", async ({ page }) => {
  const userInterface = { label: MARKUP, groupLabel: MARKUP };
  const script = {
    actions: { onRun: { command: MARKUP, args: ["{{ Param.A }}"] } },
    embeddedFiles: [{ name: "F", type: "TEXT", data: MARKUP }],
  };
  const taskParameterDefinitions = [{ name: "T", type: "STRING", range: [MARKUP] }];
  const job = {
    specificationVersion: "jobtemplate-2023-09",
    name: MARKUP,
    parameterDefinitions: [
      { name: "A", type: "STRING", default: MARKUP, description: MARKUP, userInterface },
      { name: "B", type: "STRING", default: MARKUP, allowedValues: [MARKUP] },
    ],
    jobEnvironments: [{ name: MARKUP, variables: { V: MARKUP } }],
    steps: [{ name: MARKUP, parameterSpace: { taskParameterDefinitions }, script }],
  };
  await write(page, JSON.stringify(job, null, 1));
  const places = ".job-name,legend,.caption,.field .help,.field option,.switcher,.chip,.command";
  const more = [".file", ".environment b", ".environment dd"];
  await expectOnlyText(page, ...[...places.split(","), ...more].map((it) => page.locator(it)));
  await write(page, JSON.stringify({ ...job, [MARKUP]: 1 }, null, 1));
  await expectOnlyText(page, pane(page, "Problems"));
  await page.locator(".cm-lintRange-error").first().hover();
  await expectOnlyText(page, page.locator(".cm-diagnostic"));
});

test("markup in an expression stays text", async ({ page }) => {
  await openTab(page, "Expression");
  await write(page, `'${MARKUP}'`);
  await expectOnlyText(page, page.locator(".result pre"));
  await page.locator(".token-string:visible").hover();
  await expectOnlyText(page, page.locator(".hover-card"));
  await write(page, `fail('${MARKUP}')`);
  await expectOnlyText(page, page.locator(".result .error"), pane(page, "Problems"));
});

test("markup in file names stays text", async ({ page }) => {
  await openTab(page, "Sequence");
  await write(page, `${MARKUP}.1.exr\n${MARKUP}.2.exr\n${MARKUP}\u202e`);
  await expectOnlyText(page, page.locator(".sequence h3"), page.locator(".files"));
  await expectText(page.locator(".files .invisible")).toBe("U+202e");
  await openTab(page, "Ramses");
  await page.getByLabel("Name to read").fill(`TI_A_X_MOD_${MARKUP}.ma`);
  await expectText(page.locator(".blocks")).toContain(MARKUP.slice(1));
  await expectOnlyText(page);
});

for (const name of TABS) {
  test(`markup in each field of ${name} stays text`, async ({ page }) => {
    await openTab(page, name);
    await page.locator("input[type=text]:visible").first().waitFor();
    const fields = await page.locator("input[type=text]:visible").elementHandles();
    expect(fields.length).toBeGreaterThan(0);
    for (const field of fields) {
      const before = await field.inputValue();
      for (const text of [MARKUP, before]) {
        await field.fill(text);
        await field.press("Enter");
        // Longer than the pause after which a tab redraws.
        await page.waitForTimeout(160);
        await expect.poll(() => page.locator('[aria-busy="true"]:visible').count()).toBe(0);
        await expectOnlyText(page);
      }
    }
  });
}
