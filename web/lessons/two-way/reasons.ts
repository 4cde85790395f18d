import type { Reasons } from "../common/reason.js";
import { tablesOf } from "../common/subject.js";
import { both } from "../lesson.js";

export const criticalCut: Reasons = {
  draw: (situation) => ({
    cut: { index: tablesOf(situation, "two-way").cut, label: both("cut", "切点") },
  }),
};
