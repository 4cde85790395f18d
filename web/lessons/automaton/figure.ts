import { column, type Edge, keeping, type Machine, type Reason } from "../common/reason.js";
import { tablesOf } from "../common/subject.js";
import type { Situation } from "../lesson.js";
import { stateName } from "./sheets.js";

const lastTransition = ({ history }: Situation) =>
  history.findLast((step) => step.type === "transition");

/** The state to which an edge that is only being tried would lead. */
function triedTarget({ step }: Situation): number | undefined {
  if (step?.type === "compare") return step.patternIndex + 1;
  return step?.type === "shift" && step.rule === "back-edge" ? step.reads[0]?.value : undefined;
}

/** A shift to state 0 keeps nothing, but the symbol that led there is still its reason. */
function restart(situation: Situation): Reason {
  const { step } = situation;
  if (step?.type !== "shift" || step.known.some(([from, to]) => from < to)) return {};
  const read = lastTransition(situation);
  if (read?.to !== 0 || read.textIndex !== step.to - 1 || step.rule === "back-edge") return {};
  return {
    moves: [{ ...keeping(step), linesUp: [{ ...column(read.textIndex), tone: "prefix" }] }],
  };
}

/** Under each symbol that has been read, the state that it led to. */
export function figure(situation: Situation): Reason {
  const values = situation.history.flatMap((step) =>
    step.type === "transition" ? `${step.to}` : [],
  );
  return { ...restart(situation), notes: { label: stateName(situation), values, marks: [] } };
}

/** Both automata have the same edges: Simon's lists are those that lead back, but not to 0. */
export function machine(situation: Situation): Machine {
  const { p, m, t } = situation;
  const edge = (from: number, to: number): Edge => ({ from, to, symbol: p[to - 1] });
  const edges = tablesOf(situation, "simon").backEdges.flatMap((targets, from) =>
    (from < m ? [from + 1, ...targets] : targets).map((to) => edge(from, to)),
  );
  const taken = lastTransition(situation);
  const state = taken?.to ?? 0;
  const tried = triedTarget(situation);
  if (tried !== undefined) return { edges, state, live: edge(state, tried) };
  return { edges, state, live: taken && { ...taken, symbol: t[taken.textIndex] } };
}
