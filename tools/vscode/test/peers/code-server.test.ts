// Installs the .vsix in code-server, which is VS Code with its window in a browser, and uses it.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";

const onPath = (name) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
const codeServer = process.env.CODE_SERVER || onPath("code-server");
const executablePath = process.env.CHROMIUM || onPath("chromium");
const canRun = codeServer && executablePath;
if (!canRun)
  process.stderr.write("Skipping the VS Code test: put code-server and chromium on PATH.\n");

const TEMPLATE = `specificationVersion: jobtemplate-2023-09
name: "{{ Param.Shto }}"
parameterDefinitions:
  - { name: Shot, type: STRING }
steps:
  - name: Render
    script:
      actions:
        onRun:
          command: render
          args:
            - shot-{{ RawParam.Shot }}
`;
const SETTINGS = {
  "workbench.startupEditor": "none",
  "extensions.autoCheckUpdates": false,
  "chat.disableAIFeatures": true,
};

async function startEditor(home) {
  mkdirSync(join(home, "user-data-dir", "User"), { recursive: true });
  writeFileSync(join(home, "user-data-dir", "User", "settings.json"), JSON.stringify(SETTINGS));
  const own = ["user-data-dir", "extensions-dir", "config"].flatMap((flag) => [
    `--${flag}`,
    join(home, flag),
  ]);
  // An empty gallery keeps it from looking for extensions on the network.
  const env = { ...process.env, HOME: home, EXTENSIONS_GALLERY: "{}" };
  const vsix = fileURLToPath(new URL("../../dist/openjd.vsix", import.meta.url));
  execFileSync(codeServer, [...own, "--install-extension", vsix], { env });
  const offline = ["telemetry", "update-check", "workspace-trust", "proxy"].map(
    (it) => `--disable-${it}`,
  );
  const args = [...own, ...offline, "--auth", "none", "--bind-addr", "127.0.0.1:0"];
  const child = spawn(codeServer, args, {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(child, "exit");
  let log = "";
  child.stdout.on("data", (chunk) => {
    log += chunk;
  });
  onTestFinished(async () => {
    process.kill(-child.pid, "SIGKILL");
    await exited;
  });
  await expect.poll(() => log, { timeout: 120_000 }).toMatch(/listening on http/);
  return /listening on (http\S+)/.exec(log)[1];
}

test.skipIf(!canRun)(
  "in VS Code, a mistake is marked and fixed, and a name is coloured and renamed",
  async () => {
    const home = mkdtempSync(join(tmpdir(), "code-server-"));
    onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
    const folder = join(home, "job");
    mkdirSync(folder);
    writeFileSync(join(folder, "template.yaml"), TEMPLATE);
    const address = await startEditor(home);
    const browser = await chromium.launch({
      executablePath,
      args: ["--disable-background-networking"],
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(180_000);
    await page.route(
      (url) => !url.href.startsWith(address),
      (route) => route.abort(),
    );
    await page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
    await page.getByRole("treeitem", { name: "template.yaml" }).dblclick();

    const mark = page.locator(".squiggly-error");
    const word = (text) =>
      page.locator(".view-line span span", { hasText: new RegExp(`^${text}$`) });
    await mark.waitFor({ state: "attached" });
    // Only our grammar makes each of these words a token of its own.
    await word("RawParam").waitFor();
    await word("Shto").click();
    // VS Code drops a request for a fix if diagnostics come while it waits.
    const marksAfterAutoFix = async () => {
      await page.keyboard.press("Alt+Shift+Period");
      return mark.count();
    };
    await expect.poll(marksAfterAutoFix, { timeout: 120_000, interval: 3000 }).toBe(0);

    await page.keyboard.press("F2");
    await page.locator("input.rename-input").fill("Take");
    await page.keyboard.press("Enter");
    await word("Take").first().waitFor();
    await page.keyboard.press("Control+s");
    await expect
      .poll(() => readFileSync(join(folder, "template.yaml"), "utf8"), { timeout: 60_000 })
      .toBe(TEMPLATE.replace(/Shot|Shto/g, "Take"));
  },
);
