import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import vm from "node:vm";
import fc from "fast-check";
import * as library from "needlescope";
import { builtInStarts, EVERY_ALGORITHM, holds, ranges, stringOf, utf8 } from "./support.js";

const { compile, count, findAll, indexOf, load, matches, segments } = library;
const UNITS = fc.constantFrom(["a", "b"], ["a", "\0", "é"], ["-", "中", "😀", "\ud83d", "\ude00"]);
const inputs = UNITS.chain((units) => fc.tuple(stringOf(units, 0, 120), stringOf(units, 0, 5)));
const options = fc.record(
  {
    from: fc.oneof(fc.integer({ min: -3, max: 130 }), fc.constantFrom(1.5, Number.NaN, Infinity)),
    limit: fc.nat(5),
    overlapping: fc.boolean(),
  },
  { requiredKeys: [] },
);

for (const algorithm of EVERY_ALGORITHM) {
  test(`${algorithm} agrees with String#indexOf`, () => {
    holds(250, inputs, options, ([text, pattern], given) => {
      const expected = builtInStarts(text, pattern, given).slice(0, given.limit);
      const all = { ...given, algorithm };
      const { from, limit, ...rest } = all;
      const matcher = compile(pattern, rest);
      const loaded = load(text);
      for (const source of [text, loaded]) {
        assert.deepEqual(findAll(source, pattern, all), expected);
        assert.equal(count(source, pattern, all), expected.length);
        assert.equal(indexOf(source, pattern, all), expected[0] ?? -1);
        assert.deepEqual(matcher.findAll(source, { from, limit }), expected);
        assert.deepEqual(
          ranges(matches(source, pattern, all)),
          expected.map((start) => [start, start + pattern.length]),
        );
      }
      loaded.dispose();
      matcher.dispose();
    });
  });

  test(`${algorithm} agrees with Buffer#indexOf`, () => {
    holds(100, inputs, ([text, pattern]) => {
      const expected = builtInStarts(Buffer.from(text), Buffer.from(pattern));
      assert.deepEqual(findAll(utf8(text), pattern, { algorithm }), expected);
      assert.deepEqual(findAll(load(utf8(text)), utf8(pattern), { algorithm }), expected);
    });
  });

  test(`${algorithm} finds matches that cross the window, and patterns longer than it`, () => {
    const text = `${"ab中".repeat(50_000)}x`;
    assert.deepEqual(findAll(text, "中ab中", { algorithm }), builtInStarts(text, "中ab中"));
    const long = `x${"ab".repeat(40_000)}y`;
    assert.deepEqual(findAll(`zz${long}${long}`, long, { algorithm }), [2, 2 + long.length]);
  });
}

test("words of any frequency in a long text agree with String#indexOf", () => {
  const alphabets = fc.constantFrom("ab", "abcdefgh ", "aа中\u4e61", "a".repeat(40).concat("bc"));
  const long = alphabets.chain((letters) =>
    fc.tuple(
      stringOf([...letters], 50, 300),
      fc.nat(3000),
      fc.nat(300),
      fc.integer({ min: 1, max: 18 }),
    ),
  );
  holds(300, long, options, ([unit, gap, at, length], given) => {
    const text = `${unit}${"-".repeat(gap % 3 === 0 ? 0 : gap)}`.repeat(40) + unit;
    const pattern = unit.slice(at % unit.length).slice(0, length);
    const expected = builtInStarts(text, pattern, given).slice(0, given.limit);
    const loaded = load(text);
    for (const source of [text, loaded]) {
      assert.deepEqual(findAll(source, pattern, given), expected);
      assert.equal(count(source, pattern, given), expected.length);
      assert.deepEqual(
        Array.from(matches(source, pattern, given), ({ start }) => start),
        expected,
      );
    }
    loaded.dispose();
  });
});

test("a one-shot call is not misled by the calls before it", () => {
  const given = { ignoreCase: true, from: 1 };
  assert.deepEqual(findAll("aAa", "a", given), [1, 2]);
  assert.deepEqual(findAll("aAa", "a", { ignoreCase: true }), [0, 1, 2]);
  assert.deepEqual(findAll("aAa", "a", {}), [0, 2]);
  given.ignoreCase = false;
  assert.deepEqual(findAll("aAa", "a", given), [2]);
  assert.deepEqual(findAll("aAa", "a", Object.create({ ignoreCase: true })), [0, 1, 2]);
  assert.throws(() => findAll("aAa", "a", { ignoreCase: true, limit: -1 }), /limit/);

  const reading = matches("ab".repeat(50_000), "b");
  for (let i = 0; i < 200; i++) assert.equal(indexOf(`x${i}y`, `${i}y`), 1);
  assert.equal([...reading].length, 50_000);
});

test("options are read once and by name, whatever holds them, and mislead no later call", () => {
  let reads = 0;
  const oddOnes = [
    Object.defineProperty({}, "ignoreCase", { value: true }),
    Object.create({ ignoreCase: true }),
    new Proxy({}, { get: (_, name) => (name === "ignoreCase" ? true : undefined) }),
    new (class {
      get ignoreCase() {
        return true;
      }
    })(),
    {
      get ignoreCase() {
        return reads++ === 0;
      },
    },
  ];
  for (const odd of oddOnes) {
    assert.equal(count("aA", "a", odd), 2);
    for (const plain of [{ from: 0 }, {}, { ignoreCase: false }]) {
      assert.deepEqual(findAll("aA", "a", plain), [0]);
    }
  }
  assert.equal(reads, 1);
});

test("more options than are kept, and a set's beside a pattern's, stay apart", () => {
  const matcher = compile("a", { ignoreCase: true });
  for (const letter of "bcdefghijklmbcd") {
    const options = { wholeWord: true, wordCharacters: `${letter}-` };
    assert.equal(count("a-a", "a", options), 0);
    assert.equal(count("a-a", "a", { ...options, wordCharacters: letter }), 2);
  }
  assert.equal(matcher.count("aA"), 2);
  assert.equal(count("ab", "a", { algorithm: "rabin-karp" }), 1);
  assert.equal(library.compileSet(["a", "b"], { algorithm: "rabin-karp" }).count("ab"), 2);
});

test("the iterator of matches is one like the built-in ones, and can be left early", () => {
  const reading = matches(load("ab".repeat(5000)), "b");
  const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  assert.ok(Object.prototype.isPrototypeOf.call(builtIn, reading));
  const [first] = reading;
  assert.deepEqual(first, { start: 1, end: 2 });
  assert.deepEqual(reading.next(), { value: undefined, done: true });
});

test("a loaded text that turns wide late keeps its beginning", () => {
  const text = `é${"a".repeat(200_000)}中é`;
  assert.deepEqual(findAll(load(text), "é"), [0, 200_002]);
});

test("require gives the same functions as import", () => {
  const required = createRequire(import.meta.url)("needlescope");
  assert.deepEqual(Object.keys(required).sort(), Object.keys(library).sort());
  assert.deepEqual(required.findAll("banana", "ana"), [1, 3]);
});

test("bytes from another realm, and views into a larger buffer", () => {
  const foreign = vm.runInNewContext("new Uint8Array([9, 1, 2, 1, 2]).subarray(1)");
  assert.deepEqual(findAll(foreign, foreign.subarray(0, 2)), [0, 2]);
});

test("a matcher keeps its own copy of the pattern", () => {
  const pattern = utf8("ab");
  const matcher = compile(pattern);
  pattern.fill(0);
  assert.equal(matcher.count(utf8("abab")), 2);
});

test("replace agrees with replaceAll, but takes $ as text", () => {
  holds(300, inputs, ([text, pattern]) => {
    const matcher = compile(pattern);
    assert.equal(
      matcher.replace(text, "$&"),
      text.replaceAll(pattern, () => "$&"),
    );
    assert.equal(
      matcher.replace(text, ({ start }) => `<${start}>`),
      text.replaceAll(pattern, (_, start) => `<${start}>`),
    );
  });
});

test("segments give each position its depth, in the fewest runs", () => {
  holds(300, fc.array(fc.tuple(fc.nat(20), fc.nat(10))), (spans) => {
    const found = spans.map(([start, length]) => ({ start, end: start + length }));
    const runs = segments(30, found);
    assert.deepEqual(
      runs.flatMap(({ start, end, depth }) => Array(end - start).fill(depth)),
      Array.from({ length: 30 }, (_, i) => found.filter((m) => m.start <= i && i < m.end).length),
    );
    assert.ok(runs.every((run, i) => run.depth !== runs[i - 1]?.depth));
  });
  assert.deepEqual(segments(0, []), []);
});
