import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { fold } from "needlescope";
import { FOLDING } from "../../src/js/options.ts";

const main = { path: pathToFileURL("dist/index.js").href, external: true };
const { outputFiles } = await build({
  entryPoints: ["src/js/dom/sieve.ts"],
  bundle: true,
  format: "esm",
  write: false,
  plugins: [
    { name: "main", setup: (bundler) => bundler.onResolve({ filter: /\.\.\/index/ }, () => main) },
  ],
});
const { skeleton } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

// Otherwise needlescope/dom would pass over a block that holds a match.
test("no folding option changes the skeleton of any character", () => {
  const characters = Array.from({ length: 0x1ffff }, (_, i) => String.fromCodePoint(i + 1)).filter(
    (character) => !/[\p{Cn}\p{Co}\p{Cs}\p{Unified_Ideograph}]/u.test(character),
  );
  const text = characters.join("\0");
  const expected = skeleton(text).split("\0");
  assert.equal(expected.length, characters.length);
  for (const [name, { values = [] }] of Object.entries(FOLDING)) {
    for (const value of values.slice(1)) {
      const got = skeleton(fold(text, { [name]: value })).split("\0");
      assert.deepEqual(
        characters.filter((_, i) => got[i] !== expected[i]),
        [],
        `${name}: ${value}`,
      );
    }
  }
});
