import { algorithms, type NamedAlgorithm, type ShiftStep, type Step } from "needlescope";
import { apostolicoCrochemore } from "./apostolico-crochemore/index.js";
import { automaton } from "./automaton/index.js";
import { boyerMoore } from "./boyer-moore/index.js";
import { colussi } from "./colussi/index.js";
import { P, quoted, reported, T } from "./common/notation.js";
import { present } from "./common/reading.js";
import { subjectAs } from "./common/subject.js";
import { galilGiancarlo } from "./galil-giancarlo/index.js";
import { horspool } from "./horspool/index.js";
import { kmp, kmpOptimized } from "./kmp/index.js";
import {
  type Both,
  type Bounds,
  both,
  type Explanation,
  joined,
  type Lesson,
  type Moment,
  type Sheet,
  type Subject,
} from "./lesson.js";
import { named } from "./listings/c-syntax.js";
import { naive } from "./naive/index.js";
import { rabinKarp } from "./rabin-karp/index.js";
import { simon } from "./simon/index.js";
import { sunday } from "./sunday/index.js";
import { twoWay } from "./two-way/index.js";
import { z } from "./z/index.js";

/** A lesson of whichever algorithm, whose rules are then only known to be names. */
export type AnyLesson = Omit<Lesson, "shifts"> & {
  shifts: Partial<Record<string, (step: ShiftStep, moment: Moment) => Explanation>>;
};

export const LESSONS: Record<NamedAlgorithm, AnyLesson> = {
  naive,
  "rabin-karp": rabinKarp,
  automaton,
  kmp,
  "kmp-optimized": kmpOptimized,
  "boyer-moore": boyerMoore,
  horspool,
  sunday,
  simon,
  colussi,
  "galil-giancarlo": galilGiancarlo,
  "apostolico-crochemore": apostolicoCrochemore,
  "two-way": twoWay,
  z,
} satisfies { [A in NamedAlgorithm]: Lesson<A> };

/** The chosen algorithm's tables, then the prefix function and the skip tables if it lacks them. */
export function companionSheets(subject: Subject): Sheet[] {
  const all = [subject.algorithm, "kmp" as const, "boyer-moore" as const].flatMap((algorithm) =>
    LESSONS[algorithm].sheets(subjectAs(subject, algorithm), false),
  );
  return all.filter((sheet, i) => all.findIndex(({ id }) => id === sheet.id) === i);
}

/** An algorithm's worst case in the variants that the reader has chosen. */
export function boundsOf(
  subject: Subject,
  algorithm = subject.algorithm,
): Bounds & { linear: boolean } {
  const { preprocessing, matching, space } = present(
    algorithms.find(({ id }) => id === algorithm),
    algorithm,
  );
  const own = LESSONS[algorithm].bounds?.(subjectAs(subject, algorithm));
  const bounds = { preprocessing, matching, space, ...own };
  return { ...bounds, linear: bounds.matching === "O(n)" };
}

function matchSentence(moment: Moment, start: number): Both {
  const at = reported(moment, start);
  if (moment.notation.shifts) {
    return both(
      `Every symbol agrees: the pattern occurs with shift ${at}, from ${T(moment, start)} on.`,
      `匹配成功：模式串以偏移 ${at} 出现，即从 ${T(moment, start)} 开始。`,
    );
  }
  if (at !== moment.origin + start + moment.first) {
    return both(
      `Every symbol agrees: the pattern occurs from ${T(moment, start)} on, which is position ${at}.`,
      `匹配成功：模式串从 ${T(moment, start)} 开始出现，即位置 ${at}。`,
    );
  }
  return both(
    `Every symbol agrees: the pattern occurs at ${at}.`,
    `匹配成功：模式串出现在主串的位置 ${at}。`,
  );
}

/** A step's line of code and its sentence; with no step, those of the start. */
export function explain(lesson: AnyLesson, step: Step | undefined, moment: Moment): Explanation {
  if (!step) return { line: "start", text: lesson.idea(moment) };
  if (step.type === "compare") {
    const { why, ...rest } = lesson.compare(step, moment);
    const ours = `${T(moment, step.textIndex)} = ${quoted(moment.t[step.textIndex])}`;
    const theirs = `${P(moment, step.patternIndex)} = ${quoted(moment.p[step.patternIndex])}`;
    const fact = step.equal
      ? both(`${ours} equals ${theirs}.`, `${ours}与 ${theirs}相等。`)
      : both(`${ours} differs from ${theirs}.`, `${ours}与 ${theirs}不相等，失配。`);
    return { ...rest, text: joined(fact, why) };
  }
  if (step.type === "match") return { line: "match", text: matchSentence(moment, step.start) };
  if (step.type !== "shift") return present(lesson.other?.(step, moment), `${step.type} sentence`);
  if (step.rule === "past-match") {
    const text = both(
      `Overlaps are switched off, so the search starts afresh after the match: shift by ${moment.m}.`,
      `不允许重叠，所以跳过刚匹配的子串重新开始：向右滑动 ${moment.m} 位。`,
    );
    return { line: "past-match", text, formula: `m = ${moment.m}` };
  }
  const shift = present(lesson.shifts[step.rule], `sentence for ${step.rule}`)(step, moment);
  return shift.formula ? { ...shift, formula: named(moment.notation, shift.formula) } : shift;
}
