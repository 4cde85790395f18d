import type { ShiftStep, Step } from "needlescope";
import { isNextval } from "../books.js";
import { equation, operand, plus, quoted, T } from "../common/notation.js";
import { distance, entryOf, hasMatched, keptBy } from "../common/reading.js";
import { indexVariables, inText, reached, startAfter } from "../common/variables.js";
import {
  type Both,
  both,
  type CodeLine,
  cellKey,
  type Explanation,
  joined,
  type Lesson,
  type Moment,
  type Subject,
  type Variable,
} from "../lesson.js";
import { onMatch, searchListing, terms, twoBranchLoop, whileIndices } from "../listings/listing.js";
import { borderSheet, SAME_TEST } from "./borders.js";
import { borderFigure } from "./figure.js";
import { nextvalEntry, nextvalSheet } from "./nextval.js";
import { borderCode, borderEntry, printingOf, resumeCode, whyOffset } from "./printing.js";

/** The book's loop, if it works with the chosen table and stops where the search does. */
function loopOf(subject: Subject): Subject["notation"]["kmpLoop"] {
  const { notation, algorithm, variants } = subject;
  const hasSentinel = algorithm === "kmp-optimized" || printingOf(subject).slot === 0;
  if (notation.kmpLoop === "sentinel" && hasSentinel) return "sentinel";
  if (notation.kmpLoop === "state" && algorithm === "kmp" && variants.wholeText) return "state";
  return "indices";
}

const STAYS = both("i stays", "i 不回溯");

function indicesLoop(subject: Subject, resume: string, ...onMismatch: CodeLine[]): CodeLine[] {
  const { first, variants } = subject;
  const { past, matchAt } = terms(subject);
  const until = variants.wholeText
    ? both("until the text ends", "直到主串结束")
    : both("the pattern still fits", "剩下的主串还够长");
  return searchListing(
    subject,
    ["start", 0, `i ← ${first};  j ← ${first}`],
    ["", 0, whileIndices(subject), until],
    ["compare", 1, "if T[i] = P[j]"],
    ["", 2, "i ← i + 1;  j ← j + 1"],
    ...onMatch(subject, 2, {
      when: `j = ${past}`,
      position: matchAt("i − m"),
      goOn: ["after-match", `j ← ${resume}`],
      restart: `j ← ${first}`,
    }),
    ...onMismatch,
  );
}

const sentinelLoop = (subject: Subject, resume: string): CodeLine[] =>
  twoBranchLoop(subject, {
    advance: `j = ${terms(subject).outside} or T[i] = P[j]`,
    recover: `j ← ${resume}`,
    why: STAYS,
    afterMatch: `j ← ${resume}`,
  });

function stateLoop(subject: Subject): CodeLine[] {
  const { lastOfText, matchAt } = terms(subject);
  const [next, fallBack] = [`P[${plus("q", subject.first)}]`, `q ← ${borderCode(subject, "q")}`];
  return searchListing(
    subject,
    ["start", 0, "q ← 0", both("symbols matched", "已匹配的字符数")],
    ["one", 0, `for i ← ${subject.first} to ${lastOfText}`],
    ["compare", 1, `while q > 0 and ${next} ≠ T[i]`],
    ["border", 2, fallBack, STAYS],
    ["compare-first", 1, `if ${next} = T[i]: q ← q + 1`, SAME_TEST],
    ...onMatch(subject, 1, {
      when: "q = m",
      position: matchAt("i − m + 1"),
      goOn: ["after-match", fallBack],
      restart: "q ← 0",
    }),
  );
}

function variables(step: Step | undefined, moment: Moment): Variable[] {
  const loop = loopOf(moment);
  const fellOff = step?.type === "shift" && (step.rule === "one" || step.rule === "past-mismatch");
  if (loop === "sentinel" && fellOff) return indexVariables(step, moment, -1);
  if (loop !== "state") return indexVariables(step, moment);
  const q = reached(step, moment);
  // After a match, i is still on its last symbol.
  const lags = step?.type === "match" || hasMatched(moment);
  return [
    inText("i", moment, startAfter(step, moment) + q - Number(lags)),
    // It points at P[q], which is the last symbol matched where indices start at 1.
    { name: "q", value: q, on: "pattern", index: q - moment.first },
  ];
}

function lineOf(step: ShiftStep, moment: Moment): string {
  if (hasMatched(moment)) return "after-match";
  return loopOf(moment) === "sentinel" ? "shift" : step.rule;
}

/** j − next[j], with its numbers. */
function slideFormula(step: ShiftStep, { first }: Moment, resume: string, j: number): string {
  const subtracted = /\] \+/.test(resume) ? `(${resume})` : resume;
  const numbers = `${j + first} − ${operand(j - distance(step) + first)}`;
  return equation(`j − ${subtracted}`, numbers, distance(step));
}

function byBorder(step: ShiftStep, moment: Moment): Explanation {
  const { index, value } = entryOf(step, "prefix");
  const [length, by] = [index + 1, distance(step)];
  const [matched, border] = [quoted(moment.p, 0, length), quoted(moment.p, 0, value)];
  const entry = borderEntry(moment, length, value);
  const text =
    value === 0
      ? both(
          `The matched ${matched} has no border (${entry}), so no match can start inside it: shift by ${by}.`,
          `已匹配的${matched}没有公共前后缀（${entry}），匹配不可能从它中间开始，模式串向右滑动 ${by} 位。`,
        )
      : both(
          `The matched ${matched} ends with its own prefix ${border} and with no longer one (${entry}), so shift by ${by} and keep that.`,
          `已匹配的${matched}的最长公共前后缀是${border}（${entry}）。模式串向右滑动 ${by} 位，让前缀对齐后缀，主串指针不回溯。`,
        );
  return {
    line: lineOf(step, moment),
    text: joined(text, whyOffset(moment)),
    formula:
      loopOf(moment) === "state"
        ? equation(
            `q − ${borderCode(moment, "q").replace(/.+\] .+/, "($&)")}`,
            `${length} − ${value}`,
            by,
          )
        : slideFormula(step, moment, resumeCode(moment), length),
    cells: [cellKey("prefix", index)],
  };
}

function byOne(step: ShiftStep, moment: Moment): Explanation {
  const text = both(
    "Nothing has matched here, so there is nothing to keep: shift by 1.",
    "第一个字符就失配了，没有可以利用的信息：模式串向右滑动 1 位。",
  );
  if (loopOf(moment) !== "sentinel") return { line: "one", text };
  const { outside } = terms(moment);
  const next = both(
    `j = ${outside} then makes i and j advance together.`,
    `此时 j = ${outside}，接下来 i 和 j 同时加 1。`,
  );
  return {
    line: "shift",
    text: joined(text, next),
    formula: slideFormula(step, moment, resumeCode(moment), 0),
    cells: [cellKey("prefix", -1)],
  };
}

const EXTREMES = {
  best: { text: "b".repeat(24), pattern: "aaaab" },
  worst: { text: "a".repeat(24), pattern: "aaaab" },
};

export const kmp: Lesson<"kmp"> = {
  name: both("Knuth-Morris-Pratt", "KMP"),
  idea: () =>
    both(
      "After a mismatch, keep the longest border of what matched, and never move back in the text.",
      "失配时主串指针不回溯，而是按已匹配部分的最长公共前后缀，把模式串向右滑动。",
    ),
  options: ["wholeText"],
  aboutBorders: true,
  sheets(subject, searching) {
    const own = borderSheet(subject, searching);
    if (searching) return [own];
    if (isNextval(subject.convention))
      return [{ ...own, optional: true }, nextvalSheet(subject, false)];
    // The books with that loop print both tables together.
    return loopOf(subject) === "sentinel"
      ? [own, { ...nextvalSheet(subject), optional: true }]
      : [own];
  },
  code(subject) {
    const [loop, resume] = [loopOf(subject), resumeCode(subject)];
    if (loop === "state") return stateLoop(subject);
    if (loop === "sentinel") return sentinelLoop(subject, resume);
    return indicesLoop(
      subject,
      resume,
      ["border", 1, `else if j > ${subject.first}: j ← ${resume}`, STAYS],
      ["one", 1, "else: i ← i + 1"],
    );
  },
  variables,
  compare: (step, moment) => ({
    line: loopOf(moment) === "state" && step.patternIndex === 0 ? "compare-first" : "compare",
  }),
  shifts: { one: byOne, border: byBorder },
  figure: borderFigure,
  ...EXTREMES,
};

function whyNextval(step: ShiftStep, moment: Moment): Both {
  const { index, value } = entryOf(step, "nextval");
  const { p, m, start, first } = moment;
  const entry = nextvalEntry(moment, index, value);
  const by = distance(step);
  if (index === m) {
    const sum = first ? entry.replace("= ", `= ${value} + 1 = `) : entry;
    return joined(
      both(
        `The whole pattern's longest border has length ${value} (${sum}), so the next match is at least ${by} further on.`,
        `整个模式串的最长公共前后缀长度为 ${value}（${sum}），下一处匹配至少在 ${by} 位之后。`,
      ),
      first === 1 && whyOffset({ ...moment, convention: "next1" }),
    );
  }
  const [failed, wanted] = [T(moment, start + index), quoted(p[index])];
  if (value < 0) {
    return both(
      `${entry}: any alignment that covers ${failed} would clash with what matched, or put ${wanted} there again. Shift by ${by}, past it.`,
      `${entry}：只要模式串还与 ${failed} 对齐，不是与已匹配的部分冲突，就是又拿${wanted}去比较。所以向右滑动 ${by} 位，跳过这个字符。`,
    );
  }
  return joined(
    both(
      `${entry}: a shift by ${by} is the least that agrees with what matched and puts another symbol than ${wanted} under ${failed}.`,
      `${entry}：向右滑动 ${by} 位，既与已匹配的部分吻合，又不会再拿${wanted}与 ${failed} 比较。`,
    ),
    keptBy(step) > 0 &&
      both(
        `The border ${quoted(p, 0, value)} is kept.`,
        `公共前后缀${quoted(p, 0, value)}无需再比较。`,
      ),
  );
}

/** A shift by nextval, but for its line. */
export function nextvalShift(step: ShiftStep, moment: Moment): Omit<Explanation, "line"> {
  const { index } = entryOf(step, "nextval");
  return {
    text: whyNextval(step, moment),
    formula: slideFormula(step, moment, `${moment.notation.nextval}[j]`, index),
    cells: [cellKey("nextval", index)],
  };
}

const byNextval = (step: ShiftStep, moment: Moment): Explanation => ({
  ...nextvalShift(step, moment),
  line: lineOf(step, moment),
});

export const kmpOptimized: Lesson<"kmp-optimized"> = {
  name: both("KMP with nextval", "KMP（nextval 优化）"),
  idea: () =>
    both(
      "As KMP, but never retry the very symbol that has just failed.",
      "在 KMP 的基础上改进：如果滑动后要比较的还是刚才失配的那个字符，就继续滑动。",
    ),
  options: ["wholeText"],
  aboutBorders: true,
  sheets: (subject, searching) =>
    searching
      ? [nextvalSheet(subject, true, true)]
      : [{ ...borderSheet(subject), optional: true }, nextvalSheet(subject)],
  code(subject) {
    const resume = `${subject.notation.nextval}[j]`;
    if (loopOf(subject) === "sentinel") return sentinelLoop(subject, resume);
    return indicesLoop(
      subject,
      resume,
      ["strict-border", 1, `else: j ← ${resume}`, STAYS],
      ["past-mismatch", 2, `if j = ${terms(subject).outside}: i ← i + 1;  j ← ${subject.first}`],
    );
  },
  variables,
  compare: () => ({ line: "compare" }),
  shifts: { "past-mismatch": byNextval, "strict-border": byNextval },
  figure: borderFigure,
  ...EXTREMES,
};
