import { marking, operand, P } from "../common/notation.js";
import { at } from "../common/reading.js";
import { both, type Cell, cellKey, joined, type SheetRow, type Subject } from "../lesson.js";

/** How far the pattern slides after a mismatch at each index. `resume` is next or nextval, from 0. */
export function slideRow(subject: Subject, table: string, resume: number[]): SheetRow {
  const { p, m, first } = subject;
  const slides = resume.slice(0, m).map((to, j) => j - to);
  const longest = slides.reduce((a, b) => Math.max(a, b));
  const cell = (j: number): Cell | undefined => {
    if (j >= m) return undefined;
    const [slide, to] = [at(slides, j), at(resume, j)];
    const sum = `${j + first} − ${operand(to + first)} = ${slide}`;
    const meaning = () => ({
      text: joined(
        both(
          `After a mismatch at ${P(subject, j)}, the pattern slides by ${sum}.`,
          `在 ${P(subject, j)} 处失配时，模式串向右滑动 ${sum} 位。`,
        ),
        slide === longest && both("No slide is longer.", "这是最长的滑动距离。"),
      ),
      strips: [
        { start: 0, symbols: p, mark: marking(["unequal", j], ["suffix", slide, j]) },
        {
          start: slide,
          symbols: p,
          mark: marking(["focus", to], ["prefix", 0, to]),
          label: `+${slide}`,
        },
      ],
      focus: j,
    });
    return {
      key: cellKey(`page/${table}-slide`, j),
      value: slide,
      largest: slide === longest,
      meaning,
    };
  };
  return { label: both("slide", "滑动距离"), cell, derived: true };
}
