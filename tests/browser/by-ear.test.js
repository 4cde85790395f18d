// What a screen reader is given, read from Chromium's accessibility tree.
import assert from "node:assert/strict";
import { test } from "node:test";
import { press, status, useBrowser } from "./support.js";

const browser = useBrowser();

/** The text of the live regions, and the name of what has the focus. */
async function listenTo(page) {
  const session = await page.context().newCDPSession(page);
  const tree = async () => {
    const { nodes } = await session.send("Accessibility.getFullAXTree");
    const byId = new Map(nodes.map((node) => [node.nodeId, node]));
    const textOf = (node) =>
      node.role?.value === "StaticText"
        ? node.name.value
        : (node.childIds ?? []).map((id) => textOf(byId.get(id) ?? {})).join(" ");
    const having = (name, value) =>
      nodes.filter(({ properties = [] }) =>
        properties.some((each) => each.name === name && each.value.value === value),
      );
    const said = (node) => textOf(node).replace(/\s+/g, " ").trim();
    return { having, said };
  };
  let heard = new Set();
  return {
    /** What has come into any polite region since the last call. */
    async news() {
      const { having, said } = await tree();
      const now = having("live", "polite").map((node) => [`${node.childIds}`, said(node)]);
      const fresh = now.filter((pair) => pair[1] && !heard.has(String(pair)));
      heard = new Set(now.map(String));
      return fresh.map(([, text]) => text);
    },
    async focused() {
      return (await tree()).having("focused", true).at(-1).name.value;
    },
  };
}

test("a change of view is spoken and titled, and the focus is not dropped", async () => {
  const page = await browser.open({ text: "abab", pattern: "ab" });
  const ear = await listenTo(page);
  await status(page, "2 matches");
  await page.getByRole("button", { name: "Watch this search" }).press("Enter");
  assert.ok((await ear.news()).includes("Steps view."));
  assert.equal(await page.title(), "Steps · needlescope");
  assert.equal(await ear.focused(), "Steps");
  await press(page, "Practice");
  assert.ok((await ear.news()).includes("Practice view."));
  assert.equal(await ear.focused(), "Practice");
});

test("a match is spoken with its neighbours, again if need be, on the page and in the widget", async () => {
  const text =
    "Far too many words stand before it. Then the needle lies here, and after it come many more.";
  const page = await browser.newPage();
  for (const file of ["index.html", "embed.html"]) {
    await page.goto(`${browser.url}${file}#${new URLSearchParams({ text, pattern: "needle" })}`);
    await status(page, "1 match");
    const ear = await listenTo(page);
    await ear.news();
    for (const name of ["Next match", "Previous match"]) {
      await press(page, name);
      assert.deepEqual(await ear.news(), [
        "No. 1: offset 45, line 1, column 46. stand before it. Then the needle lies here, and after it come",
      ]);
    }
  }
});

test("a prediction is asked in words, judged in two sentences, and followed by the score", async () => {
  const page = await browser.open({
    view: "practice",
    exercise: "count",
    text: "abaabab",
    pattern: "abab",
  });
  await status(page, "1 match");
  const ear = await listenTo(page);
  await ear.news();
  await page.getByLabel("Exercise").focus();
  await page.getByLabel("Exercise").selectOption("shift");
  assert.deepEqual(await ear.news(), [
    "1 of 3. Knuth-Morris-Pratt has got this far. The pattern “abab” starts at T[0], under “abaa”. " +
      "The text goes on with “b”. From P[0] on, “aba” has matched. T[3] = “a” differs from P[3] = “b”. " +
      "By how many places does the pattern shift now?",
  ]);
  await page.getByLabel("Your answer").fill("9");
  for (let time = 0; time < 2; time++) {
    await page.keyboard.press("Enter");
    const reason = await page.locator(".meaning .sentence").textContent();
    assert.deepEqual(await ear.news(), [`Not quite: it is 2. ${reason}`]);
  }
  await press(page, "Next question");
  assert.match(
    (await ear.news()).join(),
    /^2 of 3\..* starts at T\[2\], under “aaba”.* “a” has matched/,
  );
  await press(page, "Next question");
  await press(page, "See the score");
  assert.deepEqual(await ear.news(), ["Score: 0 of 3 right at the first try."]);
  assert.equal(await ear.focused(), "Start again");
  await press(page, "Start again");
  assert.match((await ear.news()).join(), /^1 of 3\./);
  assert.equal(await ear.focused(), "Your answer");
});

test("a generated question gives its input in words, and a wrong cell is named", async () => {
  const page = await browser.open({ view: "practice", exercise: "count", seed: 6 });
  const ear = await listenTo(page);
  await press(page, "New question");
  assert.match(
    (await ear.news()).at(-1),
    /^The text is “[a-d]{15,}”\. The pattern is “abbbabbc”\. How many/,
  );
  await page.getByLabel("Exercise").selectOption("table");
  await page.getByRole("textbox", { name: "π[0]" }).fill("0 0 0 0 0 2 3 1");
  await ear.news();
  await press(page, "Check");
  const [verdict, ...more] = await ear.news();
  assert.match(verdict, /^2 cells are wrong\. π\[4\] should be 1\. .*“abbba”/);
  assert.deepEqual(more, []);
});

test("at each step of a race, each sentence is new as a whole, with its algorithm's name", async () => {
  const page = await browser.open({ view: "compare", text: "abaabab", pattern: "abab" });
  await status(page, "1 match");
  const ear = await listenTo(page);
  await page.evaluate(() => {
    window.before = [...document.querySelectorAll(".said [aria-live] > *")];
  });
  await ear.news();
  await press(page, "Next step");
  const speakers = (await ear.news()).map((sentence) => sentence.split(":")[0].trim());
  assert.deepEqual(speakers.sort(), ["Boyer-Moore", "Knuth-Morris-Pratt"]);
  assert.ok(
    await page.evaluate(() => window.before.filter((each) => !each.isConnected).length === 2),
  );
});
