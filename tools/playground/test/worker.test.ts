import { expectText, openTab, pane, status, template, test, write } from "./browser.js";

/** Makes the page's workers spin for ever on a text with this word, as no real expression can. */
async function hangOn(page, word) {
  await page.route("**/main-*.js", async (route) => {
    const script = await (await route.fetch()).text();
    const spin = `addEventListener("message", ({ data }) => {
      if (JSON.stringify(data.args[0]).includes("${word}")) {
        console.log("spinning");
        for (;;);
      }
    });`;
    await route.fulfill({ contentType: "text/javascript", body: spin + script });
  });
  await page.reload();
}

const spinning = (page) => page.waitForEvent("console", (message) => message.text() === "spinning");

test("the page answers during a check that never ends, and the next edit ends it", async ({
  page,
}) => {
  await hangOn(page, "endless");
  await Promise.all([spinning(page), write(page, template({ args: "endless" }))]);
  await pane(page, "Problems").getByText("Checking…").waitFor();
  await write(page, template({ args: "done" }));
  await expectText(page.locator(".task .command pre").first()).toBe("echo done");
});

test("an expression that never ends is overtaken too", async ({ page }) => {
  await hangOn(page, "endless");
  await openTab(page, "Expression");
  await Promise.all([spinning(page), write(page, "'endless'")]);
  await write(page, "1 + 1");
  await expectText(page.locator(".result pre")).toBe("2");
});

test("a heavy expression is stopped by the library's limit", async ({ page }) => {
  const args = "a{{ sum([sum([n * m for m in range(5000)]) for n in range(5000)]) }}";
  await write(page, template({ args }));
  await expectText(status(page)).toBe("1 error");
  await expectText(pane(page, "Problems")).toContain("operation-limit");
});

test("a worker that breaks is reported, and not taken for a sound template", async ({ page }) => {
  await page.route("**/main-*.js", (route) =>
    route.fulfill({
      contentType: "text/javascript",
      body: 'onmessage = () => postMessage({ failure: "Out of memory." });',
    }),
  );
  await page.reload();
  await expectText(status(page)).toBe("1 error");
  await expectText(pane(page, "Problems")).toContain("Out of memory.");
});
