import { lastCompare } from "../common/reading.js";
import { type Brace, column, type Move, type Reason } from "../common/reason.js";
import { both, type Situation } from "../lesson.js";
import { rejectedShifts } from "./good-suffix.js";

/** One row for each rule in use, with the bad character or the good suffix that it lines up,
 * and a brace over each copy of the suffix that the strong rule rejects. */
export function figure(situation: Situation): Reason {
  const { step, start, m } = situation;
  const failed = lastCompare(situation)?.textIndex;
  if (step?.type !== "shift" || !step.candidates || failed === undefined) return {};
  const moves = step.candidates.map(
    ({ rule, distance }): Move =>
      rule === "bad-character"
        ? {
            start: start + distance,
            caption: both("bad character", "坏字符规则"),
            linesUp: [{ ...column(failed), tone: "prefix" }],
          }
        : {
            start: start + distance,
            caption: both("good suffix", "好后缀规则"),
            linesUp: [{ from: failed + 1, to: start + m, tone: "suffix" }],
          },
  );
  // The bad-character rule alone may offer a move backwards, and then the pattern moves by 1.
  if (!moves.some((move) => move.start === step.to))
    moves.push({ start: step.to, caption: both("at least 1", "至少 1 位"), linesUp: [] });
  const bySuffix = step.candidates.find(({ rule }) => rule === "good-suffix")?.distance ?? 0;
  const braces = rejectedShifts(situation, failed - start, bySuffix).map(
    (by, i, all): Brace => ({
      from: failed + 1 - by,
      to: start + m - by,
      side: "over",
      tone: "suffix",
      label: i === all.length - 1 ? both("rejected", "不可用") : "",
    }),
  );
  return { moves: moves.sort((a, b) => a.start - b.start), braces };
}
