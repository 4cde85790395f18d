// What each script of the site holds, and what it weighs.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { WORDS } from "../../web/words/index.ts";

const built = (name) => readFileSync(`dist/site/${name}`, "utf8");
const gzipped = (name) => gzipSync(built(name), { level: 9 }).length;

const phrasesIn = (value) =>
  typeof value === "object" ? Object.values(value).flatMap(phrasesIn) : [value];

test("the widget holds none of the page's words", async () => {
  const widget = built("widget.js");
  let checked = 0;
  for (const file of readdirSync("web/words/page")) {
    const { default: words } = await import(`../../web/words/page/${file}`);
    // A short label may be a word of some sentence too.
    for (const phrase of phrasesIn(words?.en ?? {}).filter((each) => each.length > 18)) {
      assert.ok(!widget.includes(phrase), phrase);
      checked++;
    }
  }
  assert.ok(checked > 30);
});

test("the widget uses every word that it holds", () => {
  const widget = built("widget.js");
  // Each name is there twice for its two languages. A third time, something reads it.
  const uses = (name) => widget.split(new RegExp(`\\b${name}\\b`)).length - 3;
  assert.deepEqual(
    Object.keys(WORDS.en).filter((name) => uses(name) < 1),
    [],
  );
});

test("frame.js holds nothing of the module or the lessons", () => {
  assert.doesNotMatch(built("frame.js"), /WebAssembly|boyer-moore/);
  assert.ok(gzipped("frame.js") < 2000, `${gzipped("frame.js")} bytes`);
});
