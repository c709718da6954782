import { describe, expect } from "vitest";
import { expectText, openTab, pane, status, test, write } from "./browser.js";

describe("Expression", () => {
  const value = (page) => page.locator(".result pre");
  const type = (page) => page.locator(".result dd").first();

  test("every example has a value and no problems", async ({ page }) => {
    await openTab(page, "Expression");
    await expectText(value(page)).toBe("/show/renders/light_v012/beauty.1042.exr");
    await expectText(type(page)).toBe("path");
    const example = pane(page, "Expression").getByLabel("Example");
    for (const name of await example.locator("option").allTextContents()) {
      await example.selectOption(name);
      expect(await status(page).textContent(), name).toBe("None");
      expect(await value(page).count(), name).toBe(1);
    }
  });

  test("reads symbols that are added, unresolved and removed", async ({ page }) => {
    await openTab(page, "Expression");
    await write(page, "Big + 1");
    await page.getByRole("button", { name: "Add a symbol" }).click();
    await page.keyboard.type("Big");
    const row = page.locator(".symbol").last();
    await row.getByLabel("Type").selectOption("int");
    await row.getByLabel("Value").fill("x");
    await expectText(row.locator(".error")).toContain("int");
    await row.getByLabel("Value").fill("9007199254740992");
    await expectText(value(page)).toBe("9007199254740993");
    await row.getByLabel("Unresolved").check();
    await expectText(type(page)).toBe("unresolved[int]");
    await row.getByRole("button").click();
    await expectText(pane(page, "Problems")).toContain("Big");
  });

  test("shows the budget, and holds to a lower one", async ({ page }) => {
    await openTab(page, "Expression");
    await write(page, "sum([n for n in range(1000)])");
    await expectText(value(page)).toBe("499500");
    await expectText(page.locator(".budget b").first()).toMatch(/^\d,\d{3}$/);
    await page.getByLabel("Operations: limit").fill("100");
    await expectText(page.locator(".result .error")).toContain("100");
  });

  test("converts to a target type, and knows Unicode names", async ({ page }) => {
    await openTab(page, "Expression");
    await write(page, "'\\N{DIGIT SEVEN}'");
    await page.getByLabel("Target type").fill("int");
    await expectText(type(page)).toBe("int");
    await expectText(value(page)).toBe("7");
  });
});

describe("Sequence", () => {
  const cells = (page) =>
    page.locator(".strip > span").evaluateAll((all) => all.map((cell) => cell.className));

  test("groups names and draws their gaps", async ({ page }) => {
    await openTab(page, "Sequence");
    await expectText(pane(page, "Sequences").getByRole("status")).toBe(
      "4 sequences, 2 other files",
    );
    await write(page, "a.01.exr\r\na.02.exr\r\n\r\na.04.exr\r\nb.txt");
    await expectText(page.locator(".sequence h3")).toBe("a.1-2,4##.exr");
    expect(await cells(page)).toEqual(["present", "present", "missing", "present"]);
    await expectText(page.locator(".files code")).toBe("b.txt");
    await page.getByText("Other notations").click();
    await expectText(page.locator(".sequence dd")).toContain("a.$F2.exr");
  });

  test("shows one missing frame in a trillion", async ({ page }) => {
    await openTab(page, "Sequence");
    await write(page, "a.1-500000000000,500000000002-1000000000000#.exr");
    await expectText(page.locator(".gaps code")).toBe("500000000001");
    const drawn = await cells(page);
    expect(drawn.flatMap((state, index) => (state === "present" ? [] : [index]))).toEqual([50]);
  });

  test("explains what it cannot read or draw, and goes by a step", async ({ page }) => {
    await openTab(page, "Sequence");
    await write(page, "a.1-1000000000x3#.exr\nb.1-5x0#.exr");
    await expectText(pane(page, "Problems")).toContain("zero-step");
    expect(await page.locator(".sequence .error").count()).toBe(1);
    await page.getByLabel("Frame step").fill("3");
    await expectText(page.locator(".gaps")).toBe("Complete");
  });
});

describe("Ramses", () => {
  const blocks = (page) => page.locator(".block code");

  test("takes names apart", async ({ page }) => {
    await openTab(page, "Ramses");
    await expectText(blocks(page)).toBe("MOON\nA\nRover\nRIG\nlow poly\nWIP\n012\nblend");
    await expectText(pane(page, "Versions and folders")).toContain("low poly_WIP013.blend");
    await page.getByRole("button", { name: "Master media" }).click();
    await expectText(pane(page, "Fields")).toContain("p (progressive)");
  });

  test("marks a fault and mends it", async ({ page }) => {
    await openTab(page, "Ramses");
    await page.getByRole("button", { name: "A mistake" }).click();
    await expectText(blocks(page)).toBe("É");
    await page.getByRole("button", { name: /^Use / }).click();
    expect(await page.getByLabel("Name to read").inputValue()).toBe("MOON_A_Eclaireur_MOD.blend");
  });

  test("takes a path and a studio's options", async ({ page }) => {
    await openTab(page, "Ramses");
    await page.getByLabel("Name to read").fill("/show/TI_S_010_ANIM_CHK011.ma");
    await page.getByLabel("Studio's states").fill("CHK");
    await page.getByLabel("Numeric IDs").check();
    await expectText(blocks(page)).toBe("TI\nS\n010\nANIM\nCHK\n011\nma");
  });
});
