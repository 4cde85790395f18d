import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertAccessible, clipboard, downloaded, press, shows, useBrowser } from "./support.js";

const browser = useBrowser();
const CLASSIC = { text: "GCATCGCAGAGAGTATACAGTACG", pattern: "GCAGAGAG" };
const ENGLISH = { text: "HERE IS A SIMPLE EXAMPLE", pattern: "EXAMPLE" };

async function afterShifts(count, state) {
  const page = await browser.open({ view: "steps", ...state }, { reducedMotion: "reduce" });
  for (let i = 0; i < count; i++) await press(page, "Next alignment");
  return page;
}

/** The text columns over which each of these shapes lies, as "from-to", measured on screen. */
const columns = (page, selector) =>
  page.locator(`.stage ${selector}`).evaluateAll((shapes) => {
    const [first, second] = [...document.querySelectorAll(".stage .strip .cell > rect")].map(
      (cell) => cell.getBoundingClientRect(),
    );
    const column = (x) => Math.round((x - first.left) / (second.left - first.left)) + 0;
    return shapes
      .map((shape) => shape.getBoundingClientRect())
      .map(({ left, right }) => `${column(left)}-${column(right)}`);
  });
const texts = (page, selector) => page.locator(`.stage ${selector}`).allTextContents();
const step = (page) => page.getByRole("slider").inputValue();

test("KMP keeps the mismatch in view, and marks the border at both ends", async () => {
  const page = await afterShifts(1, { text: "abababacaba", pattern: "ababaca" });
  assert.deepEqual(await columns(page, ".unequal > rect"), ["5-6"]);
  assert.deepEqual(await columns(page, ".brace.prefix path"), ["0-3"]);
  assert.deepEqual(await columns(page, ".brace.suffix path"), ["2-5"]);
  assert.deepEqual(await columns(page, ".live .known > rect"), ["2-3", "3-4", "4-5"]);
  assert.deepEqual(await texts(page, ".arrow text"), ["+2"]);
});

test("Boyer-Moore shows both candidates, and takes the longer", async () => {
  const page = await afterShifts(3, { algorithm: "boyer-moore", ...ENGLISH });
  assert.deepEqual(await texts(page, ".caption"), ["bad character", "good suffix"]);
  assert.deepEqual(await texts(page, ".arrow text"), ["+3", "+6"]);
  assert.deepEqual(await columns(page, ".band"), ["11-12", "12-16"]);
  assert.deepEqual(await columns(page, ".live .suffix > rect"), ["15-16"]);
  assert.equal((await columns(page, ".ghost .cell > rect"))[0], "12-13");
});

test("Horspool and Sunday line the deciding symbol up with its copy", async () => {
  for (const [algorithm, column] of [
    ["horspool", "2-3"],
    ["sunday", "3-4"],
  ]) {
    const page = await afterShifts(1, { algorithm, text: "xxaaxxabc", pattern: "abc" });
    assert.deepEqual(await columns(page, ".prefix > rect"), [column, column], algorithm);
    assert.deepEqual(await texts(page, ".prefix > text"), ["a", "a"], algorithm);
  }
});

test("Rabin-Karp writes each window's hash under the text, as in CLRS", async () => {
  const hash = { base: 10, modulus: 13, alphabet: "0123456789" };
  const input = { text: "2359023141526739921", pattern: "31415", step: 999 };
  const page = await afterShifts(0, { algorithm: "rabin-karp", ...input, ...hash });
  assert.equal((await texts(page, ".notes text")).join(" "), "8 9 3 11 0 1 7 8 4 5 10 11 7 9 11");
  assert.deepEqual(await columns(page, ".notes .equal > rect"), ["6-7"]);
  assert.deepEqual(await columns(page, ".notes .unequal > rect"), ["12-13"]);
});

test("Z draws its box, and Two-Way its cut", async () => {
  const z = await afterShifts(2, { algorithm: "z", text: "xaabaabxaabab", pattern: "aabab" });
  assert.deepEqual(await columns(z, ".box rect"), ["1-5"]);
  const twoWay = await afterShifts(1, { algorithm: "two-way", ...CLASSIC });
  assert.deepEqual(await columns(twoWay, ".cut path"), ["2-2", "4-4"]);
});

test("a clicker steps wherever the focus is", async () => {
  const page = await afterShifts(0, CLASSIC);
  await page.keyboard.press("PageDown");
  for (const name of ["Pattern", "Algorithm", "Step"])
    await page.getByLabel(name, { exact: true }).press("PageDown");
  assert.equal(await step(page), "4");
  await page.keyboard.press("PageUp");
  assert.equal(await step(page), "3");
  assert.equal(await page.getByLabel("Algorithm").inputValue(), "kmp");
});

test("→ steps after a click on a menu or a diagram, and a menu still works by keyboard", async () => {
  const page = await afterShifts(0, { algorithm: "automaton", ...CLASSIC });
  const menu = page.getByLabel("Algorithm");
  await page.locator(".graph").click();
  await page.keyboard.press("ArrowRight");
  await menu.click();
  await page.keyboard.press("Escape");
  await menu.press("ArrowRight");
  assert.deepEqual([await step(page), await menu.inputValue()], ["2", "automaton"]);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("ArrowRight");
  assert.deepEqual([await step(page), await menu.inputValue()], ["0", "kmp"]);
});

test("a saved figure is light and in plain colours, even from a dark page, and PNG is the same size", async () => {
  const page = await browser.open({ view: "steps", step: 5, ...CLASSIC }, { colorScheme: "dark" });
  const markup = await downloaded(page, () => press(page, "Save as SVG"));
  assert.doesNotMatch(markup, /color\(|var\(|<!--/);
  assert.match(markup, /<text[^>]*fill="rgb\(28, 33, 48\)"[^>]*>G</);
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save as PNG")]);
  const png = readFileSync(await download.path());
  assert.equal(png.toString("latin1", 1, 4), "PNG");
  assert.equal(png.readUInt32BE(16), 3 * markup.match(/ width="(\d+)"/)[1]);
});

test("an animation shows each step in turn, and plays inside an <img>", async () => {
  const page = await afterShifts(0, { text: "a<&<&b", pattern: "<&b" });
  const total = Number(await page.getByRole("slider").getAttribute("max"));
  const markup = await downloaded(page, () => press(page, "Save the animation as SVG"));
  assert.doesNotMatch(markup, /<script|<style|<foreignObject/);

  const viewer = await browser.newPage();
  const address = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await viewer.goto(address);
  const seen = await viewer.evaluate(async () => {
    const film = document.documentElement;
    film.pauseAnimations();
    const counters = new Set();
    const length = film.querySelector("animate").getSimpleDuration();
    for (let time = 0.05; time < length; time += 0.5) {
      film.setCurrentTime(time);
      await new Promise(requestAnimationFrame);
      const shown = [...film.querySelectorAll(".so-far")].filter(
        (text) => getComputedStyle(text.parentNode).display !== "none",
      );
      counters.add(shown.map((text) => text.textContent.split("· ")[1]).join());
    }
    return [...counters];
  });
  assert.deepEqual(
    seen,
    Array.from({ length: total + 1 }, (_, i) => `${i} / ${total}`),
  );

  await viewer.goto("about:blank");
  await viewer.setContent(`<img src="${address}">`);
  const first = await viewer.screenshot();
  for (let tries = 0; first.equals(await viewer.screenshot()); tries++) {
    assert.ok(tries < 100, "the picture never changes");
    await viewer.waitForTimeout(300);
  }
});

test("the Embed dialog's Markdown names that picture, and links back to the search", async () => {
  const page = await browser.open({ algorithm: "sunday", text: "f(x) ](y", pattern: "](" });
  await press(page, "Embed");
  const markdown = await page.getByRole("textbox", { name: "Markdown" }).inputValue();
  const [, file, link] = markdown.match(
    /^\[!\[Sunday, searching for “\\\]\(”\]\((.+?)\)\]\(([^() ]+)\)$/,
  );
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press(page, "Save the animation as SVG"),
  ]);
  assert.equal(download.suggestedFilename(), file);
  const live = await browser.open(new URL(link).hash.slice(1));
  assert.equal((await texts(live, ".strip:not(.live) .cell text")).join(""), "f(x)␣](y");
});

test("the C++ is one click away, and is the file that was compiled", async () => {
  const page = await afterShifts(0, { algorithm: "two-way", ...CLASSIC });
  await press(page, "C++");
  const code = page.getByRole("dialog").locator("pre");
  assert.equal(await code.textContent(), readFileSync("src/matchers/two_way.hpp", "utf8"));
  await assertAccessible(page, "the C++ dialog");
  await page.getByLabel("File", { exact: true }).selectOption("common/window");
  await press(page, "Copy");
  assert.equal(await clipboard(page), readFileSync("src/matchers/common/window.hpp", "utf8"));
  assert.doesNotMatch(readFileSync("dist/widget.js", "utf8"), /#pragma once/);
});

/** The numbers behind a plot, by the name of each line. */
async function plotted(page, title) {
  await page.locator('.growth[aria-busy="false"]').waitFor();
  const rows = page.locator(".growth table", { hasText: title }).locator("tbody tr");
  return Object.fromEntries(
    await rows.evaluateAll((all) =>
      all.map(({ cells: [name, ...numbers] }) => [
        name.textContent,
        numbers.map((cell) => Number(cell.textContent.replaceAll(",", ""))),
      ]),
    ),
  );
}

test("growth shows mn, n and n/m as three curves, in a table too, and saves as SVG", async () => {
  const page = await browser.open({ view: "compare", ...CLASSIC });
  const byPattern = await plotted(page, "Work by pattern length");
  // What doubling m does to the work, to the nearest half.
  const factors = Object.values(byPattern).map(
    (works) => Math.round((2 * works.at(-1)) / works.at(-2)) / 2,
  );
  assert.deepEqual(Object.keys(byPattern), [
    "Naive (brute force)",
    "Knuth-Morris-Pratt",
    "Boyer-Moore",
  ]);
  assert.deepEqual(factors, [2, 1, 0.5]);
  // Each of the n − m + 1 alignments matches m/2 symbols and fails on the next.
  assert.equal(byPattern["Naive (brute force)"][3], (8000 - 16 + 1) * 9);
  await page.getByText("The numbers", { exact: true }).click();
  await assertAccessible(page, "growth");
  const save = page.locator(".growth").getByRole("button", { name: "Save as SVG" });
  const markup = await downloaded(page, () => save.click());
  for (const name of [">mn<", ">n/m<", ">Boyer-Moore<"]) assert.ok(markup.includes(name), name);
});

test("growth follows the alphabet's size, the worst cases and the user's own text", async () => {
  const page = await browser.open({ view: "compare", text: "ab".repeat(320), pattern: "c" });
  const input = page.getByLabel("Input", { exact: true });
  const longest = async (name) => (await plotted(page, "Work by text length"))[name].at(-1);
  await input.selectOption("random");
  const onLetters = await longest("Boyer-Moore");
  await page.getByLabel("Alphabet size").selectOption("2");
  assert.ok((await longest("Boyer-Moore")) > 2 * onLetters);
  await input.selectOption("worst");
  assert.equal(await longest("Naive (brute force)"), (16_000 - 16 + 1) * 16);
  await input.selectOption("own");
  const own = await plotted(page, "Work by text length");
  assert.deepEqual(own["Naive (brute force)"], [10, 20, 40, 80, 160, 320, 640]);
});

test("a match inside a word is narrated as rejected, and does not end the search", async () => {
  const input = { text: "scat cat", pattern: "cat", wholeWord: true, firstOnly: true };
  const page = await afterShifts(0, { ...input, step: 6 });
  await shows(page, "inside a longer word, so it is rejected");
  assert.equal(await page.locator(".counters dd").last().textContent(), "0");
  await page.keyboard.press("End");
  await shows(page, "It stops at the first match.");
  assert.deepEqual(await columns(page, ".match > rect"), ["5-6", "6-7", "7-8"]);
});

test("a search that finds nothing says that it failed", async () => {
  const input = { text: "aaaa", pattern: "bb", step: 99 };
  await shows(
    await afterShifts(0, input),
    "no longer fits, and nothing matched: the search failed.",
  );
  await shows(await afterShifts(0, { ...input, lang: "zh" }), "匹配失败");
});

test("the code's variables point into the figure, and fill a table with a row for each alignment", async () => {
  // The naive search as Yan Weimin's book works it.
  const input = { book: "wangdao", algorithm: "naive", text: "ababcabcacbab", pattern: "abcac" };
  const page = await afterShifts(0, { ...input, step: 11 });
  assert.deepEqual(await texts(page, ".pointer text"), ["i=7", "j=5"]);
  assert.deepEqual(await columns(page, ".ring"), ["6-7", "6-7"]);
  assert.deepEqual(await texts(page, ".live .ruler"), ["1", "2", "3", "4"]);
  await press(page, "Copy as Markdown: Alignment by alignment");
  const rows = (await clipboard(page)).split("\n");
  assert.equal(rows[0], "| Pass | i | j | Comparisons | Outcome | Shift |");
  assert.equal(rows[4], "| 3 | 7 | 5 | 5 | mismatch | 1 |");
  assert.equal(rows[7], "| 6 | 10 | 5 | 5 | match |  |");
});

test("Compare has preprocessing beside matching, and the automaton is not free", async () => {
  const page = await browser.open({ view: "compare", ...CLASSIC });
  const row = page.getByRole("row", { name: "Finite automaton" }).locator(".amount");
  await row.first().waitFor();
  // Nine states by three symbols, no comparison, and one look-up for each symbol of the text.
  assert.deepEqual((await row.allTextContents()).slice(0, 3), ["27", "0", "24"]);
});

test("the Embed dialog offers the compact form, in a frame that fits a slide", async () => {
  const page = await afterShifts(0, CLASSIC);
  await press(page, "Embed");
  await page.getByLabel("Compact, to fit a slide").check();
  const snippet = (name) => page.getByRole("textbox", { name, exact: true });
  assert.match(await snippet("With a script").inputValue(), / compact /);
  const frame = await snippet("For sites that allow no scripts").elementHandle();
  await page.waitForFunction((area) => area.value.match(/height="(\d+)"/)[1] <= 420, frame);
});
