// Practice never marks a right answer wrong. No browser is needed.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { VARIANTS } from "../../src/js/options.ts";
import { BOOK_IDS, withConsequences } from "../../web/lessons/books.ts";
import { traceOptionsOf } from "../../web/lessons/common/subject.ts";
import { otherWays } from "../../web/lessons/other-ways.ts";
import { foldingOf } from "../../web/state/query.ts";
import { resolve } from "../../web/state/state.ts";
import { measureAll } from "../../web/views/compare/measure.ts";
import { docOf } from "../../web/views/host/doc.ts";
import { readAnswer, readRow } from "../../web/views/practice/answers.ts";
import { judge } from "../../web/views/practice/judge.ts";
import { linesOf, questionOf } from "../../web/views/practice/question.ts";
import { subjectOf } from "../../web/views/replay/subject.ts";
import { record } from "../../web/views/steps/view.ts";
import { holds, NAMED, stringOf } from "./support.js";

const variants = Object.entries(VARIANTS).map(([name, { values }]) => [
  name,
  fc.constantFrom(...values),
]);
const states = (more) =>
  fc
    .record(
      {
        pattern: stringOf(["a", "a", "b", "é"], 1, 6),
        algorithm: fc.constantFrom(...NAMED),
        book: fc.constantFrom("", ...BOOK_IDS),
        overlapping: fc.boolean(),
        firstOnly: fc.boolean(),
        ...Object.fromEntries(variants),
        ...more,
      },
      { requiredKeys: ["pattern", "algorithm", "exercise"] },
    )
    .map(resolve);
/** "P" stands for the pattern, so that matches are many. */
const texts = stringOf([..."PPaaabA é"], 0, 25);

test("Practice, Steps and Compare give one number", () => {
  const folding = {
    ignoreCase: fc.boolean(),
    ignoreAccents: fc.boolean(),
    wholeWord: fc.boolean(),
  };
  holds(600, texts, states({ exercise: fc.constant("count"), ...folding }), (shape, state) => {
    const text = shape.replaceAll("P", state.pattern);
    const { replay } = record({ state, text: docOf(text) });
    const stepped = replay.counts(replay.steps.length).comparisons;
    const entrants = [traceOptionsOf(subjectOf(state))];
    const charted = [];
    measureAll(text, { ...state, folding: foldingOf(state), entrants }, ({ work }) =>
      charted.push(work.comparisons),
    );
    assert.deepEqual(charted, [stepped]);
    // An algorithm that compares nothing is asked for something else.
    const { counts } = questionOf(state, docOf(text));
    assert.equal(counts[0]?.value, replay.lesson.quiz?.tally ? undefined : stepped);
  });
});

test("what is right under another book or setting is told so, and is right after the switch", () => {
  const exercise = fc.constantFrom("table", "count");
  holds(400, texts, states({ exercise }), fc.nat(), (shape, state, choice) => {
    const text = docOf(shape.replaceAll("P", state.pattern));
    const ways = otherWays(state);
    const question = questionOf(state, text);
    const theirs = questionOf({ ...state, ...ways[choice % ways.length].patch }, text);
    const [box, row] = [question, theirs].map(
      (each) => linesOf(each, 0).findLast(({ optional }) => !optional)?.blanks,
    );
    fc.pre(row && box?.length >= row.length && theirs.counts.length === question.counts.length);
    fc.pre(row.length > 0);

    const answers = new Map(row.map(({ value }, i) => [box[i].key, `${value}`]));
    const { wrong, elsewhere } = judge(state, text, { question, nth: 0, answers });
    if (wrong.length === 0) return;
    assert.ok(elsewhere, "it is marked wrong");
    const switched = { ...state, ...withConsequences(state, elsewhere.patch) };
    const there = judge(switched, text, { ...elsewhere, question: questionOf(switched, text) });
    assert.deepEqual(there.wrong, []);
  });
});

test("a wrong answer is wrong", () => {
  holds(
    100,
    texts,
    states({ exercise: fc.constantFrom("table", "shift", "count") }),
    (shape, state) => {
      const text = docOf(shape.replaceAll("P", state.pattern));
      const question = questionOf(state, text);
      const blank = linesOf(question, 0)[0]?.blanks[0];
      fc.pre(blank);
      const verdict = judge(state, text, {
        question,
        nth: 0,
        answers: new Map([[blank.key, "-7"]]),
      });
      assert.equal(verdict.wrong[0].key, blank.key);
      assert.equal(verdict.elsewhere, undefined);
    },
  );
});

test("rows are read as books print them", () => {
  for (const [typed, row] of [
    ["011223", "0 1 1 2 2 3"],
    ["-1-10-1-1-1", "-1 -1 0 -1 -1 -1"],
    ["−1, 0, 0, 1", "-1 0 0 1"],
    ["next[1..4] = {0,1,1,2}", "0 1 1 2"],
    ["０、１、１、１２", "0 1 1 12"],
    ["0\t1\t10", "0 1 10"],
    ["| 0 | 1 | 2 |", "0 1 2"],
    ["011223\n", "0 1 1 2 2 3"],
    ["12 ", "12"],
    ["12", undefined],
    ["-", undefined],
  ]) {
    assert.equal(readRow(typed, 6)?.join(" "), row, typed);
  }
  assert.deepEqual(["－１", " +2 ", "− 1", "", "1.5"].map(readAnswer), [
    -1,
    2,
    -1,
    Number.NaN,
    Number.NaN,
  ]);
});
