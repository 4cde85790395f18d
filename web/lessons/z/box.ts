import type { Step } from "needlescope";
import { entryOf, latest } from "../common/reading.js";
import type { Reason, Span } from "../common/reason.js";
import { both, type Moment, type Situation } from "../lesson.js";

/** The matched stretch that reaches furthest right, once a step has been taken. */
export function boxOf(step: Step | undefined, moment: Moment): Span {
  const compared = step?.type === "compare" ? step : latest(moment, "compare");
  const { arrival, start } = moment;
  return {
    from: arrival?.rule === "inside-box" ? start - entryOf(arrival, "z").index : start,
    to: compared ? compared.textIndex + Number(compared.equal) : 0,
  };
}

export function figure(situation: Situation): Reason {
  const { step, first, notation } = situation;
  const span = boxOf(step, situation);
  const box = span.from < span.to ? { ...span, label: "Z-box" } : undefined;
  const read = step?.type === "shift" ? step.reads[0] : undefined;
  if (step?.type !== "shift" || read?.index === undefined) return { box };
  const entry = `${notation.z}[${read.index + first}] = ${read.value}`;
  const agreed = { from: step.to, to: Math.min(step.to + read.value, span.to) };
  return {
    box,
    moves: [
      { start: step.to, caption: both(entry, entry), linesUp: [{ ...agreed, tone: "prefix" }] },
    ],
  };
}
