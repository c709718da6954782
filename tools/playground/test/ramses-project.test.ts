import { expect } from "vitest";
import { expectText, openTab, pane, test, write } from "./browser.js";

const rows = (page) => page.locator(".status-table tbody tr");
const version = (shot, end) =>
  `Z:\\TI\\05-SHOTS\\TI_S_${shot}\\TI_S_${shot}_Anim\\_versions\\TI_S_${shot}_Anim_${end}.ma`;

test("shows where the example's items stand, and its one problem", async ({ page }) => {
  await openTab(page, "Ramses");
  await expectText(page.getByRole("row", { name: /^S010/ }).getByRole("cell")).toBe(
    "002 OK =\n003 CBB *\n-",
  );
  await expectText(pane(page, "Status")).toContain("4 items, 1 problem");
  await expectText(page.locator(".project-problem")).toContain(
    "Try MOON_S_S020_Layout_wide angle.blend",
  );
});

test("reads a listing from Windows, by the studio's options", async ({ page }) => {
  await openTab(page, "Ramses");
  await write(page, `"${version("S010", "RTK001")}"\r\n${version("S010", "RVW002")}\r\n`);
  await expectText(rows(page)).toBe("S010?");
  await page.getByLabel("Studio's states").fill("RVW");
  await expectText(rows(page)).toBe("S010002 RVW");
  await page.getByLabel("Specification only").check();
  await expectText(pane(page, "Status")).toContain("1 item, 1 problem");
  await page.getByLabel("Studio's states").fill("R.W");
  await expectText(pane(page, "Status")).toContain('The state cannot hold "."');
});

test("draws a long table a part at a time", async ({ page }) => {
  await openTab(page, "Ramses");
  await write(page, Array.from({ length: 130 }, (_, n) => version(`S${n}`, "OK001")).join("\n"));
  await expect.poll(() => rows(page).count()).toBe(100);
  await page.getByRole("button", { name: "Show more rows" }).click();
  expect(await rows(page).count()).toBe(130);
});

test("markup in a path stays text", async ({ page }) => {
  await openTab(page, "Ramses");
  await write(page, "TI/<img src=x>.ma");
  await expectText(page.locator(".project-problem")).toContain("<img src=x>");
  await expectText(pane(page, "Status")).toContain("No item was found");
});
