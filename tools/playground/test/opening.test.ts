import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { describe, expect, onTestFinished } from "vitest";
import { clipboard, expectText, openTab, pane, status, template, test, write } from "./browser.js";

const command = (page) => page.locator(".task .command pre").first();
const notice = (page) => page.locator(".notice");
const TEMPLATE = template({ args: "'{{ Param.Scene }}'" });
const values = (name) => `parameterValues:\r\n  - name: ${name}\r\n    value: /show/é.blend\r\n`;

function folderWith(files) {
  const parent = mkdtempSync(join(tmpdir(), "playground-"));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const folder = join(parent, "sh010");
  mkdirSync(join(folder, "scripts"), { recursive: true });
  writeFileSync(join(folder, "scripts", "template.json"), "{}");
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Drags paths from the disk onto the editor, as the desktop would. */
async function drop(page, ...files) {
  await expectText(status(page)).not.toBe("");
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: 300, y: 400, data });
  }
}

describe("a bundle", () => {
  const files = { "template.yaml": TEMPLATE, "parameter_values.yaml": values("Scene") };

  test("opens with its values when its folder is dropped", async ({ page }) => {
    await drop(page, folderWith(files));
    await expectText(command(page)).toContain("/show/é.blend");
    const scene = page.getByLabel("Scene", { exact: true });
    expect(await scene.inputValue()).toBe("/show/é.blend");
    await scene.fill("mine.blend");
    await expectText(command(page)).toBe("echo mine.blend");
  });

  test("opens when what it holds is dropped", async ({ page }) => {
    const folder = folderWith(files);
    await drop(page, ...[...Object.keys(files), "scripts"].map((name) => join(folder, name)));
    await expectText(command(page)).toContain("/show/é.blend");
  });

  test("opens from the dialog", async ({ page }) => {
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Open bundle" }).click();
    await (await chooser).setFiles(folderWith(files));
    await expectText(command(page)).toContain("/show/é.blend");
  });

  test("has the problems of its values file listed and fixed there", async ({ page }) => {
    await drop(page, folderWith({ ...files, "parameter_values.yaml": values("Scen") }));
    await expectText(page.locator(".problem .place")).toBe("parameter_values.yaml:2");
    expect(await page.locator(".cm-lintRange").count()).toBe(0);
    await page.getByRole("button", { name: "Change to Scene" }).click();
    await expectText(command(page)).toContain("/show/é.blend");
    await expectText(page.locator(".cm-line").nth(1)).toBe("  - name: Scene");
    await page.getByRole("radio", { name: "template.yaml" }).check();
    await expectText(page.locator(".cm-line").first()).toContain("specificationVersion");
  });

  for (const [content, message] of [
    [{ "notes.txt": "" }, "no template.yaml"],
    [{ "template.yaml": TEMPLATE, "template.json": "{}" }, "both"],
    [{ "template.yaml": Buffer.from(`\ufeff${TEMPLATE}`, "utf16le") }, "not UTF-8"],
  ]) {
    test(`is refused for "${message}", and the editor keeps its text`, async ({ page }) => {
      await write(page, template({ args: "kept" }));
      await drop(page, folderWith(content));
      await expectText(notice(page)).toContain(message);
      await expectText(command(page)).toBe("echo kept");
    });
  }
});

test("a template opens when it is dropped alone", async ({ page }) => {
  await drop(page, join(folderWith({ "job.yml": `\ufeff${TEMPLATE}` }), "job.yml"));
  await expectText(command(page)).toBe("echo a.blend");
  await expectText(page.getByLabel("Example").locator("option:checked")).toBe("job.yml");
});

describe("a link", () => {
  const fragmentOf = (content) => `#template=${deflateSync(content).toString("base64url")}`;
  const follow = (page, fragment) => page.goto(new URL(fragment, page.url()).href);

  test("carries the texts and the settings, in its fragment alone", async ({ page }) => {
    const text = template({ args: "🎬{{ 'a' 'b' }}{{ Param.Scene }}" });
    await drop(
      page,
      folderWith({ "template.yaml": text, "parameter_values.yaml": values("Scene") }),
    );
    await page.getByRole("radio", { name: "2026-12" }).check();
    await expectText(command(page)).toContain("🎬ab/show/é.blend");
    await page.getByRole("button", { name: "Copy link" }).click();
    await expectText(notice(page)).toContain("copied");
    const link = await clipboard(page);
    expect(link).toMatch(/^[^?#]+\/#template=[\w-]+$/);
    await page.reload();
    await expectText(command(page)).toContain("🎬ab/show/é.blend");
    expect(await page.getByRole("radio", { name: "2026-12" }).isChecked()).toBe(true);

    await write(page, TEMPLATE);
    await expect.poll(() => page.url()).not.toBe(link);
  });

  test("opens from another tab, and leaves the example's edits alone", async ({ page }) => {
    await write(page, template({ args: "kept" }));
    await openTab(page, "Ramses");
    await follow(page, fragmentOf(JSON.stringify({ template: { fileName: "a", text: TEMPLATE } })));
    await expectText(command(page)).toBe("echo a.blend");
    await page.getByLabel("Example").selectOption("chunks.yaml");
    await expectText(command(page)).toBe("echo kept");
  });

  test("only ever shows text", async ({ page }) => {
    const markup = "<img src=x onerror=alert(1)><u>";
    const content = {
      template: { fileName: markup, text: template({ args: `'${markup}'` }) },
      parameterValues: { fileName: `${markup}2`, text: values(`'${markup}'`) },
      dialect: markup,
      pathFormat: { toString: 1 },
    };
    await follow(page, fragmentOf(JSON.stringify(content)));
    for (const place of [
      command(page),
      pane(page, "Problems"),
      page.getByLabel("File", { exact: true }),
    ]) {
      await expectText(place).toContain(markup);
    }
    expect(await page.locator("main img:not(.cm-widgetBuffer), main u").count()).toBe(0);
  });

  for (const [name, fragment, message] of [
    [
      "cut short",
      fragmentOf(JSON.stringify({ template: { fileName: "a", text: TEMPLATE } })).slice(0, -9),
      "damaged",
    ],
    ["not base64", "#template=%<b>", "damaged"],
    ["empty", "#template=", "damaged"],
    ["of another shape", fragmentOf('{ "template": { "fileName": "a", "text": 1 } }'), "damaged"],
    ["null", fragmentOf("null"), "damaged"],
    ["huge once unpacked", fragmentOf(" ".repeat(40_000_000)), "more text"],
  ]) {
    test(`that is ${name} is refused`, async ({ page }) => {
      await follow(page, fragment);
      await expectText(notice(page)).toContain(message);
    });
  }
});
