import { marking, operand, P } from "../common/notation.js";
import { at } from "../common/reading.js";
import { both, type Cell, cellKey, joined, type SheetRow, type Subject } from "../lesson.js";

/** How far the pattern shifts after a mismatch at each index. `resume` is next or nextval, from 0. */
export function shiftRow(subject: Subject, table: string, resume: number[]): SheetRow {
  const { p, m, first } = subject;
  const shifts = resume.slice(0, m).map((to, j) => j - to);
  const longest = shifts.reduce((a, b) => Math.max(a, b));
  const cell = (j: number): Cell | undefined => {
    if (j >= m) return undefined;
    const [shift, to] = [at(shifts, j), at(resume, j)];
    const sum = `${j + first} − ${operand(to + first)} = ${shift}`;
    const meaning = () => ({
      text: joined(
        both(
          `After a mismatch at ${P(subject, j)}, shift by ${sum}.`,
          `在 ${P(subject, j)} 处失配时，滑动 ${sum} 位。`,
        ),
        shift === longest && both("No shift is longer.", "这是最长的滑动距离。"),
      ),
      strips: [
        { start: 0, symbols: p, mark: marking(["unequal", j], ["suffix", shift, j]) },
        {
          start: shift,
          symbols: p,
          mark: marking(["focus", to], ["prefix", 0, to]),
          label: `+${shift}`,
        },
      ],
      focus: j,
    });
    return {
      key: cellKey(`page/${table}-shift`, j),
      value: shift,
      largest: shift === longest,
      meaning,
    };
  };
  const help = both(
    "The row “shift” says how far the pattern moves after a mismatch at j. The longest shift is underlined.",
    "“滑动距离”一行是在 j 处失配时模式串滑动的位数，最长的带下划线。",
  );
  return { label: both("shift", "滑动距离"), help, cell, derived: true };
}
