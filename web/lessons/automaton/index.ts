import type { Step } from "needlescope";
import { place, quoted, T, visible } from "../common/notation.js";
import { at, distance, keptBy, latest, present } from "../common/reading.js";
import { inText, plain } from "../common/variables.js";
import {
  both,
  type CodeLine,
  cellKey,
  type Explanation,
  joined,
  type Lesson,
  type Moment,
  type Prediction,
  type Run,
  type Sheet,
  type Subject,
  type Variable,
} from "../lesson.js";
import { onMatch, searchListing, terms } from "../listings/listing.js";
import { figure, machine } from "./figure.js";
import { delta, edgeMeaning, everySymbol, stateName, transitionSheet } from "./sheets.js";

type Transition = Extract<Step, { type: "transition" }>;

export function transition(step: Step, moment: Moment): Explanation | undefined {
  if (step.type !== "transition") return undefined;
  const symbol = at(moment.t, step.textIndex);
  const read = T(moment, step.textIndex);
  return {
    line: "transition",
    text: joined(
      both(`Read ${read}.`, `读入 ${read}。`),
      edgeMeaning(moment, step.from, symbol, step.to).text,
    ),
    cells: [cellKey("transitions", step.from, symbol), cellKey("backEdges", step.from, symbol)],
  };
}

export function acceptLines(subject: Subject): CodeLine[] {
  const q = stateName(subject);
  const position = terms(subject).matchAt("i − m + 1");
  return onMatch(subject, 1, { when: `${q} = m`, position, restart: `${q} ← 0` });
}

export const stateVariables = (moment: Moment, textIndex: number, state: number): Variable[] => [
  inText("i", moment, textIndex),
  plain(stateName(moment), state),
];

/** The variables once a symbol has been read: at its transition, and at whatever follows from it. */
export function variablesAfterReading(step: Step | undefined, moment: Moment): Variable[] {
  if (!step) return stateVariables(moment, 0, 0);
  const read =
    step.type === "transition" ? step : present(latest(moment, "transition"), "transition");
  const restarts = step.type === "shift" && step.rule === "past-match";
  return stateVariables(moment, read.textIndex, restarts ? 0 : read.to);
}

const isTransition = (step: Step): step is Transition => step.type === "transition";

function statePredictions(run: Run): Prediction[] {
  return run.steps.flatMap((step, i) => {
    if (!isTransition(step)) return [];
    const read = `${T(run, step.textIndex)} = ${quoted(run.t[step.textIndex])}`;
    const prompt = both(
      `In state ${step.from} it reads ${read}. Which state does it go to?`,
      `自动机处于状态 ${step.from}，读入 ${read}后转移到哪个状态？`,
    );
    return { from: i, to: i + 1, prompt, answer: step.to };
  });
}

function statesSheet(run: Run): Sheet {
  const moves = run.steps.filter(isTransition);
  const symbolOf = (column: number) => at(run.t, at(moves, column).textIndex);
  const cell = (column: number) => {
    const { from, to } = at(moves, column);
    const meaning = () => edgeMeaning(run, from, symbolOf(column), to);
    return { key: cellKey("page/state", column), value: to, meaning };
  };
  return {
    id: "states",
    title: both("The state after each symbol", "读入每个字符后的状态"),
    help: both(
      "The automaton compares nothing, so follow its states instead. It starts in state 0.",
      "自动机不做字符比较，请写出它依次经过的状态。初始状态是 0。",
    ),
    columns: moves.length,
    head: [
      { label: "i", text: (column) => `${place(run, at(moves, column).textIndex)}` },
      {
        label: `${run.notation.text}[i]`,
        text: (column) => visible(symbolOf(column)),
        symbols: true,
      },
    ],
    rows: [{ label: both("state", "状态"), cell }],
  };
}

export const automaton: Lesson<"automaton"> = {
  name: both("Finite automaton", "有限自动机"),
  idea: () =>
    both(
      "Read each text symbol once. The state is the length of the longest prefix of the pattern that ends there.",
      "主串的每个字符只读一次。状态表示读到这里时，模式串最多已经匹配了几个字符。",
    ),
  sheets: (subject) => [transitionSheet(subject)],
  code(subject) {
    const q = stateName(subject);
    return searchListing(
      subject,
      ["start", 0, `${q} ← 0`],
      ["", 0, everySymbol(subject)],
      ["transition", 1, `${q} ← ${delta(subject, q, "T[i]")}`],
      ...acceptLines(subject),
    );
  },
  variables: variablesAfterReading,
  compare: () => ({ line: "transition" }),
  shifts: {
    transition(step, moment) {
      const [state, by] = [keptBy(step), distance(step)];
      const { from, textIndex } = present(latest(moment, "transition"), "transition");
      const text = both(
        `Going to state ${state} amounts to a shift by ${by}. A shorter shift would need a longer prefix to match, and the table holds the longest.`,
        `转移到状态 ${state}，相当于模式串向右滑动 ${by} 位。表中记录的是能匹配的最长前缀，所以不会漏掉匹配。`,
      );
      return {
        line: "transition",
        text,
        formula: `${from} + 1 − ${state} = ${by}`,
        cells: [cellKey("transitions", from, at(moment.t, textIndex))],
      };
    },
  },
  other: transition,
  figure,
  machine,
  quiz: { predictions: statePredictions, tally: statesSheet },
  best: { text: "abababacaba", pattern: "ababaca" },
  worst: { text: "abcdefgabcdefgh", pattern: "abcdefgh" },
};
