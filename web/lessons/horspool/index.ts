import { type Skip, skipFigure, skipSheet, skipShift } from "../common/skip.js";
import { tablesOf } from "../common/subject.js";
import { inPattern, rightEndVariables, windowVariables } from "../common/variables.js";
import { both, type Lesson, type Subject } from "../lesson.js";
import { fromRightEnd, onMatch, searchListing, terms } from "../listings/listing.js";

/** Some books use this table for Boyer-Moore too. */
export const BY_LAST_SYMBOL: Skip = {
  algorithm: "horspool",
  table: (subject) => tablesOf(subject, "horspool").shift,
  past: 0,
  where: both("at the pattern's end", "模式串末尾所对的位置"),
};

const isLeftward = ({ variants }: Subject): boolean => variants.order === "right-to-left";

export const horspool: Lesson<"horspool"> = {
  name: both("Horspool", "Horspool"),
  idea: () =>
    both(
      "Boyer-Moore with one rule. Wherever the mismatch is, the text symbol at the pattern's end decides the shift.",
      "简化的 Boyer-Moore：无论在哪里失配，滑动距离都只由模式串末尾所对的主串字符决定。",
    ),
  options: ["order"],
  sheets: (subject) => [skipSheet(subject, BY_LAST_SYMBOL, subject.notation.skip)],
  code(subject) {
    const { first, notation } = subject;
    const { s0, last, under, fits, matchAt } = terms(subject);
    if (isLeftward(subject)) {
      return searchListing(
        subject,
        ...fromRightEnd(subject),
        ...onMatch(subject, 1, {
          when: "k = m",
          position: matchAt("i − m + 1"),
          restart: "i ← i + m;  continue",
        }),
        ["shift", 1, `i ← i + ${notation.skip}[T[i]]`],
      );
    }
    return searchListing(
      subject,
      ["start", 0, `s ← ${s0}`],
      ["", 0, fits],
      ["", 1, `c ← ${under(last)}`],
      ["last", 1, `if c = P[${last}]: j ← ${first}`],
      ["compare", 2, `while j < ${last} and ${under("j")} = P[j]: j ← j + 1`],
      ...onMatch(subject, 2, { when: `j = ${last}` }),
      ["shift", 1, `s ← s + ${notation.skip}[c]`],
    );
  },
  variables(step, moment) {
    if (isLeftward(moment)) return rightEndVariables(step, moment);
    const [s, j] = windowVariables(step, moment);
    return [s, j.index === moment.m - 1 ? inPattern("j", moment) : j];
  },
  compare(step, moment) {
    if (step.patternIndex < moment.m - 1) return { line: "compare" };
    return isLeftward(moment)
      ? { line: "compare", why: both("Comparing runs right to left.", "从右向左比较。") }
      : {
          line: "last",
          why: both("The pattern's last symbol is compared first.", "先比较模式串的最后一个字符。"),
        };
  },
  shifts: {
    "last-symbol": (step, moment) => skipShift(step, moment, BY_LAST_SYMBOL, moment.notation.skip),
  },
  figure: (situation) => skipFigure(situation, BY_LAST_SYMBOL),
  best: { text: "x".repeat(30), pattern: "abcde" },
  worst: { text: "a".repeat(24), pattern: "aaabaa" },
};
