import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { collectGarbage, fresh, ranges } from "../js/support.js";

const Mi = 1 << 20;

test("a text that was not loaded passes through a fixed window", async ({ name }) => {
  const { count, findAll, stats, size } = await fresh(name);
  const text = `${"abcdefg中".repeat(2 * Mi)}needle`;
  assert.deepEqual(findAll(text, "needle"), [16 * Mi]);
  assert.equal(count(text, "NEEDLE", { ignoreCase: "full", wholeWord: true }), 1);
  assert.equal(stats(text, "needle", { algorithm: "sunday" }).matchCount, 1);
  assert.ok(size() < 4 * Mi);
});

test("a stream stays small through any run of skipped characters", async ({ name }) => {
  const { compile, size } = await fresh(name);
  for (const [skipped, options] of [
    [" \n", { ignoreSpacing: "all" }],
    [",.", { ignorePunctuation: true, wholeWord: true }],
    ["\u00ad\u200d", { ignoreTypography: true, wholeWord: true }],
    ["\u0301\u0328", { ignoreAccents: true }],
  ]) {
    const stream = compile("ab", options).stream();
    const chunk = skipped.repeat(1 << 15);
    stream.push("a");
    for (let i = 0; i < 64; i++) stream.push(chunk);
    assert.deepEqual(ranges([...stream.push("b"), ...stream.end()]), [[0, 4 * Mi + 2]]);
  }
  assert.ok(size() < 5 * Mi, `${size()} bytes`);
});

test("the output of replaceStream takes linear memory, however much was held back", async ({
  name,
}) => {
  const { compile } = await fresh(name);
  const replacing = compile(`${"a".repeat(40_000)}b`).replaceStream("x");
  const chunks = ReadableStream.from(Array(2500).fill("a".repeat(32)));
  const output = [];
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  for await (const chunk of chunks.pipeThrough(replacing)) output.push(chunk);
  collectGarbage();
  const kept = process.memoryUsage().heapUsed - before;
  assert.ok(kept < 5 * Mi, `${kept} bytes`);
  assert.ok(output.join("") === "a".repeat(80_000));
});

test("a loaded text keeps one folded copy at a time", async ({ name }) => {
  const { count, load, size } = await fresh(name);
  const text = load("Some Words, and More. ".repeat(200_000));
  const options = [
    { ignoreCase: true },
    { ignoreCase: "full" },
    { ignoreCase: "turkic" },
    { ignoreCase: true, normalize: true },
  ];
  for (const each of options) assert.equal(count(text, "words", each), 200_000);
  assert.ok(size() < 3 * text.length + 3 * Mi, `${size()} bytes`);
});

test("indexOf and matches stop copying once they have their answer", async ({ name }) => {
  const { indexOf, matches } = await fresh(name);
  let furthest = 0;
  const text = new Uint8Array(8 * Mi).fill(1, 10, 11);
  text.subarray = (from, to) => {
    furthest = Math.max(furthest, to);
    return Uint8Array.prototype.subarray.call(text, from, to);
  };
  assert.equal(indexOf(text, "\x01"), 10);
  assert.equal(matches(text, "\x01").next().value.start, 10);
  assert.ok(furthest > 0 && furthest < 10_000);
});

test("a million calls, failing ones among them, leave memory flat", async ({ name }) => {
  const { compile, compileSet, count, findAll, load, matches, tables, trace, size } =
    await fresh(name);
  const long = "ab".repeat(2000);
  const matcher = compile("ab", { normalize: true });
  const rare = [
    () => load(long).dispose(),
    () => compileSet(["ab", "b"]).dispose(),
    () => trace("abab", "ab"),
    () => matcher.stream().end(),
    () => matches(long, "a", { limit: 2 }),
    () => assert.throws(() => tables("", "kmp")),
    () => assert.throws(() => findAll("a", "a", { algorithm: "none" })),
    () => assert.throws(() => matcher.replace(long, () => assert.fail())),
  ];
  const call = (i) => {
    if (i % 100 === 0) rare[(i / 100) % rare.length]();
    else if (i % 2 === 0) count("banana", "ana");
    else matcher.findAll("abab");
  };
  for (let i = 0; i < 1000; i++) call(i);
  const before = size();
  for (let i = 0; i < 1_000_000; i++) call(i);
  assert.equal(size(), before);
});

test("forgotten handles are collected", async ({ name }) => {
  const { compile, load, matches, size } = await fresh(name);
  const text = "a".repeat(Mi);
  for (let round = 0; round < 30; round++) {
    load(text);
    compile(text).stream().push(text);
    matches(text, text.slice(Mi / 2));
    collectGarbage();
    await pause(1);
  }
  assert.ok(size() < 40 * Mi, `${size()} bytes`);
});

test("running out of memory is an error after which everything works", async ({ name }) => {
  const { compile, count, findAll, load } = await fresh(name);
  const held = [];
  const starts = findAll("banana", "ana");
  const outOfMemory = { name: "RangeError", code: "memory" };
  // Room is taken before the text is read, so these hold address space but touch none of it.
  const reserve = (length) => {
    const text = new Uint8Array(length);
    text.subarray = () => new Uint8Array(0);
    for (;;) held.push(load(text));
  };
  for (const length of [255 * Mi, 2 * Mi]) assert.throws(() => reserve(length), outOfMemory);
  for (let i = 0; i < 20; i++) {
    assert.throws(() => compile("ab".repeat(Mi / 4), { algorithm: "colussi" }), outOfMemory);
  }
  assert.equal(count("banana", "ana"), 2);
  for (const text of held) text.dispose();
  assert.equal(count(load("a".repeat(50 * Mi)), "aa"), 50 * Mi - 1);
  assert.deepEqual(starts, [1, 3]);
});

test("iterators interleave while memory grows, and callbacks may search", async ({ name }) => {
  const { compile, load } = await fresh(name);
  const matcher = compile("ab");
  const [first, second] = [
    matcher.matches("ab".repeat(50_000)),
    matcher.matches(load("xab".repeat(50_000))),
  ];
  for (let i = 0; i < 50_000; i++) {
    if (i % 10_000 === 0) load("中".repeat(Mi));
    assert.deepEqual(ranges([first.next().value, second.next().value]), [
      [2 * i, 2 * i + 2],
      [3 * i + 1, 3 * i + 3],
    ]);
  }
  assert.equal(
    matcher.replace("ab-".repeat(5000), () => `${matcher.count("abab")}`),
    "2-".repeat(5000),
  );
});

test("use after dispose throws, and disposing twice does not", async ({ name }) => {
  const { compile, count, load } = await fresh(name);
  const text = load("a".repeat(100_000));
  const matcher = compile("a");
  const stream = matcher.stream();
  const reading = matcher.matches(text);
  text[Symbol.dispose]();
  text.dispose();
  assert.throws(() => count(text, "a"), /disposed/);
  assert.throws(() => [...reading], /disposed/);
  matcher[Symbol.dispose]();
  assert.throws(() => matcher.count("a"), /disposed/);
  assert.throws(() => stream.push("a"), /disposed/);
});
