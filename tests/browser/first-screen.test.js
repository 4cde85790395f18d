// What a newcomer meets, from before any script has run.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PAGE_WORDS } from "../../web/words/page/index.ts";
import { SCRIPT, useHostPages } from "./host-pages.js";
import { clipboard, ON_DISK, openFile, press, shows, status, useBrowser } from "./support.js";

const browser = useBrowser();
const { host } = useHostPages(browser);
const PHONE = { width: 375, height: 812 };

let visits = 0;
/** Loads a link afresh in a page that is already open. */
const visit = (page, state) =>
  page.goto(`${browser.url}index.html?${visits++}#${new URLSearchParams(state)}`);

/** A table's cells are its content. Tabs that must be scrolled to count too. */
const controlsInSight = (page) =>
  page
    .locator("a, button, input, select, textarea, summary, [contenteditable]")
    .evaluateAll((all) =>
      all
        .filter((each) => each.checkVisibility({ visibilityProperty: true }) && !each.closest("td"))
        .filter((each) => each.getBoundingClientRect().top < innerHeight)
        .map((each) => each.ariaLabel || each.textContent || each.id || each.type),
    );

test("the first screen has its purpose, a way on, and at most 26 controls", async () => {
  const page = await browser.newPage();
  for (const [lang, words] of Object.entries(PAGE_WORDS)) {
    for (const viewport of [{ width: 1920, height: 1080 }, PHONE]) {
      await page.setViewportSize(viewport);
      await visit(page, { lang, pattern: "abracadabra" });
      await status(page, words.matchCount(3));
      const controls = await controlsInSight(page);
      assert.ok(controls.length <= 26, `${controls.length}: ${controls.join(" | ")}`);
      for (const name of [words.watch, words.book, words.tutorial])
        assert.ok(controls.includes(name), `${name} at ${viewport.width} px`);
      await shows(page, words.invitation);
      const label = await page.getByRole("link").getByText(words.tutorial).boundingBox();
      assert.ok(label.width > 20, "the tutorial's label");
    }
    await press(page, words.watch);
    await page.locator(".narration").waitFor();
    assert.match(page.url(), /view=steps/);
  }
});

test("with no script, the page still has its name, its purpose and its views", async () => {
  const page = await browser.open({}, { javaScriptEnabled: false });
  const { tagline, invitation, views } = PAGE_WORDS.en;
  await page.getByRole("heading", { name: "needlescope" }).waitFor();
  await shows(page, `${tagline} ${invitation}`);
  await shows(page, PAGE_WORDS.zh.tagline);
  assert.deepEqual(await page.locator(".tabs > *").allTextContents(), Object.values(views));
});

test("the examples are the chosen algorithm's, and few", async () => {
  const page = await browser.open({ algorithm: "sunday" });
  const [menu, algorithm] = [
    page.getByLabel("Examples"),
    page.getByLabel("Algorithm", { exact: true }),
  ];
  const count = await menu.locator("optgroup option").count();
  assert.equal(count, 3);
  for (let index = 1; index <= count; index++) {
    await menu.selectOption({ index });
    assert.equal(await algorithm.inputValue(), "sunday");
  }
  await algorithm.selectOption("kmp");
  assert.ok((await menu.locator("option").count()) <= 10);
});

test("the positions are listed and copied in the book's numbering, by code point", async () => {
  const page = await browser.newPage();
  for (const [state, expected] of [
    [{}, "Positions, counting from 0: 1, 3, 7"],
    [{ convention: "next1" }, "Positions, counting from 1: 2, 4, 8"],
    [{ book: "clrs" }, "Valid shifts: 1, 3, 7"],
    [{ book: "oi" }, "Positions, counting from 1: 2, 4, 8"],
  ]) {
    await visit(page, { text: "😀ababa😀aba", pattern: "aba", ...state });
    assert.equal(await page.locator(".positions").textContent(), expected);
  }
  await visit(page, { text: "😀a".repeat(30), pattern: "a", book: "wangdao" });
  await shows(page, "38, 40, …");
  await press(page, "Copy the positions");
  assert.equal(await clipboard(page), Array.from({ length: 30 }, (_, i) => 2 * i + 2).join(", "));
});

test("a field of one line says when it hides more", async () => {
  const page = await browser.newPage();
  for (const [text, expected] of [
    ["ab", []],
    ["ab\nab\nab", ["+ 2 lines"]],
    ["ab".repeat(200), ["+ more"]],
  ]) {
    await visit(page, { view: "tables", text, pattern: "ab" });
    await page.locator("mark").first().waitFor();
    assert.deepEqual(await page.locator(".more:visible").allTextContents(), expected);
  }
  await page.goto(`${browser.url}embed.html#text=a%0Ab&pattern=a&compact&editable`);
  await shows(page, "(2 lines)");
});

test("a menu works by keyboard, and closes on a choice, on Escape and on a click elsewhere", async () => {
  const page = await browser.open({ pattern: "abab" });
  const opener = page.getByRole("button", { name: /^Copy: .*Prefix function/ });
  const isOpen = async () => (await opener.getAttribute("aria-expanded")) === "true";
  await opener.press("Enter");
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  assert.match(await clipboard(page), /^\\begin\{tabular\}/);
  assert.ok(!(await isOpen()) && (await opener.evaluate((each) => each.matches(":focus"))));
  for (const close of [() => page.keyboard.press("Escape"), () => page.mouse.click(300, 500)]) {
    await opener.click();
    assert.ok(await isOpen());
    await close();
    assert.ok(!(await isOpen()));
  }
});

test("every export that fails says so", async () => {
  const page = await browser.open({ view: "steps", algorithm: "automaton" });
  await page.evaluate(() => {
    URL.createObjectURL = () => {
      throw new Error("No room.");
    };
  });
  for (const name of ["Save as SVG", "Save as PNG", "Save the animation as SVG"]) {
    await press(page, name);
    await shows(page, `“${name}” failed. Something went wrong: No room.`);
  }
  const fits = (list) => list.scrollWidth <= list.clientWidth;
  await page.getByRole("button", { name: /^Save: / }).click();
  assert.ok(await page.locator(".lecture .menu > div").evaluate(fits), "the menu holds its labels");
  await page.keyboard.press("Escape");
  await press(page, "Highlight");
  await press(page, "Save as JSON");
  await shows(page, "“Save as JSON” failed. Something went wrong: No room.");
});

test("a part is fetched only when it is needed, says so if it cannot be, and is tried again", async () => {
  const page = await browser.newPage();
  let [offline, fetched] = [true, 0];
  await page.route("**/parts/*", (route) => {
    fetched++;
    return offline ? route.fulfill({ contentType: "text/javascript", body: "" }) : route.continue();
  });
  await visit(page, { text: "abra", pattern: "abra" });
  await status(page, "1 match");
  assert.equal(fetched, 0);
  await openFile(page, "more.txt", Buffer.from("abra abra"));
  await shows(page, "Your text is unchanged. This part of the page could not be loaded.");
  await press(page, "Dismiss");
  await press(page, "Embed");
  await shows(page, "“Embed” failed. This part of the page could not be loaded.");
  await press(page, "Many patterns");
  await page.getByRole("alert").getByText("could not be loaded").waitFor();
  offline = false;
  await press(page, "Try again");
  await status(page, "2 matches");
});

test("the parts load from disk too", async () => {
  const page = await browser.open({ view: "many" }, { site: ON_DISK });
  await openFile(page, "text.txt", Buffer.from("abra"), 1);
  await status(page, "2 matches");
});

test("each paragraph takes its own direction, on the page and in the widget", async () => {
  const text = "Plain.\nهذا كتاب جديد.\nשלום עולם.";
  const widget = `<needle-scope text="${text}" pattern="."></needle-scope>`;
  for (const page of [await browser.open({ text, pattern: "." }), await host(SCRIPT + widget)]) {
    await status(page, "3 matches");
    const stops = await page.locator("mark").evaluateAll((marks) =>
      marks.map((stop) => {
        const words = new Range();
        let before = stop.previousSibling;
        while (!(before instanceof Text && before.length > 0)) before = before.previousSibling;
        words.setStart(before, 1);
        words.setEnd(before, before.length);
        const { left } = words.getBoundingClientRect();
        const side = stop.getBoundingClientRect().left < left ? "left" : "right";
        const box = stop.parentElement.getBoundingClientRect();
        return `stop ${side}, line ${left > box.left + box.width / 2 ? "right" : "left"}`;
      }),
    );
    assert.deepEqual(stops, [
      "stop right, line left",
      "stop left, line right",
      "stop left, line right",
    ]);
  }
});

test("in forced colours, the current tab and match and each pattern stay distinct", async () => {
  const state = { view: "many", text: "a a b c d e f g h", patterns: [..."abcdefgh"].join("\n") };
  const page = await browser.open(state, { forcedColors: "active" });
  await status(page, "9 matches");
  const looks = (selector, property) =>
    page
      .locator(selector)
      .evaluateAll((all, name) => all.map((each) => getComputedStyle(each)[name]), property);
  const [current] = await looks("nav [aria-current]", "borderBottomColor");
  assert.ok(
    !(await looks("nav button:not([aria-current])", "borderBottomColor")).includes(current),
  );
  assert.equal(new Set(await looks(".cm-content mark", "backgroundColor")).size, 9);
  assert.equal(new Set(await looks(".counts mark", "backgroundColor")).size, 8);
});
