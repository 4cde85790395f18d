// Horspool and Sunday, which shift by one text symbol whatever was compared.
import type { ShiftStep } from "needlescope";
import { P, plus, quoted, T } from "../common/notation.js";
import { at, distance } from "../common/reading.js";
import { tablesOf } from "../common/subject.js";
import { DECIDERS, skipSheet, symbolKey } from "../common/symbol-sheet.js";
import { inPattern, rightEndVariables, windowVariables } from "../common/variables.js";
import { both, type Explanation, type Lesson, type Moment, type Subject } from "../lesson.js";
import { fromRightEnd, onMatch, scanLines, searchListing, terms } from "../listings/listing.js";

function skip(step: ShiftStep, moment: Moment, algorithm: "horspool" | "sunday"): Explanation {
  const [column, name] =
    algorithm === "sunday" ? [moment.m, "shift"] : [moment.m - 1, moment.notation.skip];
  const where = DECIDERS[algorithm];
  const symbol = at(moment.t, moment.start + column);
  const decider = `${T(moment, moment.start + column)} = ${quoted(symbol)}`;
  const by = distance(step);
  const copy = P(moment, column - by);
  const text =
    by > column
      ? both(
          `${decider} lies ${where.en}, and no shift can bring a copy of it there, so jump past it: shift by ${by}.`,
          `${where.zh}是 ${decider}，模式串怎么滑动都无法与它匹配，所以整个跳过它：向右滑动 ${by} 位。`,
        )
      : both(
          `${decider} lies ${where.en}, and the first copy that a shift brings under it is ${copy}: shift by ${by}.`,
          `${where.zh}是 ${decider}，模式串中最先能与它对齐的是 ${copy}：向右滑动 ${by} 位。`,
        );
  return {
    line: "shift",
    text,
    formula: `${name}[${quoted(symbol)}] = ${by}`,
    cells: [symbolKey("shift", tablesOf(moment, algorithm).shift, symbol)],
  };
}

const isLeftward = ({ variants }: Subject): boolean => variants.order === "right-to-left";

export const horspool: Lesson<"horspool"> = {
  name: both("Horspool", "Horspool"),
  idea: () =>
    both(
      "Boyer-Moore with one rule: shift by the text symbol at the window's end.",
      "简化的 Boyer-Moore：无论在哪里失配，都只按窗口末尾的主串字符决定滑动距离。",
    ),
  options: ["order"],
  sheets: (subject) => [skipSheet(subject, "horspool", subject.notation.skip)],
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
          why: both("The window's last symbol is tested first.", "先比较窗口的最后一个字符。"),
        };
  },
  shifts: { "last-symbol": (step, moment) => skip(step, moment, "horspool") },
  best: { text: "x".repeat(30), pattern: "abcde" },
  worst: { text: "a".repeat(24), pattern: "aaabaa" },
};

export const sunday: Lesson<"sunday"> = {
  name: both("Sunday", "Sunday"),
  idea: () =>
    both(
      "Shift by the text symbol just past the window, which the next alignment must cover.",
      "窗口之后的那个主串字符必定参加下一趟匹配，所以按它决定滑动距离。",
    ),
  sheets: (subject) => [skipSheet(subject, "sunday", "shift")],
  code(subject) {
    const { s0, fits, under, past } = terms(subject);
    return searchListing(
      subject,
      ["start", 0, `s ← ${s0}`],
      ["", 0, fits],
      ...scanLines(subject, 1),
      ["", 1, `if s = ${plus("n − m", s0)}: break`, both("the text ends here", "主串到此结束")],
      ["shift", 1, `s ← s + shift[${under(past)}]`],
    );
  },
  variables: windowVariables,
  compare: () => ({ line: "compare" }),
  shifts: { "next-symbol": (step, moment) => skip(step, moment, "sunday") },
  best: { text: "x".repeat(30), pattern: "abcde" },
  worst: { text: "a".repeat(24), pattern: "aaaaba" },
};
