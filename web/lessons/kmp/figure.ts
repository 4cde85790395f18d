import { keeping, type Reason } from "../common/reason.js";
import { both, type Situation } from "../lesson.js";

/** The border at both ends of what matched: the shift brings its prefix to where its suffix was. */
export function borderFigure({ step }: Situation): Reason {
  if (step?.type !== "shift") return {};
  const length = step.known[0]?.[1] ?? 0;
  if (length === 0) return {};
  const at = (from: number) => ({ from, to: from + length });
  return {
    moves: [keeping(step, "suffix")],
    braces: [
      { ...at(step.to), side: "over", tone: "suffix", label: both("suffix", "后缀") },
      { ...at(step.from), side: "under", tone: "prefix", label: both("prefix", "前缀") },
    ],
  };
}
