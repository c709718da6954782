import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, test as base, beforeAll, expect } from "vitest";

const executablePath =
  process.env.CHROMIUM ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find(existsSync);

if (!executablePath) {
  process.stderr.write("Skipping the browser tests: put chromium on PATH, or set CHROMIUM.\n");
}

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

let server: PreviewServer | undefined;
let browser: Browser;

beforeAll(async () => {
  if (!executablePath) return;
  const root = fileURLToPath(new URL("..", import.meta.url));
  server = await preview({ root, preview: { host: "127.0.0.1", port: 0 } });
  browser = await chromium.launch({ executablePath, args: FLAGS });
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

/** A test on a fresh page. Any console error, uncaught error or request elsewhere fails it. */
export const test = base
  .extend<{ page: Page }>({
    page: async ({ task: _task }, use) => {
      const address = server?.resolvedUrls?.local[0] ?? "";
      const page = await browser.newPage({
        viewport: { width: 1366, height: 800 },
        permissions: ["clipboard-read", "clipboard-write"],
      });
      const faults: string[] = [];
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("pageerror", (error) => faults.push(String(error)));
      page.on("request", (request) => {
        if (!request.url().startsWith(address)) faults.push(`Asked for ${request.url()}`);
      });
      await page.goto(address);
      await use(page);
      await page.close();
      expect(faults).toEqual([]);
    },
  })
  .skipIf(!executablePath);

export const openTab = (page: Page, name: string) => page.getByRole("tab", { name }).click();

export const pane = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

/** Waits for an assertion on the text of everything that a locator finds. */
export const expectText = (locator: Locator) =>
  expect.poll(async () => (await locator.allTextContents()).join("\n"));

/** The summary of the problems in view, once the check that is under way has ended. */
export const status = (page: Page) =>
  page.locator('.problems:not([aria-busy="true"]):visible').getByRole("status");

/** Replaces the text of the editor in view, as a paste would. */
export async function write(page: Page, text: string) {
  await page.locator(".cm-content:visible").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
  await page.keyboard.press("ControlOrMeta+v");
}

export const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

export const hasFocus = (locator: Locator) =>
  locator.evaluate((element) => element === document.activeElement);

/** A template with one step. Its command is last, so that typing at the end goes on in `args`. */
export const template = ({ parameters = "", range = "1-2", args = "a", more = "" } = {}) =>
  `specificationVersion: jobtemplate-2023-09
extensions: [EXPR]
name: Test
parameterDefinitions:
  - { name: Scene, type: PATH, default: a.blend }
${parameters}
steps:
  - name: Render
    parameterSpace:
      taskParameterDefinitions: [{ name: Frame, type: INT, range: "${range}" }]
    script:
      actions:
        onRun:
          command: echo
          args:
            - ${args}${more}`;
