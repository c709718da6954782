import { expect } from "vitest";
import { clipboard, expectText, hasFocus, status, template, test, write } from "./browser.js";

const commands = (page) => page.locator(".task .command pre");

test("opens on tasks, and every example is free of problems", async ({ page }) => {
  await expectText(commands(page).first()).toContain("--frame-start 1001 --frame-end 1010");
  const example = page.getByLabel("Example");
  const names = await example.locator("option").allTextContents();
  expect(names).toContain("wedge.yaml");
  for (const name of names) {
    await example.selectOption(name);
    expect(await status(page).textContent(), name).toBe("None");
  }
});

test("an example keeps its edits and values while another is open", async ({ page }) => {
  await write(page, template({ args: "'{{ Param.Scene }}'" }));
  await expectText(commands(page).first()).toBe("echo a.blend");
  await page.getByLabel("Scene", { exact: true }).fill("mine.blend");
  await page.getByLabel("Example").selectOption("wedge.yaml");
  await expectText(page.locator(".task .file").first()).toContain("hou.hipFile.load('splash.hip')");
  await page.getByLabel("Example").selectOption("chunks.yaml");
  await expectText(commands(page).first()).toBe("echo mine.blend");
});

test("a mistake is underlined, explained and jumped to", async ({ page }) => {
  await write(page, template({ args: "'{{ Param.Scen }}'" }));
  await expectText(status(page)).toBe("1 error");
  await expectText(page.locator(".cm-lintRange-error")).toContain("Scen");
  await page.locator(".cm-lintRange-error").last().hover();
  await expectText(page.locator(".cm-diagnostic")).toContain("Param.Scene");
  await page.locator(".problem").click();
  await expect.poll(() => page.evaluate(() => `${getSelection()}`)).toMatch(/Scen$/);
  expect(await commands(page).count()).toBe(0);
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.press("F8");
  await expect.poll(() => page.evaluate(() => `${getSelection()}`)).toMatch(/Scen$/);
});

test("the line being typed stays in view when problems appear", async ({ page }) => {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("oops");
  await expectText(status(page)).toBe("1 error");
  const bottom = (locator) => locator.evaluate((it) => it.getBoundingClientRect().bottom);
  const limit = await bottom(page.locator(".cm-scroller"));
  await expect.poll(() => bottom(page.locator(".cm-line").last())).toBeLessThanOrEqual(limit);
});

for (const [place, more, typed, label] of [
  ["braces", "", "{{ Task.Param.F", "Frame"],
  ["a key", "x\n          ", "time", "timeout"],
  ["let", "\n      let:\n        - x = ", "Param.Scene.ste", "stem"],
]) {
  test(`completes in ${place}`, async ({ page }) => {
    await write(page, template({ more }));
    await page.keyboard.type(typed);
    const option = page.getByRole("option", { name: label }).first();
    await option.click();
    await expectText(page.locator(".cm-line").last()).toContain(typed.replace(/\w+$/, label));
  });
}

test("hover gives the type, by mouse and by keyboard", async ({ page }) => {
  await write(page, template({ args: "a{{ Param.Scene }}", more: "\n      let: [x = 1 + 2]" }));
  await expectText(commands(page).first()).toBe("echo aa.blend");
  await page.locator(".token-symbol", { hasText: "Scene" }).hover();
  await expectText(page.locator(".hover-card")).toContain("path");
  await page.mouse.move(0, 0);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ControlOrMeta+i");
  await expectText(page.locator(".hover-card")).toBe("int = 2");
  await page.keyboard.press("Escape");
  await expectText(page.locator(".hover-card")).toBe("");
});

test("the form follows the definitions, and keeps what was typed", async ({ page }) => {
  const parameters = `
  - { name: Size, type: INT, default: 2, minValue: 1, maxValue: 8, userInterface: { label: Tile size, groupLabel: Look } }
  - { name: Mode, type: STRING, allowedValues: [draft, final] }
  - { name: Fast, type: STRING, allowedValues: ["yes", "no"], userInterface: { control: CHECK_BOX } }
  - { name: Seeds, type: "LIST[INT]", default: [1, 2] }
  - { name: Grid, type: "LIST[LIST[INT]]", default: [[1, 2], [3]], userInterface: { control: HIDDEN } }`;
  const args = "a{{Param.Size}}-{{Param.Mode}}-{{Param.Fast}}-{{sum(Param.Seeds + Param.Grid[1])}}";
  await write(page, template({ parameters, args }));
  await page.locator(".problem", { hasText: "Mode" }).click();
  const mode = page.getByRole("combobox", { name: "Mode" });
  expect(await hasFocus(mode)).toBe(true);
  await mode.selectOption("final");
  await expectText(commands(page).first()).toBe("echo a2-final-no-6");

  const size = page.getByRole("group", { name: "Look" }).getByLabel("Tile size");
  await size.fill("9");
  await expectText(page.locator(".field .error")).toContain("at most 8");
  expect([await size.getAttribute("max"), await hasFocus(size)]).toEqual(["8", true]);
  await size.fill("5");
  await page.getByRole("checkbox", { name: "Fast" }).check();
  await page.getByRole("button", { name: "Remove Seeds 1" }).click();
  await page.getByRole("button", { name: "Add to Seeds" }).click();
  await page.keyboard.press("ArrowUp");
  await page.getByText("Hidden from submitters").click();
  await page.getByLabel("Grid 2", { exact: true }).fill("[10, 20]");
  await expectText(commands(page).first()).toBe("echo a5-final-yes-33");

  await write(page, "steps: [");
  await expectText(commands(page)).toBe("");
  await write(page, template());
  await expectText(commands(page).first()).toBe("echo a");
  await write(page, template({ parameters, args }));
  await expectText(commands(page).first()).toBe("echo a5-final-yes-33");
  await page.getByRole("button", { name: "Reset to defaults" }).click();
  expect(await size.inputValue()).toBe("2");
});

test("numbers keep their choices and their steps", async ({ page }) => {
  const parameters = `
  - { name: Scale, type: FLOAT, default: 2.0, allowedValues: [0.5, 2.0] }
  - { name: Seed, type: INT, default: 123, userInterface: { singleStepDelta: 10 } }`;
  await write(page, template({ parameters, args: "a{{ Param.Seed }}" }));
  await expectText(page.locator(".field option")).toBe("0.5\n2.0");
  await page.getByLabel("Seed", { exact: true }).press("ArrowUp");
  await expectText(commands(page).first()).toBe("echo a133");
});

test("pages through a billion tasks, and reports the one that fails", async ({ page }) => {
  const args = "a{{ Task.Param.Frame + 0 // (Task.Param.Frame - 500000001) }}";
  await write(page, template({ range: "1-1000000000", args }));
  await expectText(page.locator(".pager")).toContain("of 1,000,000,000");
  await page.getByRole("button", { name: "Next page" }).click();
  await expectText(commands(page).first()).toBe("echo a6");
  await page.getByRole("button", { name: "Last page" }).click();
  await expectText(commands(page).last()).toBe("echo a1000000000");
  await page.getByLabel("From task").fill("500,000,000");
  await page.keyboard.press("Enter");
  await expectText(page.locator(".task").nth(1).locator(".error")).toContain("zero");
  await expectText(status(page)).toBe("1 error");
  expect(await commands(page).count()).toBe(4);
});

test("quotes a command for the worker's shell", async ({ page }) => {
  await write(page, template({ args: "'{{ Param.Scene }}'" }));
  await expectText(commands(page).first()).toBe("echo a.blend");
  await page.getByLabel("Scene", { exact: true }).fill("my show/it's.blend");
  await expectText(commands(page).first()).toBe(`echo 'my show/it'"'"'s.blend'`);
  await page.getByRole("radio", { name: "Windows" }).check();
  await page.getByRole("button", { name: "Copy the command" }).first().click();
  await expect.poll(() => clipboard(page)).toBe("echo 'my show\\it''s.blend'");
});

test("reads the template in the chosen dialect", async ({ page }) => {
  await write(page, template({ args: "a{{ 'b' 'c' }}" }));
  await expectText(status(page)).toBe("1 error");
  await page.getByRole("radio", { name: "2026-12" }).check();
  await expectText(commands(page).first()).toBe("echo abc");
});

test("a fix is offered in the list and at the mark, and can be undone", async ({ page }) => {
  await write(page, template({ args: "'{{ Param.Scen }}'" }));
  await expectText(status(page)).toBe("1 error");
  await page.getByRole("button", { name: "Change to Param.Scene" }).click();
  await expectText(commands(page).first()).toBe("echo a.blend");
  await page.keyboard.press("ControlOrMeta+z");
  await expectText(status(page)).toBe("1 error");
  await page.locator(".cm-lintRange-error").last().hover();
  await page.locator(".cm-diagnosticAction").click();
  await expectText(commands(page).first()).toBe("echo a.blend");
});
