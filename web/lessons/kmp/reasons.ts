import { keeping, type Reason, type Reasons, type Situation } from "../common/reason.js";
import { tablesOf } from "../common/subject.js";
import { both } from "../lesson.js";

/** The border at both ends of what matched: the shift brings its prefix to where its suffix was. */
function border({ step }: Situation): Reason {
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

export const borders: Reasons = { draw: border };

/** Comparing starts at ℓ, after the pattern's leading run. */
export const bordersAfterRun: Reasons = {
  draw(situation) {
    const { step } = situation;
    const index = tablesOf(situation, "apostolico-crochemore").firstCompared;
    const byBorder = step?.type === "shift" && step.rule !== "first-test";
    return { ...(byBorder && border(situation)), cut: { index, label: "ℓ" } };
  },
};
