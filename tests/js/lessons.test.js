// The lessons are plain functions, so every sentence can be checked without a browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { prefixFunction, stats, traceTables } from "needlescope";
import { VARIANTS } from "../../src/js/options.ts";
import { withConsequences } from "../../web/lessons/books.ts";
import { boundsOf, LESSONS } from "../../web/lessons/index.ts";
import { conventionsSheet, DISTINCT_CONVENTIONS } from "../../web/lessons/kmp/conventions.ts";
import { questions } from "../../web/lessons/kmp/questions.ts";
import { DEFAULTS } from "../../web/state/state.ts";
import { Replay } from "../../web/views/replay/replay.ts";
import { subjectOf } from "../../web/views/replay/subject.ts";
import { subjects, UNITS } from "./subjects.js";
import { holds, NAMED, stringOf } from "./support.js";

/** Small alphabets give the same sentences and formulas again and again, and once is enough. */
const checked = new Set();
const isNew = (text) => !checked.has(text) && checked.add(text);

function assertSentence({ en, zh }) {
  if (!isNew(en + zh)) return;
  assert.doesNotMatch(en + zh, /undefined|NaN|“”|\[-|\[object/);
  assert.match(en, /[a-z]{2}.*\.$/);
  assert.match(zh, /\p{sc=Han}.*。$/u);
  assert.doesNotMatch(zh, /副本|盖住|期待|而那并不存在|前缀和后缀都是|相等前后缀|文本/);
}

/** Every side of a formula that is only numbers has the value of its last. */
function assertFormula(formula) {
  assert.doesNotMatch(formula, /undefined|NaN/);
  for (const equation of formula.split("; ").filter((each) => !/[<≥]/.test(each))) {
    const sums = equation.split(" = ").filter((side) => /^([\d\s+−×(),]|max|min|mod)+$/.test(side));
    const values = sums.map((side) => {
      const [sum, modulus] = side.replaceAll("−", "-").replaceAll("×", "*").split(" mod ");
      const value = new Function("max", "min", `return ${sum}`)(Math.max, Math.min);
      return modulus ? ((value % modulus) + Number(modulus)) % modulus : value;
    });
    assert.equal(new Set(values).size, 1, formula);
  }
}

const cellsOf = ({ rows, columns }) =>
  rows.flatMap((row) =>
    Array.from({ length: columns }, (_, column) => row.cell(column) ?? []).flat(),
  );

for (const algorithm of NAMED) {
  const lesson = LESSONS[algorithm];

  test(`${algorithm}: every step has a line of code, a sentence in both languages and a true formula`, () => {
    holds(200, subjects(algorithm), stringOf(UNITS, 0, 40), (subject, text) => {
      const replay = new Replay(subject, algorithm, { text, origin: 0 });
      const lines = lesson.code(subject).map(([id]) => id);
      const keys = lesson
        .sheets(subject, true)
        .flatMap(cellsOf)
        .map(({ key }) => key);
      const names = (position) =>
        replay
          .variables(position)
          .map(({ name }) => name)
          .join();
      const atStart = names(0);
      for (let position = 0; position <= replay.steps.length; position++) {
        const { line, text: sentence, formula, cells = [] } = replay.explanation(position);
        assert.ok(line && lines.includes(line), line);
        assertSentence(sentence);
        if (formula && isNew(formula)) assertFormula(formula);
        assert.equal(names(position), atStart);
        const step = replay.steps[position - 1];
        const readsCell =
          step?.type === "shift" && step.reads.some(({ table }) => table !== "values");
        // The C++ reads nextval before it knows that the very first test failed.
        if (readsCell && step.rule !== "first-test")
          assert.ok(
            cells.some((key) => keys.includes(key)),
            `${cells} is not shown`,
          );
      }
    });
  });

  test(`${algorithm}: every cell and every step of building is explained`, () => {
    holds(80, subjects(algorithm), (subject) => {
      const sheets = [
        ...lesson.sheets(subject, false),
        ...(lesson.textSheets?.(subject, [..."aba"], 0) ?? []),
      ];
      for (const sheet of sheets) {
        assertSentence(sheet.help);
        for (const cell of cellsOf(sheet)) assertSentence(cell.meaning().text);
        const steps = sheet.building?.steps() ?? [];
        for (const step of steps) assertSentence(step.meaning().text);
        const written = new Map(
          steps.flatMap(({ cell, value }) => (value === undefined ? [] : [[cell, value]])),
        );
        for (const { key, value } of cellsOf(sheet)) assert.equal(written.get(key) ?? value, value);
      }
    });
  });

  test(`${algorithm}: with no book, the builder has the steps of traceTables, which links count`, () => {
    holds(30, stringOf(UNITS, 1, 7), (pattern) => {
      const subject = subjectOf({ ...DEFAULTS, algorithm, pattern });
      const steps = lesson.sheets(subject, false).flatMap(({ building }) => building.steps());
      assert.equal(steps.length, traceTables(pattern, algorithm).steps.length);
    });
  });
}

test("the six rows are the module's conventions, and the questions fit any pattern", () => {
  holds(100, subjects("kmp"), (subject) => {
    assert.deepEqual(
      cellsOf(conventionsSheet(subject)).map(({ value }) => value),
      DISTINCT_CONVENTIONS.flatMap((convention) => prefixFunction(subject.pattern, convention)),
    );
    for (const { text } of questions(subject)) assertSentence(text);
  });
});

test("with indices from 1, a sentence explains the + 1", () => {
  const subject = subjectOf({ ...DEFAULTS, convention: "next1", pattern: "abcd" });
  const { text } = new Replay(subject, "kmp", { text: "abcxabcd", origin: 0 }).explanation(5);
  assert.match(text.en, /no border.*to next\[4\] = 0 \+ 1 = 1\. The \+ 1 is/);
});

test("Boyer-Moore is stated to be linear just where it is", () => {
  const WORST = [
    ["a".repeat(40), "a".repeat(2000)],
    [`b${"a".repeat(39)}`, "a".repeat(2000)],
    [`ca${"ba".repeat(19)}`, `${"a".repeat(40)}${"ba".repeat(19)}`.repeat(25)],
  ];
  for (const goodSuffix of VARIANTS.goodSuffix.values) {
    for (const galil of [true, false]) {
      const options = { algorithm: "boyer-moore", goodSuffix, galil };
      const ratio = Math.max(...WORST.map(([p, t]) => stats(t, p, options).comparisons / t.length));
      const { linear } = boundsOf(subjectOf({ ...DEFAULTS, ...options, pattern: "a" }));
      assert.equal(ratio <= 3, linear, `${goodSuffix}, ${galil}: ${ratio}`);
    }
  }
});

test("a book's settings follow the algorithm, unless the reader has changed them", () => {
  const choose = (state, patch) => ({ ...state, ...withConsequences(state, patch) });
  const clrs = choose(DEFAULTS, { book: "clrs" });
  assert.deepEqual([clrs.convention, clrs.wholeText], ["pi1", true]);
  assert.equal(choose(clrs, { algorithm: "naive" }).wholeText, false);
  assert.equal(choose({ ...DEFAULTS, wholeText: true }, { algorithm: "naive" }).wholeText, true);
  assert.equal(choose(clrs, { book: "sedgewick" }).algorithm, "automaton");
  assert.deepEqual(choose(choose(clrs, { book: "sedgewick" }), { book: "" }), DEFAULTS);
});

test("each worst case costs more a symbol than its best case", () => {
  for (const algorithm of NAMED) {
    const cost = ({ text, pattern }) =>
      stats(text, pattern, { algorithm }).comparisons / text.length;
    const { best, worst } = LESSONS[algorithm];
    // One that compares nothing, even on a match, does the same work on every text.
    const compares = cost({ text: "a", pattern: "a" }) > 0;
    assert.equal(cost(worst) > 1.2, compares, algorithm);
    assert.ok(cost(best) <= 1, algorithm);
  }
});
