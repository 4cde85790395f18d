import { colussi, colussiLoop } from "../colussi/index.js";
import { colussiSheet } from "../colussi/sheets.js";
import { plus, quoted, T } from "../common/notation.js";
import { distance } from "../common/reading.js";
import { tablesOf } from "../common/subject.js";
import { both, type Lesson, type Subject } from "../lesson.js";
import { terms } from "../listings/listing.js";

const runLength = (subject: Subject): number => tablesOf(subject, "galil-giancarlo").leadingRun;

export const galilGiancarlo: Lesson<"galil-giancarlo"> = {
  name: both("Galil-Giancarlo", "Galil-Giancarlo"),
  idea: () =>
    both(
      "This is Colussi's algorithm with one more rule. When all that is known to match is a run of the first symbol, follow that run to its end in the text.",
      "Colussi 算法的改进：如果已知匹配的只是一段连续的首字符，就在主串中一直扫描到这一段结束。",
    ),
  sheets: (subject) => [colussiSheet(subject, true)],
  code(subject) {
    const { first } = subject;
    const { under } = terms(subject);
    const [end, giveUp] = [
      plus("ℓ", first),
      `s ← ${plus("s + j", 1 - first)};  k ← ${first};  continue`,
    ];
    return colussiLoop(
      subject,
      [
        "",
        1,
        `if r = 1 and k ≥ ${first + 2} and ℓ < m: j ← k`,
        both("only a run is known", "已知的只是连续的首字符"),
      ],
      ["run-test", 2, `while j < ${end} and ${under("j")} = P[j]: j ← j + 1`],
      ["run-too-short", 2, `if j < ${end}: ${giveUp}`],
      ["run-goes-on", 2, `if ${under("j")} = P[j − 1]: s ← s + 1;  k ← j;  continue`],
      ["run-ends-wrong", 2, `if ${under("j")} ≠ P[j]: ${giveUp}`],
      ["", 2, "k ← j + 1;  r ← 2"],
    );
  },
  variables: colussi.variables,
  compare(step, moment) {
    if (step.phase !== "run") return colussi.compare(step, moment);
    if (step.patternIndex === runLength(moment)) {
      const why = both(
        "This asks whether the run ends as the pattern's does.",
        "这是在看这段连续字符后面的字符是否与模式串一致。",
      );
      return { line: "run-ends-wrong", why };
    }
    const symbol = quoted(moment.p[0]);
    const why = both(
      `Only a run of ${symbol} is known, so this asks whether it goes on.`,
      `已知匹配的只是一段连续的${symbol}，这是在看它是否还在延续。`,
    );
    const isPastRun = step.textIndex - moment.start > step.patternIndex;
    return { line: isPastRun ? "run-goes-on" : "run-test", why };
  },
  shifts: {
    ...colussi.shifts,
    "run-goes-on": (step, { p }) => ({
      line: step.rule,
      text: both(
        `The text's run of ${quoted(p[0])} goes on. In a match, the pattern's run must end where the text's does, so shift by 1.`,
        `主串中连续的${quoted(p[0])}还没有结束。匹配时两边的连续字符必须同时结束，所以跟着滑动 1 位。`,
      ),
    }),
    "run-too-short"(step, moment) {
      const [symbol, end, by] = [quoted(moment.p[0]), T(moment, step.to - 1), distance(step)];
      const text = both(
        `The run of ${symbol} stops at ${end}, and the pattern needs ${runLength(moment)} in a row. No match starts in this run, so shift by ${by}.`,
        `连续的${symbol}在 ${end} 处中断，而模式串需要连续 ${runLength(moment)} 个。匹配不可能从这一段开始，所以滑动 ${by} 位。`,
      );
      return { line: step.rule, text };
    },
    "run-ends-wrong"(step, moment) {
      const [symbol, end, by] = [quoted(moment.p[0]), T(moment, step.to - 1), distance(step)];
      const wanted = quoted(moment.p[runLength(moment)]);
      const text = both(
        `The run of ${symbol} stops at ${end}, which is not the ${wanted} that the pattern needs. No match starts in this run, so shift by ${by}.`,
        `连续的${symbol}在 ${end} 处中断，但那里不是模式串需要的${wanted}。匹配不可能从这一段开始，所以滑动 ${by} 位。`,
      );
      return { line: step.rule, text };
    },
  },
  best: colussi.best,
  worst: { text: "baa".repeat(10), pattern: "aabaa" },
};
