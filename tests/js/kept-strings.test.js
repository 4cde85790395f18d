// A long string that is searched again is not copied again.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { builtInStarts, collectGarbage, fresh, ranges } from "./support.js";

const Mi = 1 << 20;
const textOf = (length, unit = "a needle 中 ") =>
  unit.repeat(length / unit.length + 1).slice(0, length);

/** How many code units cross into wasm during `use`. */
function copiedBy(use) {
  const { write } = Buffer.prototype;
  let units = 0;
  Buffer.prototype.write = function (text, ...rest) {
    units += text.length;
    return write.call(this, text, ...rest);
  };
  try {
    use();
  } finally {
    Buffer.prototype.write = write;
  }
  return units;
}

test("from its third search on, a string is not copied, whatever the call", async ({ name }) => {
  const { compile, compileSet, count, findAll, indexOf, matches } = await fresh(name);
  const text = textOf(100_000);
  const expected = builtInStarts(text, "needle");
  const copies = [1, 2, 3].map(() =>
    copiedBy(() => assert.deepEqual(findAll(text, "needle"), expected)),
  );
  assert.deepEqual(copies, [text.length, text.length, 0]);
  count(text, "NEEDLE", { ignoreCase: true });
  const again = () => {
    assert.equal(indexOf(text, "none"), -1);
    assert.equal(count(text, "Needle", { ignoreCase: true, overlapping: false }), expected.length);
    assert.equal([...matches(text, "needle")].length, expected.length);
    assert.deepEqual(compileSet(["needle"]).counts(text), [expected.length]);
    assert.ok(compile("needle").replace(text, "pin") === text.replaceAll("needle", "pin"));
  };
  assert.equal(copiedBy(again), 0);
});

test("another string of the same length is searched as itself", async ({ name }) => {
  const { findAll } = await fresh(name);
  const [one, other] = ["x", "y"].map((last) => textOf(100_000) + last);
  for (const text of [one, one, one, other, one, other, other, other, one]) {
    assert.deepEqual(findAll(text, "x"), text === one ? [100_000] : []);
  }
});

test("searches that stop early, or that take turns with their folding, load nothing", async ({
  name,
}) => {
  const { count, indexOf, size } = await fresh(name);
  const text = textOf(4 * Mi);
  for (let i = 0; i < 3; i++) assert.equal(indexOf(text, "needle"), 2);
  for (let i = 0; i < 3; i++) assert.equal(indexOf(text, "none", { from: 1 }), -1);
  for (const ignoreCase of [true, "full", true, "full"]) count(text, "NEEDLE", { ignoreCase });
  assert.ok(size() < 4 * Mi, `${size()} bytes`);
});

test("an iterator goes on rightly when its string's copy is pushed out", async ({ name }) => {
  const { compileSet, count } = await fresh(name);
  const text = textOf(70_000, "aaB ");
  const set = compileSet(["a", "aab", "ab"], { ignoreCase: true });
  const expected = ranges(set.matches(text));
  for (const taken of [0, 1, 3000, 60_000]) {
    for (let i = 0; i < 2; i++) set.count(text);
    assert.equal(
      copiedBy(() => set.matches(text).return()),
      0,
    );
    const reading = set.matches(text);
    const found = Array.from({ length: taken }, () => reading.next().value);
    for (let i = 1; i <= 8; i++) count(textOf(100_000 + i), "x");
    assert.ok(String(ranges([...found, ...reading])) === String(expected), `after ${taken}`);
  }
});

test("what is kept is bounded, even while the event loop never turns", async ({ name }) => {
  const { count, matches, size } = await fresh(name);
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  for (let i = 0; i < 100; i++) {
    const text = textOf(Mi + i, "A needle ");
    count(text, "NEEDLE", { ignoreCase: true });
    matches(text, "NEEDLE", { ignoreCase: true }).next();
  }
  collectGarbage();
  assert.ok(size() < 45 * Mi, `${size()} bytes of wasm`);
  assert.ok(process.memoryUsage().heapUsed - before < 12 * Mi);
});

test("a string that is no longer used is let go, and so is its copy", async ({ name }) => {
  const { count, load, size } = await fresh(name);
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  (() => {
    const text = textOf(12 * Mi, "a needle ");
    for (let i = 0; i < 2; i++) count(text, "needle");
  })();
  const withCopy = size();
  assert.ok(withCopy > 12 * Mi);
  for (let i = 0; i < 3; i++) {
    await pause(1);
    collectGarbage();
  }
  assert.ok(process.memoryUsage().heapUsed - before < 2 * Mi);
  load(new Uint8Array(7 * Mi));
  assert.equal(size(), withCopy);
});

test("a loop with `from` reads a long run of flags, dashes or marks only once", async ({
  name,
}) => {
  const { compile } = await fresh(name);
  for (const [unit, options] of [
    ["🇫🇷", { wholeWord: true }],
    ["—", { ignoreSpacing: true }],
    ["\u0305", { normalize: "composed" }],
  ]) {
    const text = unit.repeat(2000);
    const matcher = compile(unit, options);
    const starts = [];
    const loop = () => {
      for (let at = -1; at < text.length - unit.length; starts.push(at)) {
        at = matcher.indexOf(text, { from: at + 1 });
        assert.ok(at >= 0);
      }
    };
    // Each turn until the run is seen to be long copies a piece. After that, none does.
    assert.ok(copiedBy(loop) < 400 * text.length, unit);
    assert.deepEqual(starts, builtInStarts(text, unit, { overlapping: false }));
  }
});
