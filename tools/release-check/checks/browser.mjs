// @ts-check
// The installed libraries, bundled, in Chromium under a policy that forbids generated code.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { readManifest, root, scope } from "../../bootstrap/packages.mjs";
import { bundleForBrowser } from "../support/browser-bundle.mjs";
import { projectWithBundle, projectWithEverything } from "../support/consumer.mjs";
import { needsNode } from "../support/entries.mjs";
import { listen, Skip } from "../support/harness.mjs";
import { NAMES_ON_DEMAND, probes } from "../support/probes.mjs";

const POLICY = "default-src 'none'; script-src 'self'";
const PAGE = `<!doctype html><script type="module" src="/main.js"></script>`;
// A violation is reported even if the code that caused it catches the error.
const WATCH = `addEventListener("securitypolicyviolation", (e) => console.log("blocked", e.blockedURI))`;
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = ["chromium", "chromium-browser"];
  const paths = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  return process.env.CHROMIUM || paths.find(existsSync);
}

/**
 * Serves a script under the policy, and gives all that it logs or throws.
 * @param {import("playwright-core").Browser} browser
 * @param {string} script
 */
async function outputOf(browser, script) {
  const server = createServer(({ url }, response) => {
    const [type, body] = url === "/main.js" ? ["text/javascript", script] : ["text/html", PAGE];
    const headers = { "content-type": `${type}; charset=utf-8`, "content-security-policy": POLICY };
    response.writeHead(200, { ...headers, connection: "close" }).end(body);
  });
  const address = await listen(server);
  const page = await browser.newPage();
  try {
    /** @type {string[]} */
    const lines = [];
    page.on("console", (message) => message.type() === "log" && lines.push(`${message.text()}\n`));
    page.on("pageerror", (error) => lines.push(`${error}\n`));
    await page.addInitScript(WATCH);
    await page.goto(address);
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    return lines.join("");
  } finally {
    await page.close();
    server.close();
  }
}

/**
 * @param {import("../support/harness.mjs").Test} test
 * @param {import("playwright-core").Browser} browser
 * @param {string} folder
 * @param {string} prefix
 */
async function testProbes(test, browser, folder, prefix) {
  for (const { id, source, output } of probes) {
    if (needsNode(id)) continue;
    await test(`${prefix}/${id}`, async () => {
      const script = await bundleForBrowser(source.replaceAll(`${scope}/`, `${prefix}/`), folder);
      const printed = await outputOf(browser, script);
      if (id !== NAMES_ON_DEMAND) return assert.equal(printed, output);
      assert.match(printed, new RegExp(`import "${prefix}/openjd-expr/unicode-names"`));
      return "refused, naming the import";
    });
  }
}

/** @param {import("../support/harness.mjs").Test} test */
export async function check(test) {
  const executablePath = findChromium();
  if (!executablePath) throw new Skip("put chromium on PATH, or set CHROMIUM");
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  try {
    await test("the policy stops generated code", async () => {
      assert.equal(await outputOf(browser, `try { Function("") } catch {}`), "blocked eval\n");
    });
    await testProbes(test, browser, await projectWithEverything(), scope);
    await testProbes(test, browser, await projectWithBundle(), readManifest(root).name);
  } finally {
    await browser.close();
  }
}
