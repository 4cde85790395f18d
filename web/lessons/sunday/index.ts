import { plus } from "../common/notation.js";
import { type Skip, skipFigure, skipSheet, skipShift } from "../common/skip.js";
import { tablesOf } from "../common/subject.js";
import { windowVariables } from "../common/variables.js";
import { both, type Lesson } from "../lesson.js";
import { scanLines, searchListing, terms } from "../listings/listing.js";

const BY_NEXT_SYMBOL: Skip = {
  algorithm: "sunday",
  table: (subject) => tablesOf(subject, "sunday").shift,
  past: 1,
  where: both("just past the pattern's end", "模式串末尾的后一位"),
};

export const sunday: Lesson<"sunday"> = {
  name: both("Sunday", "Sunday"),
  idea: () =>
    both(
      "The next alignment must deal with the text symbol just past the pattern's end, so that symbol decides the shift.",
      "紧跟在模式串末尾之后的主串字符，是下一趟绕不开的，所以由它决定滑动距离。",
    ),
  sheets: (subject) => [skipSheet(subject, BY_NEXT_SYMBOL, "shift")],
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
  shifts: { "next-symbol": (step, moment) => skipShift(step, moment, BY_NEXT_SYMBOL, "shift") },
  figure: (situation) => skipFigure(situation, BY_NEXT_SYMBOL),
  best: { text: "x".repeat(30), pattern: "abcde" },
  worst: { text: "a".repeat(24), pattern: "aaaaba" },
};
