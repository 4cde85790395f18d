// NFC may split a character or reorder marks, so that two parts of the folded text come from the
// same characters of the text as given. These tests hold matches and replacing to account there.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { compile, compileSet, findAll, fold, load, matches } from "needlescope";
import { chunkLengths, holds, ranges, streamed, stringOf, utf8 } from "./support.js";

const COMPOSED = { normalize: "composed" };

/** Characters that act on one another. */
const FAMILIES = [
  "a\u0301\u0323\u0305\u0344\u0328á\u1ea1 ", // Marks that change places, and compose past others.
  "\u091c\u093c\u095b\u0930\u093e\u094d\u0928 ", // Devanagari: U+095B may not be composed.
  "\u0f40\u0f71\u0f72\u0f73\u0f74\u0f75\u0f80\u0f81\u0f43\u0f42\u0fb7\u0f77", // Tibetan.
  "\u05e9\u05bc\u05c1\u05b8\ufb2a\ufb2c\ufb49", // Hebrew.
  "\u1112\u1161\u11ab하한\u3131\u314f\u0323", // Hangul.
  "\u{1d15f}\u{1d160}\u{1d158}\u{1d165}\u{1d16e}\u0334\u2adc\u2add\u0338", // Music and forks.
  "sßẞﬁfiǆzǰ\u030c\u0323\u0331´ ,\u00ad", // Expansions.
  "Iiİı\u0307\u0331\u0323\u0302", // Turkic.
].map((family) => [...family]);

const inputs = fc
  .constantFrom(...FAMILIES)
  .chain((units) =>
    fc.tuple(
      stringOf(units, 1, 10),
      fc.array(stringOf(units, 1, 2), { minLength: 1, maxLength: 5 }),
    ),
  );
const seldom = (...values) => fc.constantFrom(false, false, false, ...values);
const options = fc.record({
  normalize: fc.constant("composed"),
  ignoreCase: fc.constantFrom(false, "full", "turkic"),
  ignoreTypography: fc.boolean(),
  ignoreAccents: seldom(true),
  ignoreSpacing: seldom(true, "all"),
  ignorePunctuation: seldom(true),
  wordStart: seldom(true),
  wholeWord: seldom(true),
});
const setAlgorithm = fc.constantFrom("auto", "aho-corasick", "rabin-karp");

/** The matches, which must be the same however the text comes. */
function everyWay(searcher, text, lengths) {
  const found = [...searcher.matches(text)];
  const loaded = load(text);
  assert.deepEqual([...searcher.matches(loaded)], found);
  assert.deepEqual(streamed(searcher, text, lengths), found);
  assert.deepEqual([...searcher.matches(text, { limit: 2 })], found.slice(0, 2));
  for (const each of [text, loaded, utf8(text)]) assert.equal(searcher.count(each), found.length);
  loaded.dispose();
  searcher.dispose();
  return found;
}

test("a match of part of a character is found, but not replaced", () => {
  const ja = compile("\u091c", COMPOSED);
  assert.deepEqual(ja.findAll("\u095b\u0930\u093e"), [0]);
  assert.equal(ja.replace("\u095b\u0930\u093e \u091c\u093c", "J"), "\u095b\u0930\u093e J\u093c");
  assert.equal(compile("", COMPOSED).replace("\u095b", "-"), "-\u095b-");
  // It does not stand in the way of a shorter match.
  assert.equal(compileSet(["a\u091c", "a"], COMPOSED).replace("a\u095b", "-"), "-\u095b");
});

test("matches that share a character overlap, and a set orders them by their offsets", () => {
  const marks = matches("a\u0301\u0301\u0323\u0323", "\u0301", { ...COMPOSED, overlapping: false });
  assert.deepEqual(ranges(marks), [[1, 5]]);
  const leftmost = compileSet(["\u091c", "\u093c"], { ...COMPOSED, mode: "leftmost-longest" });
  assert.deepEqual([...leftmost.matches("\u095b")], [{ start: 0, end: 1, index: 0 }]);
  const found = compileSet(["\u0f73", "\u0f71"], COMPOSED).matches("\u0f73");
  assert.deepEqual(
    Array.from(found, ({ index }) => index),
    [0, 1],
  );
});

test("without overlaps, each match is the first that starts at or after the last one's end", () => {
  holds(1500, inputs, options, chunkLengths, ([text, [pattern]], given, lengths) => {
    const expected = [];
    for (const match of matches(text, pattern, given)) {
      if (match.start >= (expected.at(-1)?.end ?? 0)) expected.push(match);
    }
    const matcher = compile(pattern, { ...given, overlapping: false });
    assert.deepEqual(everyWay(matcher, text, lengths), expected);
  });
});

test("a set gives its patterns' matches in order, or as many as do not overlap", () => {
  holds(1000, inputs, options, setAlgorithm, chunkLengths, (input, given, algorithm, lengths) => {
    const [text, patterns] = input;
    const all = patterns
      .flatMap((each, index) => [...matches(text, each, given)].map((at) => ({ ...at, index })))
      .sort((a, b) => a.end - b.end || a.start - b.start || a.index - b.index);
    const inMode = (mode) =>
      everyWay(compileSet(patterns, { ...given, algorithm, mode }), text, lengths);
    assert.deepEqual(inMode("overlapping"), all);
    for (const mode of ["leftmost-first", "leftmost-longest"]) {
      let rest = all;
      for (const chosen of inMode(mode)) {
        const leftmost = Math.min(...rest.map(({ start }) => start));
        assert.equal(chosen.start, leftmost);
        assert.ok(rest.some(({ end, index }) => end === chosen.end && index === chosen.index));
        rest = rest.filter(({ start }) => start >= chosen.end);
      }
      assert.deepEqual(rest, []);
    }
  });
});

test("replacing takes out the pattern's letters and marks, and no others", () => {
  const parts = (text) => [...text.normalize("NFD")].sort();
  holds(1500, inputs, ([text, patterns]) => {
    let taken = "";
    const set = compileSet(patterns, COMPOSED);
    const left = set.replace(text, ({ index }) => {
      taken += patterns[index];
      return "";
    });
    set.dispose();
    assert.deepEqual(parts(left + taken), parts(text));
    // In NFC nothing is torn, so nothing is passed over.
    const [composed, pattern] = [text, patterns[0]].map((each) => each.normalize("NFC"));
    assert.equal(
      compile(pattern, COMPOSED).replace(composed, "-"),
      composed.replaceAll(pattern, "-"),
    );
  });
});

test("under any options, what is replaced equals the pattern, in a stream too", async () => {
  const property = fc.asyncProperty(inputs, options, async ([text, patterns], given) => {
    // In Turkic, a mark that follows the match can make its I the capital of i.
    const seen = (part) => fold(part, given).replaceAll("ı", "i");
    for (const searcher of [compile(patterns[0], given), compileSet(patterns, given)]) {
      const by = ({ start, end, index = 0 }) => {
        assert.equal(seen(text.slice(start, end)), seen(patterns[index]));
        return `<${index}>`;
      };
      let output = "";
      const source = ReadableStream.from(text.split(""));
      for await (const chunk of source.pipeThrough(searcher.replaceStream(by))) output += chunk;
      assert.equal(output, searcher.replace(text, by));
      searcher.dispose();
    }
  });
  await fc.assert(property, { seed: 20261218, numRuns: 600 });
});

test("a Turkic i covers its dot, though another mark lies between", () => {
  const given = { ...COMPOSED, ignoreCase: "turkic" };
  assert.deepEqual(ranges(matches("I\u0331\u0307", "i", given)), [[0, 3]]);
  assert.equal(compile("\u0331", given).replace("I\u0331\u0307", ""), "I\u0331\u0307");
});

test("a long run of reordered marks gives no overlaps", () => {
  const text = `x${"\u0301\u0323".repeat(100_000)}`;
  assert.deepEqual(findAll(text, "\u0323", { ...COMPOSED, overlapping: false }), [1]);
  const set = compileSet(["\u0301", "\u0323\u0323"], { ...COMPOSED, mode: "leftmost-first" });
  assert.deepEqual(ranges(set.matches(text)), [
    [1, 5],
    [5, text.length],
  ]);
});
