import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import {
  findAll,
  foldWithOffsets,
  load,
  prefixFunction,
  stats,
  tables,
  trace,
  traceTables,
} from "needlescope";
import { builtInStarts, holds, NAMED, stringOf, utf8 } from "./support.js";

const UNITS = fc.constantFrom(["a", "b"], ["a", "a", "a", "b"], ["a", "中", "😀"]);
const inputs = UNITS.chain((units) => fc.tuple(stringOf(units, 0, 40), stringOf(units, 1, 6)));
const HASH = { base: 10, modulus: 13 };
const narrow = (text) => text.replaceAll("😀", "c");

function cell(built, { table, index, symbol }) {
  if (table === "values") return symbol.codePointAt(0);
  if (symbol === undefined) return built[table][index];
  return new Map(built[table].entries).get(symbol) ?? built[table].otherwise;
}

function stateAfter(text, pattern) {
  let length = pattern.length;
  while (!text.join("").endsWith(pattern.slice(0, length).join(""))) length--;
  return length;
}

function checkStep(step, window, text, pattern, built) {
  const under = text.slice(window, window + pattern.length);
  if (step.type === "compare") {
    assert.ok(step.textIndex in text && step.patternIndex in pattern);
    assert.equal(step.equal, text[step.textIndex] === pattern[step.patternIndex]);
  } else if (step.type === "match") {
    assert.deepEqual([step.start, under], [window, pattern]);
  } else if (step.type === "hash") {
    const value = under.reduce(
      (hash, c) => (hash * HASH.base + c.codePointAt(0)) % HASH.modulus,
      0,
    );
    assert.deepEqual([step.start, step.value, step.hit], [window, value, value === built.hash]);
  } else if (step.type === "transition") {
    assert.equal(step.from, stateAfter(text.slice(0, step.textIndex), pattern));
    assert.equal(step.to, stateAfter(text.slice(0, step.textIndex + 1), pattern));
  } else {
    assert.ok(step.from === window && step.to > window);
    for (const [from, to] of step.known) {
      assert.deepEqual(text.slice(step.to + from, step.to + to), pattern.slice(from, to));
    }
  }
  for (const read of step.reads ?? []) assert.ok([cell(built, read)].flat().includes(read.value));
}

for (const algorithm of NAMED) {
  test(`every step of ${algorithm} is true of its text and pattern`, () => {
    holds(250, inputs, ([text, pattern]) => {
      const options = { algorithm, ...HASH };
      const recorded = trace(text, pattern, options);
      const { steps, windows, matches, ...counts } = recorded;
      const built = tables(pattern, algorithm, HASH);
      const tried = new Set();
      let window = 0;
      for (const step of steps) {
        checkStep(step, window, [...text], [...pattern], built);
        tried.add(window);
        if (step.type === "shift") window = step.to;
      }
      assert.deepEqual(windows, [...tried]);
      // An automaton reads the text to its end, though the pattern no longer fits.
      if (!steps.some(({ type }) => type === "transition")) {
        assert.ok(windows.every((start) => start + [...pattern].length <= [...text].length));
      }
      assert.deepEqual(matches, builtInStarts(narrow(text), narrow(pattern)));
      assert.deepEqual(counts, {
        comparisons: steps.filter(({ type }) => type === "compare").length,
        windowCount: windows.length,
        matchCount: matches.length,
      });
      assert.deepEqual(stats(load(text), pattern, options), counts);
      assert.deepEqual(JSON.parse(JSON.stringify(recorded)), recorded);
    });
  });

  test(`a trace of ${algorithm} honours from, limit and overlapping`, () => {
    const options = fc.record({ from: fc.nat(45), limit: fc.nat(4), overlapping: fc.boolean() });
    holds(100, inputs, options, fc.boolean(), ([text, given], range, empty) => {
      const pattern = empty ? "" : given;
      assert.deepEqual(
        trace(text, pattern, { algorithm, ...range }).matches,
        builtInStarts(narrow(text), narrow(pattern), range).slice(0, range.limit),
      );
    });
  });
}

test("replaying traceTables fills the tables that tables returns", () => {
  const replayed = [
    "kmp",
    "kmp-optimized",
    "z",
    "boyer-moore",
    "horspool",
    "sunday",
    "automaton",
    "colussi",
  ];
  holds(300, inputs, fc.constantFrom(...replayed), ([, pattern], algorithm) => {
    const symbols = [...pattern];
    const cells = {};
    for (const step of traceTables(pattern, algorithm).steps) {
      if (step.type === "compare")
        assert.equal(step.equal, symbols[step.index] === symbols[step.source]);
      if (step.type === "fallback") assert.equal(step.to, cells.prefix.get(`${step.from - 1}`));
      cells[step.table] ??= new Map();
      if (step.type === "set")
        cells[step.table].set(`${step.index ?? ""}${step.symbol ?? ""}`, step.value);
    }
    const { alphabet, period, order, noholeCount, resume, ...built } = tables(pattern, algorithm);
    for (const [name, table] of Object.entries(built)) {
      const entries = !Array.isArray(table)
        ? table.entries
        : table.flatMap((row, i) =>
            alphabet ? row.map((to, c) => [i + alphabet[c], to]) : [[`${i}`, row]],
          );
      assert.deepEqual(cells[name] ?? new Map(), new Map(entries));
    }
  });
});

test("bytes are traced by byte, and ignoreCase keeps every index", () => {
  assert.deepEqual(trace(utf8("a中中"), "中").matches, [1, 4]);
  assert.deepEqual(tables(Uint8Array.of(255, 0), "sunday").shift.entries, [
    [0, 1],
    [255, 2],
  ]);
  assert.deepEqual(trace("😀ΟΔΟΣ", "οδος", { ignoreCase: true }).matches, [1]);
  assert.deepEqual(tables("Aa", "kmp", { ignoreCase: true }).prefix, [0, 1]);
  assert.deepEqual(prefixFunction("", "nextval1"), []);
});

test("stats counts a text of any length, where trace refuses", () => {
  const text = "a".repeat(700_000);
  assert.throws(() => trace(text, "aab"), { name: "RangeError", message: /`limit`.*`stats`/ });
  assert.deepEqual(trace(text, "aa", { limit: 1 }).matches, [0]);
  assert.deepEqual(stats(text, "aab", { algorithm: "naive" }), {
    comparisons: 699_998 * 3,
    windowCount: 699_998,
    matchCount: 0,
  });
});

test("with boundaries, a trace keeps the matches that a search keeps, and marks the others", () => {
  const units = ["a", "a", "b", " ", "😀", "𐐀"];
  const courses = fc.record({
    algorithm: fc.constantFrom(...NAMED),
    overlapping: fc.boolean(),
    limit: fc.constantFrom(undefined, 1, 2),
  });
  holds(1500, stringOf(units, 0, 30), stringOf(units, 0, 3), courses, (text, pattern, course) => {
    const boundaries = foldWithOffsets(text, { wholeWord: true });
    const { matches, matchCount, steps } = trace(text, pattern, { ...course, boundaries });
    const expected = findAll(text, pattern, { ...course, wholeWord: true });
    assert.deepEqual(
      matches,
      expected.map((offset) => [...text.slice(0, offset)].length),
    );
    assert.equal(matchCount, expected.length);
    assert.deepEqual(
      steps.filter((step) => step.type === "match" && !step.rejected).map(({ start }) => start),
      matches,
    );
  });
});

test("a rejected match neither stops a trace nor makes it jump", () => {
  const text = "aaa aa aa";
  const boundaries = foldWithOffsets(text, { wholeWord: true });
  const { steps } = trace(text, "aa", { boundaries, overlapping: false, limit: 2 });
  assert.deepEqual(
    steps.filter(({ type, rule }) => type === "match" || rule === "past-match"),
    [
      { type: "match", start: 0, rejected: true },
      { type: "match", start: 1, rejected: true },
      { type: "match", start: 4 },
      { type: "shift", from: 4, to: 6, rule: "past-match", reads: [], known: [] },
      { type: "match", start: 7 },
    ],
  );
});

test("boundaries hold across the pieces of a long text, and must be those of that text", () => {
  const text = "😀 aaa aa ".repeat(20_000);
  const boundaries = foldWithOffsets(text, { wholeWord: true });
  const loaded = load(text);
  for (const given of [text, loaded]) {
    assert.equal(stats(given, "aa", { boundaries, overlapping: false }).matchCount, 20_000);
  }
  assert.throws(() => stats("aa", "a", { boundaries }), /starts.length must be 3, the text's/);
  assert.throws(() => stats("aa", "a", { boundaries: null }), /boundaries.starts must be an/);
});
