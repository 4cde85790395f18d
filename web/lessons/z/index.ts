import type { ShiftStep, Step } from "needlescope";
import { plus, symbolCount } from "../common/notation.js";
import { comparisonPredictions } from "../common/quiz.js";
import { entryOf, keptBy, latest } from "../common/reading.js";
import { inText, startAfter } from "../common/variables.js";
import {
  type Both,
  both,
  cellKey,
  type Explanation,
  joined,
  type Lesson,
  type Moment,
  type Subject,
} from "../lesson.js";
import { onMatch, searchListing, terms } from "../listings/listing.js";
import { figure } from "./figure.js";
import { boxTerms, extendSheet, zSheet } from "./sheets.js";

/** The start's name. Where s is a shift, an index must be called something else. */
const nameOf = ({ notation }: Subject): string => (notation.shifts ? "i" : "s");

/** The box that explains a step, from its left end to just past its right. */
function boxOf(step: Step | undefined, moment: Moment): [left: number, right: number] {
  if (step?.type === "compare") return [moment.start, step.textIndex];
  const compared = latest(moment, "compare");
  const right = compared ? compared.textIndex + Number(compared.equal) : 0;
  const { arrival, start } = moment;
  return [arrival?.rule === "inside-box" ? start - entryOf(arrival, "z").index : start, right];
}

function inBox(
  step: ShiftStep,
  moment: Moment,
  relation: string,
  say: (entry: string) => Both,
): Explanation {
  const { index, value } = entryOf(step, "z");
  const { mirror, length } = boxTerms(moment, "T", nameOf(moment));
  const ahead = boxOf(step, moment)[1] - step.to;
  return {
    line: step.rule,
    text: joined(SHIFT, say(`${moment.notation.z}[${index + moment.first}] = ${value}`)),
    formula: `${mirror} = ${value} ${relation} ${length} = ${ahead}`,
    cells: [cellKey("z", index)],
  };
}

const SHIFT = both("Shift by 1.", "起点右移 1 位。");

export const z: Lesson<"z"> = {
  name: both("Z algorithm", "Z 算法（扩展 KMP）"),
  idea: () =>
    both(
      "Measure the match at every start, and reuse the pattern's own measurements inside the last matched box.",
      "求主串每个后缀与模式串的最长公共前缀；起点落在已匹配的区间（Z-box）内时，直接利用模式串的 Z 值。",
    ),
  options: ["wholeText"],
  sheets: (subject) => [zSheet(subject)],
  textSheets: (subject, t, origin) =>
    subject.notation.extend && t.length > 0 ? [extendSheet(subject, t, origin)] : [],
  code(subject) {
    const { first, variants } = subject;
    const { lastOfText, inText, matchAt } = terms(subject);
    const s = nameOf(subject);
    const box = boxTerms(subject, "T", s);
    const goesOn = `${box.length} < m${variants.wholeText ? ` and ${inText(box.end)}` : ""}`;
    return searchListing(
      subject,
      ["start", 0, box.start, box.comment],
      [
        "one",
        0,
        `for ${s} ← ${first} to ${variants.wholeText ? lastOfText : plus("n − m", first)}`,
      ],
      ["inside-box", 1, `if ${box.settled}: continue`],
      ["box-end", 1, box.restart],
      ["compare", 1, `while ${goesOn} and ${box.grows}: r ← r + 1`],
      ...onMatch(subject, 1, {
        when: `${box.length} = m`,
        position: matchAt(s),
        restart: `${s} ← ${s} + m − 1`,
      }),
    );
  },
  variables(step, moment) {
    const [left, right] = boxOf(step, moment);
    // The loop itself adds the last 1 to a start that jumps over a match.
    const jumps = step?.type === "shift" && step.rule === "past-match";
    return [
      inText(nameOf(moment), moment, startAfter(step, moment) - Number(jumps)),
      inText("l", moment, left),
      inText("r", moment, right - Number(moment.notation.closedBox)),
    ];
  },
  compare: (step) => ({
    line: "compare",
    why: step.equal ? both("The box grows.", "Z-box 向右延长。") : undefined,
  }),
  shifts: {
    one: () => ({
      line: "one",
      text: joined(
        SHIFT,
        both(
          "This start lies outside the box, so nothing is known of it yet.",
          "新起点在 Z-box 之外，没有可以利用的信息。",
        ),
      ),
    }),
    "inside-box": (step, moment) =>
      inBox(step, moment, "<", (entry) =>
        both(
          `The box is a copy of the pattern's start, and ${entry} ends inside it, so this start fails without a look at the text.`,
          `Z-box 与模式串的前缀相同，而 ${entry} 没有到达它的右端，所以不用比较就知道这个起点不匹配。`,
        ),
      ),
    "box-end": (step, moment) =>
      inBox(step, moment, "≥", (entry) =>
        both(
          `${entry} reaches the end of the box, so ${symbolCount(keptBy(step))} ${keptBy(step) === 1 ? "is" : "are"} known to match, and only what lies beyond is compared.`,
          `${entry} 到达了 Z-box 的右端，所以前 ${keptBy(step)} 个字符已知匹配，只需比较 Z-box 之外的字符。`,
        ),
      ),
  },
  figure,
  quiz: { predictions: comparisonPredictions },
  best: { text: "b".repeat(24), pattern: "aaab" },
  worst: { text: "a".repeat(24), pattern: "aaab" },
};
