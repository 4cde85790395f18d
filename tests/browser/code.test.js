import assert from "node:assert/strict";
import { test } from "node:test";
import { WRONG_CODE } from "../programs/wrong-code.js";
import { assertCases, checkInPage } from "./code-cases.js";
import {
  assertAccessible,
  clipboard,
  downloaded,
  ON_DISK,
  press,
  shows,
  useBrowser,
} from "./support.js";

const browser = useBrowser();
const editorOf = (page) => page.getByRole("textbox", { name: "Your code" });

test("JavaScript gets a plain verdict, whatever it does", async () =>
  assertCases(await browser.open(), "javascript"));

test("so does Python, which is fetched from the site on Check, and no sooner", async () => {
  const page = await browser.newPage();
  const asked = [];
  page.context().on("request", (request) => asked.push(request.url()));
  await page.goto(`${browser.url}#view=code&syntax=python`);
  await editorOf(page).waitFor();
  assert.deepEqual(
    asked.filter((url) => url.includes("pyodide")),
    [],
  );
  await press(page, "Check");
  await page.getByRole("progressbar", { name: /Python/ }).waitFor();
  await assertCases(page, "python");
  assert.ok(asked.includes(`${browser.url}pyodide/pyodide.asm.wasm`));
  assert.deepEqual(
    asked.filter((url) => !url.replace("blob:", "").startsWith(browser.url)),
    [],
  );
});

test("a failure's link opens Steps, and the code survives Back and a reload, in no link", async () => {
  const page = await browser.open({ view: "code" });
  const { code } = WRONG_CODE[2];
  await editorOf(page).fill(code);
  await press(page, "Check");
  const link = page.locator(".verdict").getByRole("link");
  await link.waitFor();
  await assertAccessible(page, "a failure");
  await link.click();
  await page.locator(".code [aria-current]").waitFor();
  assert.equal(await page.getByLabel("Pattern", { exact: true }).inputValue(), "aaa");
  await page.goBack();
  await link.waitFor();
  await editorOf(page).press("End");
  await editorOf(page).press("Space");
  await shows(page, "You have changed the code since this check.");
  await page.reload();
  assert.equal((await editorOf(page).inputValue()).replace(/ $/m, ""), code);
  assert.equal(await page.locator(".verdict, progress").count(), 0);
  assert.doesNotMatch(page.url(), /findAll|function/);
});

test("code that nothing can interrupt is stopped, by a button or by itself, while the page answers", async () => {
  const page = await browser.open({ view: "code", task: "first" });
  await editorOf(page).fill(`const slow = (n) => n && slow(n - 1) + slow(n - 1);
    const indexOf = (text, pattern) => (text === "ab" ? slow(99) : text.indexOf(pattern));`);
  await press(page, "Check");
  await press(page, "Stop");
  assert.equal(await page.locator(".verdict, progress").count(), 0);
  await page.clock.install();
  await press(page, "Check");
  await shows(page, "21 inputs have passed");
  await page.clock.fastForward(7000);
  await shows(page, "The code took too long");
  assert.match(await page.locator(".verdict a").getAttribute("href"), /^#text=ab&pattern=a&/);
});

test("a table in another convention can switch to it", async () => {
  const page = await browser.open({ view: "code", task: "table", convention: "failure" });
  const code = await page.locator("pre.program").textContent();
  await page.evaluate(checkInPage, { settings: "task=table", code });
  assert.match(await page.locator(".verdict a").getAttribute("href"), /view=tables/);
  await press(page, "Use that convention");
  await press(page, "Check");
  await shows(page, "No failure found");
});

test("on disk JavaScript runs, and Python offers its file; so does a site without Pyodide", async () => {
  const page = await browser.open({ view: "code" }, { site: ON_DISK });
  await press(page, "Check");
  await shows(page, "Wrong answer");
  await page.getByLabel("Language").selectOption("python");
  await press(page, "Check");
  await shows(page, "Python cannot run in a page that is opened from disk.");
  const file = await downloaded(page, () => press(page, "Download a checker"));
  assert.ok(
    file.includes("def find_all(text, pattern):") && file.includes(`"${ON_DISK}index.html#`),
  );

  await page.context().route("**/pyodide/*", (route) => route.fulfill({ status: 404 }));
  await page.goto(`${browser.url}#view=code&syntax=python`);
  await press(page, "Check");
  await shows(page, "Python could not be loaded from this site.");
  assert.deepEqual(
    browser.errors.splice(0).filter((error) => !error.includes("404")),
    [],
  );
});

test("the program follows the book, the language and the page's language, on a phone too", async () => {
  const viewport = { width: 375, height: 700 };
  const page = await browser.open({ view: "code", book: "wangdao", lang: "zh" }, { viewport });
  const program = await page.locator("pre.program").textContent();
  assert.match(program, /j = next\[j\]; {2}\/\/ i 不回溯/);
  await press(page, "复制程序");
  assert.equal(await clipboard(page), program);
  assert.equal(await downloaded(page, () => press(page, "下载程序")), program);
  assert.match(await downloaded(page, () => press(page, "下载对拍程序")), /vector<int> find_all/);
  await assertAccessible(page, "C++ in Chinese");

  await page.goto(
    `${browser.url}#view=steps&lang=en&syntax=python&algorithm=horspool&text=xab&pattern=ab&step=2`,
  );
  assert.equal(
    await page.locator(".code [aria-current] code").textContent(),
    "s += shift.get(c, m)",
  );
});
