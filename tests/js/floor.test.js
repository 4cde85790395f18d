import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { FLOOR } from "../../scripts/bundle/floor.ts";
import { styleSheet } from "../../scripts/bundle/styles.ts";
import { newCss, newScript, usesUnguarded } from "./floor-features.js";

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

/** A browser that lacks one of these shows the same, a little less neatly. */
const HARMLESS_CSS =
  /^(accent-color|text-wrap|scrollbar-|print-color-adjust|forced-color-adjust|overflow-anchor|text-size-adjust|resize|:highlight|::?selection|:marker|hyphens)/;

test("the check finds what is too new, and only that", () => {
  assert.deepEqual(
    newCss(
      "a:has(b){color:light-dark(red,blue);grid-template-rows:subgrid;gap:1px}@supports (a:b){a{zoom:2}}",
    ),
    ["grid-template-rows: subgrid", "light-dark()", ":has"],
  );
  assert.deepEqual(
    newScript("Object.groupBy(list.at(0)); node.checkVisibility(); new URLPattern()"),
    ["URLPattern", "Object.groupBy", "checkVisibility"],
  );
});

test("the styles use nothing newer than the oldest browsers", () => {
  const found = filesIn("web", /\.css$/).flatMap((file) =>
    newCss(styleSheet(file))
      .filter((name) => !HARMLESS_CSS.test(name))
      .map((name) => `${file}: ${name}`),
  );
  assert.deepEqual(found, []);
});

test("the check tells a guard from a bare use", () => {
  const isBare = (source) => usesUnguarded(source, "Symbol.dispose");
  assert.ok(isBare("class A { [Symbol.dispose](): void {} }"));
  assert.ok(isBare("const key: typeof Symbol.dispose = Symbol.dispose;"));
  assert.ok(!isBare("const key = Symbol.dispose ?? other;"));
  assert.ok(!isBare("interface A { [Symbol.dispose](): void }"));
});

test("nor do the scripts, but in a file that tests for it first", () => {
  const files = ["src/js", "web"].flatMap((folder) => filesIn(folder, /(?<!\.d)\.ts$/));
  const sources = files.map((file) => readFileSync(file, "utf8"));
  const tooNew = newScript(sources.join("\n").replace(/\/\*.*?\*\/|^\s*\/\/[^\n]*/gms, ""));
  const found = tooNew.flatMap((name) =>
    files.filter((_, i) => usesUnguarded(sources[i], name)).map((file) => `${file}: ${name}`),
  );
  // That one is Java's, in the text of a program.
  assert.deepEqual(found, ["web/code/programs/java.ts: toArray"]);
});

test("what ships is ASCII, and has no light-dark()", () => {
  const shipped = filesIn("dist", /\.(c?js|css)$/);
  assert.ok(shipped.includes("dist/widget.js") && shipped.includes("dist/site/page.css"));
  for (const file of shipped) {
    assert.equal(readFileSync(file, "utf8").match(/\P{ASCII}|light-dark\(/u)?.[0], undefined, file);
  }
});

test("the manual states the floor that the build uses", () => {
  const manual = readFileSync("docs/runtimes.md", "utf8").toLowerCase();
  for (const { browser, major, minor } of FLOOR) {
    assert.ok(manual.includes(`${browser} ${major}${minor ? `.${minor}` : ""}`), browser);
  }
});
