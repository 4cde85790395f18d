import type { Step } from "needlescope";
import { inT, place, T, visible } from "../common/notation.js";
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

export const stateVariables = (
  moment: Moment,
  textIndex: number,
  state: number,
): [Variable, Variable] => [inText("i", moment, textIndex), plain(stateName(moment), state)];

/** The variables once a symbol has been read: at its transition, and at whatever follows from it. */
export function variablesAfterReading(step: Step | undefined, moment: Moment): Variable[] {
  if (!step) return stateVariables(moment, 0, 0);
  const read =
    step.type === "transition" ? step : present(latest(moment, "transition"), "transition");
  const restarts = step.type === "shift" && step.rule === "past-match";
  const [i, q] = stateVariables(moment, read.textIndex, restarts ? 0 : read.to);
  return [i, read === step ? { ...q, change: [read.from, read.to] } : q];
}

const isTransition = (step: Step): step is Transition => step.type === "transition";

function statePredictions(run: Run): Prediction[] {
  return run.steps.flatMap((step, i) => {
    if (!isTransition(step)) return [];
    const read = inT(run, step.textIndex);
    const prompt = both(
      `In state ${step.from} it reads ${read}. Which state does it go to?`,
      `自动机处于状态 ${step.from}，读入 ${read}后转移到哪个状态？`,
    );
    return { from: i, to: i + 1, prompt, answer: step.to };
  });
}

export function statesSheet(run: Run): Sheet {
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
      "The automaton starts in state 0, and each symbol that it reads takes it to a next state. State m is a match.",
      "自动机从状态 0 出发，每读入一个字符就转移一次。到达状态 m 就是匹配成功。",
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
      "Read each text symbol once, and look up the next state. The state says how many symbols of the pattern are matched so far.",
      "主串的每个字符只读一次，查表得到下一个状态。状态表示模式串目前已经匹配了几个字符。",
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
        `Going from state ${from} to state ${state} amounts to a shift by ${by}. No smaller shift fits the text that has been read.`,
        `从状态 ${from} 转移到状态 ${state}，相当于滑动 ${by} 位。更小的滑动距离都与已经读过的主串冲突。`,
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
  runSheet: statesSheet,
  quiz: { predictions: statePredictions, tally: statesSheet },
  best: { text: "abababacaba", pattern: "ababaca" },
  worst: { text: "abcdefgabcdefgh", pattern: "abcdefgh" },
};
