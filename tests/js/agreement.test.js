// Steps, its counts, Compare and the highlights all tell of the same search. No browser is needed.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { findAll, fold } from "needlescope";
import { BOOK_IDS } from "../../web/lessons/books.ts";
import { traceOptionsOf } from "../../web/lessons/common/subject.ts";
import { foldingOf, searchOptionsOf } from "../../web/state/query.ts";
import { resolve } from "../../web/state/state.ts";
import { measureAll } from "../../web/views/compare/measure.ts";
import { pictureOf } from "../../web/views/drawing/picture.ts";
import { docOf } from "../../web/views/host/doc.ts";
import { Replay } from "../../web/views/replay/replay.ts";
import { resumeOffset, stretchOf } from "../../web/views/replay/stretch.ts";
import { subjectOf } from "../../web/views/replay/subject.ts";
import { holds, NAMED, stringOf } from "./support.js";

/** Steps through a whole text, pressing "Go on from here" for as long as it is offered. */
function stepThrough(text, state) {
  const [starts, replays] = [[], []];
  for (let from = 0; from !== undefined; ) {
    const stretch = stretchOf({ state: { ...state, from }, text: docOf(text) });
    const replay = new Replay(subjectOf(state), state.algorithm, stretch);
    starts.push(...replay.matches.map(({ start }) => stretch.offsetOf(start)));
    replays.push(replay);
    const next = resumeOffset(replay, stretch);
    assert.ok(next === undefined || next > from, `stuck at ${from}`);
    from = next;
  }
  return { starts, replays };
}

const highlighted = (text, state) =>
  findAll(text, state.pattern, {
    ...searchOptionsOf(state),
    limit: state.firstOnly ? 1 : undefined,
  });

const books = fc.constantFrom("", ...BOOK_IDS);
/** "P" stands for the pattern, so that matches are many. */
const UNITS = [..."PPPPPaab Aé\u0334😀\u095b\u091c\n,ﬁfß中", "e\u0301"];
const states = fc
  .record({
    pattern: stringOf(["a", "a", "b", "e", "é", "😀", "\u091c", " ", "f", "s", "中"], 1, 3),
    algorithm: fc.constantFrom(...NAMED),
    book: books,
    normalize: fc.constantFrom("composed", "composed", true, false),
    ignoreCase: fc.constantFrom(false, true, "full"),
    ignoreSpacing: fc.constantFrom(false, true, "all"),
    ignoreTypography: fc.boolean(),
    ignorePunctuation: fc.boolean(),
    ignoreAccents: fc.boolean(),
    wholeWord: fc.boolean(),
    overlapping: fc.boolean(),
    firstOnly: fc.boolean(),
  })
  .map(resolve)
  .filter((state) => fold(state.pattern, foldingOf(state)) !== "");

test("Steps finds what is highlighted, and Compare counts what Steps counts", () => {
  holds(2000, stringOf(UNITS, 0, 30), states, (shape, state) => {
    const text = shape.replaceAll("P", state.pattern);
    const { starts, replays } = stepThrough(text, state);
    assert.deepEqual(starts, highlighted(text, state));
    const { comparisons, windows, matches } = replays[0].counts(replays[0].steps.length);
    assert.equal(matches, starts.length);
    const entrants = [traceOptionsOf(subjectOf(state))];
    const reports = [];
    measureAll(text, { ...state, folding: foldingOf(state), entrants }, (each) =>
      reports.push(each),
    );
    assert.deepEqual(
      [reports[0].work.comparisons, reports[0].work.windows],
      [comparisons, windows],
    );
  });
});

test("Compare passes over a match inside a word, however long the text is", () => {
  const text = `${"étés ".repeat(12_000)}été été`;
  for (const normalize of ["composed", true]) {
    const query = { pattern: "été", folding: { wholeWord: true, normalize }, firstOnly: true };
    const reports = [];
    measureAll(text, { ...query, entrants: [{ algorithm: "naive" }] }, (each) =>
      reports.push(each),
    );
    assert.equal(reports.at(-1).work.windows, 60_001);
  }
});

test("going on through a long text neither skips a match nor repeats one", () => {
  const texts = fc
    .tuple(stringOf(UNITS, 1, 9), fc.integer({ min: 2001, max: 4500 }))
    .map(([unit, length]) => unit.repeat(Math.ceil(length / unit.length)));
  holds(150, texts, states, (shape, state) => {
    const text = shape.replaceAll("P", state.pattern);
    assert.deepEqual(stepThrough(text, state).starts, highlighted(text, state));
  });
});

test("nor where folding changes the text's length, or every place matches", () => {
  for (const [text, pattern] of [
    ["\u095b".repeat(1500).concat("ab".repeat(600)), "ab"],
    ["\u095b".repeat(2500), "\u095b"],
    ["café ".normalize("NFD").repeat(800), "café"],
    ["a".repeat(4100), "aa"],
  ]) {
    for (const algorithm of NAMED) {
      const state = resolve({ pattern, algorithm });
      assert.deepEqual(stepThrough(text, state).starts, highlighted(text, state), algorithm);
    }
  }
});

test("whatever a shift is drawn as lining up is equal in the text and the pattern", () => {
  const letters = ["a", "a", "b", "c"];
  const inputs = [stringOf(letters, 0, 30), stringOf(letters, 1, 7), fc.constantFrom(...NAMED)];
  holds(1500, ...inputs, books, (text, pattern, algorithm, book) => {
    const state = resolve({ pattern, algorithm, book });
    const [replay] = stepThrough(text, state).replays;
    for (const position of replay.stops.slice(1)) {
      const { strips } = pictureOf(String, replay, position, { explained: true, earlier: 0 });
      assert.equal(strips.at(-1).start, replay.startAt(position));
      for (const { start, bands = [] } of strips)
        for (const { from, to } of bands) {
          const [first, end] = [Math.max(from, start), Math.min(to, start + pattern.length)];
          if (first < end)
            assert.equal(pattern.slice(first - start, end - start), text.slice(first, end));
        }
    }
  });
});
