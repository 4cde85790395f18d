import { knownAfter, shiftByPeriod } from "../common/notation.js";
import { distance, hasMatched } from "../common/reading.js";
import { overlaps } from "../common/subject.js";
import { both, cellKey, joined, type Lesson } from "../lesson.js";
import { badCharacterSheets } from "./bad-character.js";
import { code, variables } from "./code.js";
import { figure } from "./figure.js";
import { goodSuffixSheets } from "./good-suffix.js";
import { afterMismatch } from "./shifts.js";

export const boyerMoore: Lesson<"boyer-moore"> = {
  name: both("Boyer-Moore", "Boyer-Moore（BM）"),
  idea({ variants }) {
    const [symbol, suffix] = [variants.badCharacter !== "none", variants.goodSuffix !== "none"];
    if (symbol && suffix) {
      return both(
        "Compare from right to left. At a mismatch, two rules each offer a safe shift, bad character and good suffix, and the longer wins.",
        "从右向左比较；失配时分别按坏字符规则和好后缀规则求出滑动距离，取较大者。",
      );
    }
    if (symbol) {
      return both(
        "Compare from right to left. At a mismatch, shift until the text symbol that failed meets a copy of it in the pattern.",
        "从右向左比较；失配时滑动模式串，让其中相同的字符与主串的坏字符对齐。",
      );
    }
    return suffix
      ? both(
          "Compare from right to left. At a mismatch, shift until the pattern fits the matched suffix again.",
          "从右向左比较；失配时滑动模式串，直到它与已匹配的后缀重新吻合。",
        )
      : both(
          "With both rules off, this is the naive algorithm, comparing right to left.",
          "两条规则都不用时，它就是从右向左比较的朴素算法。",
        );
  },
  options: ["badCharacter", "goodSuffix", "galil"],
  bounds(subject) {
    const { badCharacter, goodSuffix, galil } = subject.variants;
    // The strong rule alone is linear up to a match; Galil's keeps it so through overlapping ones.
    const linear = goodSuffix === "strong" && (galil || !overlaps(subject));
    const byPosition = goodSuffix !== "none" || badCharacter === "extended";
    const hasTable = byPosition || badCharacter !== "none";
    return {
      matching: linear ? "O(n)" : "O(mn)",
      preprocessing: hasTable || galil ? "O(m)" : "none",
      space: byPosition ? "O(m)" : hasTable ? "O(σ)" : "O(1)",
    };
  },
  sheets: (subject, searching) => [
    ...badCharacterSheets(subject),
    ...goodSuffixSheets(subject, searching),
  ],
  code,
  variables,
  compare(step, { m, variants }) {
    if (!step.equal && variants.badCharacter !== "none") {
      const why = both("That text symbol is the bad character.", "主串中的这个字符就是坏字符。");
      return { line: "compare", why };
    }
    const why = both("Comparing runs right to left.", "从右向左比较。");
    return { line: "compare", why: step.patternIndex === m - 1 ? why : undefined };
  },
  shifts: {
    "bad-character": afterMismatch,
    "good-suffix": afterMismatch,
    period: (step) => ({
      line: "period",
      text: joined(shiftByPeriod(distance(step)), knownAfter(step)),
      formula: `period = ${distance(step)}`,
      cells: [cellKey("period")],
    }),
    one(step, moment) {
      if (!hasMatched(moment)) return afterMismatch(step, moment);
      const text = both(
        "After a match there is no bad character, and no rule here knows the pattern's period. Shift by 1.",
        "匹配成功时没有坏字符，也没有求出模式串的周期，只能滑动 1 位。",
      );
      return { line: "period", text };
    },
  },
  figure,
  best: { text: "x".repeat(30), pattern: "abcde" },
  worst: { text: "ababa".repeat(6), pattern: "ababa" },
};
