// The page loses nothing.
import assert from "node:assert/strict";
import { test } from "node:test";
import { outcomeOf } from "./outcome.js";
import { ON_DISK, openFile, press, shows, status, useBrowser } from "./support.js";

const browser = useBrowser();
const textOf = (page) => page.getByRole("textbox", { name: "Text", exact: true });
const patternOf = (page) => page.getByRole("textbox", { name: "Pattern", exact: true });
const currentTab = (page, name) =>
  page.locator("nav [aria-current]").getByText(name, { exact: true }).waitFor();

/** Too long for a link, once encoded. */
const CHINESE = "上海自来水来自海上。".repeat(200);

async function withChinese(options) {
  const page = await browser.open({ pattern: "自来水" }, options);
  await textOf(page).fill(CHINESE);
  await status(page, "200 matches");
  return page;
}

/** Whether the page asks before a reload. The answer is always to leave. */
async function asksOnReload(page) {
  let asked = false;
  const leave = (dialog) => {
    asked = dialog.type() === "beforeunload";
    return dialog.accept();
  };
  page.on("dialog", leave);
  await page.reload();
  page.off("dialog", leave);
  return asked;
}

for (const [place, site] of [
  ["served", undefined],
  ["from disk", ON_DISK],
]) {
  test(`${place}: a text too long for a link outlasts a reload and a visit to the tutorial`, async () => {
    const page = await withChinese({ site });
    assert.equal(await asksOnReload(page), false);
    await status(page, "200 matches");
    assert.equal(await page.getByRole("alert").count(), 0);
    await page.getByRole("link", { name: "Tutorial" }).click();
    await page.waitForURL(/tutorial/);
    await page.goBack();
    await status(page, "200 matches");
    await page.goForward();
    await page.getByRole("link", { name: "the full page" }).click();
    await currentTab(page, "Steps");
    await status(page, "200 matches");
  });
}

test("a change made just before a reload is kept", async () => {
  const page = await withChinese();
  await page.evaluate(() => {
    const field = document.getElementById("pattern");
    field.value = "上";
    field.dispatchEvent(new InputEvent("input"));
    location.reload();
  });
  await status(page, "400 matches");
  await page.reload();
  await status(page, "400 matches");
});

test("a reload finds its work even if the browser has dropped the entry's mark", async () => {
  const page = await withChinese();
  await page.waitForURL(/omitted=text/);
  await page.evaluate(() => history.replaceState(null, "", "#pattern=old"));
  await page.reload();
  await status(page, "200 matches");
});

test("a long list and a long second text are kept too", async () => {
  const page = await browser.open({ view: "many", text: CHINESE.slice(0, 30) });
  await openFile(page, "list.txt", Buffer.from("海上\n".repeat(1000)));
  await status(page, "3,000 matches");
  await press(page, "Passages");
  await page
    .getByRole("textbox", { name: "Second text" })
    .fill(`${"无".repeat(2000)}${CHINESE.slice(0, 12)}`);
  await status(page, "2 shared passages");
  await page.reload();
  await status(page, "2 shared passages");
  await page.goBack();
  await status(page, "3,000 matches");
});

test("a view or an example is a history entry, so Back returns what was overwritten", async () => {
  const page = await withChinese();
  await press(page, "Steps");
  await page.getByLabel("Examples").selectOption({ index: 1 });
  await status(page, "1 match");
  await page.goBack();
  await status(page, "200 matches");
  await currentTab(page, "Steps");
  await page.goForward();
  await status(page, "1 match");
  await page.reload();
  await status(page, "1 match");
  await page.goBack();
  await status(page, "200 matches");
  await page.goBack();
  await currentTab(page, "Highlight");
  assert.equal(await patternOf(page).inputValue(), "自来水");
});

test("typing and stepping make no entries, and a view keeps its step until the input changes", async () => {
  const page = await browser.open({ view: "steps", text: "ababac", pattern: "ab" });
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await patternOf(page).fill("abac");
  for (let i = 0; i < 3; i++) await press(page, "Next step");
  await page.waitForURL(/step=3/);
  assert.equal(await entries(), before);
  await press(page, "Tables");
  assert.equal((await outcomeOf(page)).step, 0);
  await press(page, "Steps");
  assert.equal((await outcomeOf(page)).step, 3);
  await press(page, "Steps");
  assert.equal((await outcomeOf(page)).step, 3);
  await press(page, "Highlight");
  await textOf(page).fill("abacab");
  await press(page, "Steps");
  assert.equal((await outcomeOf(page)).step, 0);
});

test("a link to another input wins over what the tab has kept, and another tab has nothing", async () => {
  const page = await withChinese();
  await page.goto(`${browser.url}index.html?again#pattern=abra`);
  await status(page, "7 matches");
  const another = await page.context().newPage();
  await another.goto(`${browser.url}index.html`);
  await status(another, "3 matches");
  assert.equal(await another.evaluate(() => localStorage.length + sessionStorage.length), 0);
  await shows(another, "This tab keeps them until you close it.");
});

test("a text too large to keep asks before leaving, and says afterwards what is missing", async () => {
  const page = await browser.open({ pattern: "needle" });
  await textOf(page).click();
  await openFile(page, "big.txt", Buffer.from("a needle.\n".repeat(600_000)));
  await status(page, "600,000 matches");
  await shows(page, "no room to keep all that you have entered");
  assert.equal(await asksOnReload(page), true);
  await shows(page, "too large for this tab to keep");
  assert.equal(await patternOf(page).inputValue(), "needle");
});

test("where storage is refused it asks, but only if the address does not hold everything", async () => {
  const page = await browser.newPage();
  await page.addInitScript(() =>
    Object.defineProperty(window, "sessionStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    }),
  );
  await page.goto(`${browser.url}index.html#pattern=海`);
  await textOf(page).click();
  await textOf(page).fill("上海");
  await page.waitForURL(/text=%E4%B8%8A%E6%B5%B7/);
  assert.equal(await asksOnReload(page), false);
  await status(page, "1 match");
  await textOf(page).click();
  await textOf(page).fill(CHINESE);
  await status(page, "400 matches");
  assert.equal(await asksOnReload(page), true);
});

test("format 1 opens, and damaged or unknown storage is passed over", async () => {
  const values = { pattern: "b", ignoreCase: "true", text: { key: "needlescope/1/k" }, other: "" };
  for (const [stored, expected] of [
    [JSON.stringify({ version: 1, entries: [{ id: "x", values }] }), "2 matches"],
    [JSON.stringify({ version: 2, entries: [{ id: "x", values }] }), "3 matches"],
    ['{"version":1,"entries":[null]}', "3 matches"],
    ["{", "3 matches"],
  ]) {
    const page = await browser.newPage();
    await page.addInitScript((record) => {
      sessionStorage.setItem("needlescope/1", record);
      sessionStorage.setItem("needlescope/1/k", "aBab");
    }, stored);
    await page.goto(`${browser.url}index.html`);
    await status(page, expected);
  }
});

test("entries share one stored copy of a text, and editing leaves no old ones", async () => {
  const page = await withChinese();
  await textOf(page).press("End");
  for (const typed of ["a", "b"]) {
    await page.keyboard.type(typed);
    await press(page, "Copy link");
    await textOf(page).focus();
  }
  for (const view of ["Tables", "Steps"]) await press(page, view);
  const stored = await page.evaluate(() => Object.values(sessionStorage).join(""));
  assert.equal(stored.split(CHINESE.slice(0, 10)).length - 1, 200);
});

/** Leaves no room for even one more character. */
const fillStorage = (page) =>
  page.evaluate(() => {
    const add = (size) => sessionStorage.setItem(`filler${size}`, "x".repeat(size));
    const topUp = (size) =>
      sessionStorage.setItem("filler", sessionStorage.filler + "x".repeat(size));
    sessionStorage.filler ??= "";
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        if (size < 1024) topUp(size);
        else if (!sessionStorage.getItem(`filler${size}`)) add(size);
      } catch {}
    }
  });

async function typeAtEnd(page, typed) {
  await textOf(page).press("Control+End");
  await page.keyboard.insertText(typed);
}

test("with storage full, a reload gives the newest text, in the same entry or a new one", async () => {
  const page = await browser.open({ pattern: "cat" });
  await textOf(page).fill("cat cat");
  await page.waitForURL(/text=cat\+cat&/);
  await fillStorage(page);
  await typeAtEnd(page, " cat");
  await page.waitForURL(/text=cat\+cat\+cat&/);
  assert.equal(await asksOnReload(page), false);
  await status(page, "3 matches");
  assert.equal(await page.getByRole("alert").count(), 0);

  await fillStorage(page);
  await press(page, "Tables");
  await typeAtEnd(page, " cat");
  await page.waitForURL(/text=(cat\+){3}cat&/);
  await page.reload();
  await status(page, "4 matches");
  // A way back has no address to fall back on, and must not pass off older work as the latest.
  await page.goto(`${browser.url}index.html?back#lang=en`);
  await shows(page, "no room to keep all of your latest work");
  await page.goBack();
  await status(page, "4 matches");
});

test("with storage full, a long text stays while the pattern changes, and its own change is warned of", async () => {
  const page = await withChinese();
  await page.waitForURL(/omitted=text/);
  await fillStorage(page);
  await patternOf(page).fill("上海自来水来自海上。上");
  await page.waitForURL(/%E3%80%82/);
  assert.equal(await page.getByRole("alert").count(), 0);
  assert.equal(await asksOnReload(page), false);
  await status(page, "199 matches");

  await fillStorage(page);
  await typeAtEnd(page, "上".repeat(500));
  await shows(page, "Save your own copy before you reload or leave.");
  await page.evaluate(() => sessionStorage.removeItem(`filler${2 ** 22}`));
  await typeAtEnd(page, "上");
  await page.getByRole("alert").waitFor({ state: "detached" });
  await page.reload();
  await status(page, "200 matches");
});
