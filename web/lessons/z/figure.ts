import type { Step } from "needlescope";
import type { Reason, Span } from "../common/reason.js";
import { both, type Situation } from "../lesson.js";

/** The matched stretch that reaches furthest right. It starts wherever comparing last went on. */
function boxAfter(history: Step[]): Span {
  let [from, to] = [0, 0];
  for (const step of history) {
    if (step.type !== "compare") continue;
    from = step.textIndex - step.patternIndex;
    to = step.textIndex + Number(step.equal);
  }
  return { from, to };
}

export function figure({ step, history, first, notation }: Situation): Reason {
  const span = boxAfter(history);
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
