import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "./support.js";

const browser = useBrowser();

/** The sentences of a widget's next steps, or of all of them. */
const sentences = (widget, count) =>
  widget.evaluate((element, steps) => {
    const said = [];
    element.addEventListener("step", ({ detail }) => said.push(detail.sentence));
    for (let left = steps ?? element.stepCount; left > 0; left--) element.step();
    return said;
  }, count);

for (const file of ["tutorial.html", "tutorial.zh.html"]) {
  test(`${file}: each widget fits beside its prose, and can be edited where that is invited`, async () => {
    const page = await browser.newPage();
    await page.goto(browser.url + file);
    const widgets = await page.locator("needle-scope").evaluateAll((all) =>
      all.map((widget) => ({
        height: widget.offsetHeight,
        editable: widget.editable,
        before: widget.previousElementSibling.textContent,
        after: widget.nextElementSibling.textContent,
      })),
    );
    const invited = widgets.filter(
      ({ before, after }) =>
        /Change either|try a text|改一改|再换成/.test(before) ||
        /make the text|with the text|Change the pattern|改成/.test(after),
    );
    assert.equal(invited.length, 5);
    for (const { editable, before } of invited) assert.ok(editable, before);
    for (const { height, before } of widgets) assert.ok(height > 100 && height <= 420, before);
  });
}

test("the tutorial's widgets do what its prose says", async () => {
  const page = await browser.newPage();
  await page.goto(`${browser.url}tutorial.html`);
  const under = (heading) => page.locator(`#${heading} ~ needle-scope`).first();
  assert.match((await sentences(under("kmp"), 1))[0], /shift by 2/i);
  assert.match((await sentences(under("building"), 4)).at(-1), /π\[5\] = 2/);

  const hashing = under("rabin-karp");
  await hashing.getByRole("textbox", { name: "Pattern" }).fill("31428");
  const said = await sentences(hashing);
  assert.equal(said.filter((sentence) => /: a spurious hit/.test(sentence)).length, 2);
});
