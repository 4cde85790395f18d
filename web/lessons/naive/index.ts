import { change, place, plus } from "../common/notation.js";
import { comparisonPredictions, comparisonsSheet } from "../common/quiz.js";
import { hasMatched, lastCompare, present } from "../common/reading.js";
import { indexVariables, windowVariables } from "../common/variables.js";
import { both, joined, type Lesson } from "../lesson.js";
import { scanLines, searchListing, terms, twoBranchLoop } from "../listings/listing.js";

export const naive: Lesson<"naive"> = {
  name: both("Naive (brute force)", "朴素算法（BF）"),
  idea: () =>
    both(
      "Try every alignment in turn, comparing from left to right. After each, shift by 1 and forget what was compared.",
      "依次尝试每个位置，从左向右比较。每一趟结束后只滑动 1 位，比较过的字符全都不记。",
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
          "The naive search learns nothing from an alignment. Shift by 1, and compare from the pattern's first symbol again.",
          "朴素算法不利用已经比较过的字符：滑动 1 位，再从模式串的第一个字符比起。",
        );
        return { line: "shift", text };
      }
      const { first, m } = moment;
      const j = hasMatched(moment) ? m : present(lastCompare(moment), "comparison").patternIndex;
      const [from, to] = [place(moment, step.from + j), place(moment, step.to)];
      const [iMoves, jMoves] = [change("i", from, to), change("j", j + first, first)];
      const text = joined(
        both(
          `Shift by 1, and start afresh: ${iMoves.en}, and ${jMoves.en}.`,
          `滑动 1 位，从头再比：${iMoves.zh}，${jMoves.zh}。`,
        ),
        to < from &&
          both(
            "That goes back over text that has been read.",
            "主串指针回溯了，读过的字符还要再读。",
          ),
      );
      return {
        line: hasMatched(moment) ? "after-match" : "shift",
        text,
        formula: `i − j + ${first + 1} = ${from} − ${j + first} + ${first + 1} = ${to}`,
      };
    },
  },
  quiz: { table: comparisonsSheet, predictions: comparisonPredictions },
  best: { text: "b".repeat(24), pattern: "aaaab" },
  worst: { text: "a".repeat(24), pattern: "aaaab" },
};
