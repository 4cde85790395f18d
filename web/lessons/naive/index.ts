import { place, plus, T } from "../common/notation.js";
import { comparisonPredictions, comparisonsSheet } from "../common/quiz.js";
import { hasMatched, lastCompare, present } from "../common/reading.js";
import { indexVariables, windowVariables } from "../common/variables.js";
import { both, type Lesson } from "../lesson.js";
import { scanLines, searchListing, terms, twoBranchLoop } from "../listings/listing.js";

export const naive: Lesson<"naive"> = {
  name: both("Naive (brute force)", "朴素算法（BF）"),
  idea: () =>
    both(
      "Try every alignment, left to right, and remember nothing.",
      "从主串的每个位置起逐个比较；一旦失配，主串指针就回溯，从下一个位置重新开始。",
    ),
  options: ["wholeText"],
  sheets: () => [],
  code(subject) {
    const { first } = subject;
    if (subject.variants.wholeText) {
      const recover = `i ← ${plus("i − j", first + 1)};  j ← ${first}`;
      const why = both("i moves back", "i 回溯");
      return twoBranchLoop(subject, { advance: "T[i] = P[j]", recover, why, afterMatch: recover });
    }
    const { s0, fits } = terms(subject);
    return searchListing(
      subject,
      ["start", 0, `s ← ${s0}`],
      ["", 0, fits],
      ...scanLines(subject, 1),
      ["shift", 1, "s ← s + 1"],
    );
  },
  variables: (step, moment) =>
    moment.variants.wholeText ? indexVariables(step, moment) : windowVariables(step, moment),
  compare: () => ({ line: "compare" }),
  shifts: {
    one(step, moment) {
      if (!moment.variants.wholeText) {
        const text = both(
          "Shift by 1, which cannot skip anything, and start again from the pattern's first symbol.",
          "模式串向右滑动 1 位，这样不会漏掉任何匹配；再从它的第一个字符开始比较。",
        );
        return { line: "shift", text };
      }
      const { first, m } = moment;
      const j = hasMatched(moment) ? m : present(lastCompare(moment), "comparison").patternIndex;
      const sum = `${place(moment, step.from + j)} − ${j + first} + ${first + 1}`;
      const text = both(
        `Shift by 1: i goes to ${T(moment, step.to)}, just after this alignment's start, and j back to the pattern's first symbol.`,
        `模式串向右滑动 1 位：i ${j > 1 ? "回溯到" : "指向"} ${T(moment, step.to)}，即本趟起点的下一个位置，j 回到模式串的开头。`,
      );
      return {
        line: hasMatched(moment) ? "after-match" : "shift",
        text,
        formula: `i − j + ${first + 1} = ${sum} = ${place(moment, step.to)}`,
      };
    },
  },
  quiz: { table: comparisonsSheet, predictions: comparisonPredictions },
  best: { text: "b".repeat(24), pattern: "aaaab" },
  worst: { text: "a".repeat(24), pattern: "aaaab" },
};
