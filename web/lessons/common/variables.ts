// The values of the listings' variables, read from the trace.
import type { Step } from "needlescope";
import type { Moment, Subject, Variable } from "../lesson.js";
import { firstShift } from "../listings/listing.js";
import { place, signed } from "./notation.js";
import { keptBy } from "./reading.js";

export const plain = (name: string, value?: number): Variable => ({ name, value });

/** A variable's value as it is shown: "6", or "6 → 1" at a step that changes it. */
export const shownValue = ({ value, change }: Variable, arrow = " → "): string =>
  (change ?? [value ?? "–"]).map(signed).join(arrow);

export const inText = (name: string, moment: Moment, index: number): Variable => ({
  name,
  value: place(moment, index),
  on: "text",
  index,
});

export const inPattern = (name: string, { first }: Subject, index?: number): Variable =>
  index === undefined ? plain(name) : { name, value: index + first, on: "pattern", index };

/** Where the pattern lies after a step. */
export const startAfter = (step: Step | undefined, { start }: Moment): number =>
  step?.type === "shift" ? step.to : start;

/** The alignment's start s, and the index j that is being compared. */
export function windowVariables(step: Step | undefined, moment: Moment): [Variable, Variable] {
  const index = startAfter(step, moment);
  const j = step?.type === "compare" ? step.textIndex - index : undefined;
  const value = moment.origin + index + firstShift(moment);
  return [{ name: "s", value, on: "text", index }, inPattern("j", moment, j)];
}

/** k, before which the pattern is known to match. */
export const knownVariable = (step: Step | undefined, moment: Moment): Variable =>
  plain("k", keptBy(step?.type === "shift" ? step : moment.arrival) + moment.first);

/** The pattern index that a left-to-right search has got to. */
export function reached(step: Step | undefined, { m }: Moment): number {
  if (step?.type === "compare") return step.patternIndex;
  return step?.type === "shift" ? keptBy(step) : step ? m : 0;
}

/** The text index i and the pattern index j, which lie in one column. */
export function indexVariables(
  step: Step | undefined,
  moment: Moment,
  j = reached(step, moment),
): Variable[] {
  return [inText("i", moment, startAfter(step, moment) + j), inPattern("j", moment, j)];
}

/** The text index i under the pattern's end, and how many symbols have matched from there leftwards, k. */
export function rightEndVariables(step: Step | undefined, moment: Moment): Variable[] {
  const { m } = moment;
  const end = inText("i", moment, startAfter(step, moment) + m - 1);
  if (step?.type !== "compare") return [end, plain("k", step?.type === "match" ? m : undefined)];
  const index = step.patternIndex;
  return [end, { name: "k", value: m - 1 - index, on: "pattern", index }];
}
