// Questions that Practice asks of a search, and that more than one lesson has a use for.
import { both, cellKey, type Prediction, type Run, type Sheet } from "../lesson.js";
import { marking, reported } from "./notation.js";
import { at, distance } from "./reading.js";

interface Alignment {
  start: number;
  /** The positions before its first step and before the shift that leaves it. */
  from: number;
  to: number;
  /** The pattern indices that were compared, and whether each was equal. */
  compared: Map<number, boolean>;
  comparisons: number;
}

/** The alignments at which the search did anything. */
export function alignmentsOf({ steps }: Run): Alignment[] {
  const fresh = (start: number, from: number): Alignment => {
    return { start, from, to: steps.length, compared: new Map(), comparisons: 0 };
  };
  const all = [fresh(0, 0)];
  steps.forEach((step, i) => {
    const current = at(all, all.length - 1);
    if (step.type === "compare") {
      current.compared.set(step.patternIndex, step.equal);
      current.comparisons++;
    } else if (step.type === "shift") {
      current.to = i;
      all.push(fresh(step.to, i + 1));
    }
  });
  return all.filter(({ from }) => from < steps.length);
}

/** The usual question. Shifts that no table decides are left out, unless there are no others. */
export function shiftPredictions({ steps }: Run): Prediction[] {
  const prompt = both(
    "By how many places does the pattern shift now?",
    "接下来模式串向右滑动几位？",
  );
  const all = steps.flatMap((step, i) => (step.type === "shift" ? { step, i } : []));
  const telling = all.filter(({ step }) => step.reads.length > 0);
  return (telling.length > 0 ? telling : all).map(({ step, i }) => ({
    from: i,
    to: i + 1,
    prompt,
    answer: distance(step),
  }));
}

/** For the algorithms that always shift by 1. */
export function comparisonPredictions(run: Run): Prediction[] {
  const prompt = both("How many comparisons are made at this alignment?", "这一趟要比较多少次？");
  return alignmentsOf(run).map(({ from, to, comparisons }) => ({
    from,
    to,
    prompt,
    answer: comparisons,
  }));
}

export function comparisonsSheet(run: Run): Sheet {
  const all = alignmentsOf(run);
  const cell = (column: number) => {
    const { start, compared, comparisons } = at(all, column);
    const marks = [...compared].map(([j, equal]): Parameters<typeof marking>[number] => [
      equal ? "equal" : "unequal",
      j,
    ]);
    const meaning = () => ({
      text: both(
        `The alignment at ${reported(run, start)} has a ✓ or a ✗ for each comparison: ${comparisons} in all.`,
        `从位置 ${reported(run, start)} 开始的这一趟，每个 ✓ 或 ✗ 都是一次比较，共 ${comparisons} 次。`,
      ),
      strips: [
        { start: 0, symbols: run.t, label: run.notation.text },
        { start, symbols: run.p, mark: marking(...marks), label: run.notation.pattern },
      ],
      focus: start,
    });
    return { key: cellKey("page/comparisons", column), value: comparisons, meaning };
  };
  return {
    id: "comparisons",
    title: both("Comparisons at each alignment", "每一趟的比较次数"),
    help: both(
      "This algorithm builds no table, so count its work instead. A mismatch is a comparison too.",
      "这个算法不需要建表，请填写每一趟比较了几次。失配的那一次也要算。",
    ),
    columns: all.length,
    head: [
      { label: both("start", "起点"), text: (column) => `${reported(run, at(all, column).start)}` },
    ],
    rows: [{ label: both("comparisons", "比较次数"), cell }],
  };
}
