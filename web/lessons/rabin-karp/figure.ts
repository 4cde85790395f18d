import type { Reason } from "../common/reason.js";
import { tablesOf } from "../common/subject.js";
import { type Both, both, type CellMark, type Situation } from "../lesson.js";

export const SPURIOUS = both("spurious hit", "伪命中");

export const VERDICTS: [CellMark, Both][] = [
  ["focus", both("hit", "命中")],
  ["unequal", SPURIOUS],
  ["equal", both("true hit", "真命中")],
];

/** Each alignment's hash under its first symbol, marked with what came of it. */
export function figure(situation: Situation): Reason {
  const { step, history, m } = situation;
  const values: string[] = [];
  const marks: CellMark[] = [];
  let start = 0;
  for (const each of history) {
    if (each.type === "hash") {
      start = each.start;
      values[start] = String(each.value);
      marks[start] = each.hit ? "focus" : undefined;
    }
    if (each.type === "compare" && !each.equal) marks[start] = "unequal";
    if (each.type === "match") marks[start] = "equal";
  }
  const verdict = VERDICTS.find(([mark]) => mark === marks[start])?.[1];
  const wanted = tablesOf(situation, "rabin-karp").hash;
  return {
    notes: {
      label: "#",
      values: Array.from(values, (value) => value ?? ""),
      marks,
      caption: verdict,
    },
    box: step?.type === "hash" ? { from: start, to: start + m, label: "" } : undefined,
    caption: both(`hash ${wanted}`, `哈希值 ${wanted}`),
  };
}
