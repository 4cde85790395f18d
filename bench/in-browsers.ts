// Runs suites in a page, printing as they go.
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { launchChromium } from "../scripts/chromium.js";
import { launchFirefox } from "../scripts/firefox.js";
import { launchWebKit } from "../scripts/webkit.js";
import type { Corpus } from "./texts.js";

/** What the pages of all three drivers do. */
interface Page {
  evaluate(source: string): Promise<unknown>;
}

const LAUNCHERS = { Chromium: launchChromium, Firefox: launchFirefox, WebKit: launchWebKit };
export type BrowserName = keyof typeof LAUNCHERS;
/** Calls the function that bench/suites/<suite>.ts exports under the same name. */
export type Runner = <Result>(suite: string, texts: Corpus[]) => Promise<Result>;

/** An expression for the URL of a module. Code that is merely evaluated is not optimised as well. */
const moduleUrl = (source: string): string =>
  `URL.createObjectURL(new Blob([${JSON.stringify(source)}], { type: "text/javascript" }))`;

async function run(page: Page, suite: string, texts: Corpus[]): Promise<unknown> {
  const { outputFiles } = await build({
    entryPoints: [`bench/suites/${suite}.ts`],
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  // Each text goes through a decoder, so that the engine stores it as it would a fetched file.
  const { lines, result } = (await page.evaluate(`(async () => {
    const lines = [];
    console.log = (line) => lines.push(line);
    const suite = await import(${moduleUrl(outputFiles[0]?.text ?? "")});
    const texts = ${JSON.stringify(texts)}.map((corpus) =>
      ({ ...corpus, text: new TextDecoder().decode(new TextEncoder().encode(corpus.text)) }));
    return { lines, result: suite.${suite}(texts) };
  })()`)) as { lines: string[]; result: unknown };
  console.log(lines.join("\n"));
  return result;
}

async function timeFirstResult(page: Page): Promise<void> {
  const ms = await page.evaluate(`(async () => {
    const url = ${moduleUrl(readFileSync("dist/index.js", "utf8"))};
    const start = performance.now();
    (await import(url)).findAll("banana", "ana");
    return performance.now() - start;
  })()`);
  console.log(`\nImport to first result: ${Number(ms).toFixed(0)} ms.`);
}

export async function inBrowser(
  name: BrowserName,
  use: (run: Runner) => Promise<void>,
): Promise<void> {
  const browser = await LAUNCHERS[name]();
  try {
    console.log(`\n## ${name} ${await browser.version()}`);
    const opened = (await browser.newPage()) as Page;
    // WebKit's driver takes only a function, whose source it sends.
    const page: Page =
      name === "WebKit" ? { evaluate: (source) => opened.evaluate(`() => ${source}`) } : opened;
    await timeFirstResult(page);
    await use((suite, texts) => run(page, suite, texts) as never);
  } finally {
    await browser.close();
  }
}
