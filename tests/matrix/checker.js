// The Code view's workers in the other two engines.
import { test } from "node:test";
import { launchFirefox } from "../../scripts/firefox.ts";
import { serveFolder } from "../../scripts/static-server.ts";
import { launchWebKit } from "../../scripts/webkit.ts";
import { assertCases, CASES } from "../browser/code-cases.js";

for (const [name, launch] of Object.entries({ Firefox: launchFirefox, WebKit: launchWebKit })) {
  test(`${name} checks a learner's JavaScript and Python`, async (t) => {
    const { url, server } = await serveFolder("dist/site", 0);
    t.after(() => server.close());
    const browser = await launch();
    t.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(url);
    for (const syntax of Object.keys(CASES)) await assertCases(page, syntax);
  });
}
