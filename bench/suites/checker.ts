// From pressing Check to the verdict, for right code: the page's own programs.
import { launchChromium } from "../../scripts/chromium.js";
import { serveFolder } from "../../scripts/static-server.js";
import { type Cell, printTable } from "../report.js";

const RUNS = 3;
const TARGET_MS = 2000;
const CHECKS = [
  "syntax=javascript&algorithm=kmp",
  "syntax=javascript&algorithm=naive",
  "syntax=javascript&algorithm=kmp&task=first",
  "syntax=javascript&algorithm=kmp&task=table",
  "syntax=python&algorithm=kmp",
];

export async function checker(): Promise<void> {
  const { url, server } = await serveFolder("dist/site", 0);
  const browser = await launchChromium();
  const rows: Cell[][] = [];
  try {
    for (const settings of CHECKS) {
      const page = await browser.newPage();
      await page.goto(`${url}#view=code&lang=en&${settings}`);
      await page.getByLabel("Your code").fill(await page.locator(".program").innerText());
      const times: number[] = [];
      for (let run = 0; run < RUNS; run++) {
        const start = performance.now();
        await page.getByRole("button", { name: "Check", exact: true }).click();
        await page.locator(".verdict").waitFor({ timeout: 120_000 });
        times.push(performance.now() - start);
        if (!(await page.locator(".verdict.passed").count()))
          throw new Error(`${settings} failed.`);
      }
      const [first = 0, ...later] = times;
      const target = settings.includes("javascript") ? TARGET_MS : "none";
      rows.push([settings, first, Math.min(...later), target]);
      await page.close();
    }
  } finally {
    await browser.close();
    server.close();
  }
  printTable(
    "Checking right code in Chromium, ms",
    ["Settings", "First check", "Best later check", "Target"],
    rows,
  );
}
