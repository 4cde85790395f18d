import { type ShiftStep, type Step, type TraceOptions, trace } from "needlescope";

/** Why equal symbols at some place are still no match. */
export type Rejection = "inside-word" | "inside-character";

/** What decides where a search stops and starts again. */
export interface Course {
  overlapping?: boolean;
  firstOnly?: boolean;
  /** By the index of the first symbol. */
  rejection?: ((start: number) => Rejection | undefined) | undefined;
}

/**
 * The traces that add up to one search. A trace knows nothing of boundaries, and would stop at a
 * rejected match or jump past it. So where one is rejected, each leg runs to the next that is kept.
 */
export function legsOf(text: string, pattern: string, course: Course): TraceOptions[] {
  const { overlapping = true, firstOnly = false, rejection } = course;
  const whole = [{ overlapping, limit: firstOnly ? 1 : undefined }];
  if (!rejection || (overlapping && !firstOnly)) return whole;
  const { matches } = trace(text, pattern);
  if (!matches.some(rejection)) return whole;
  const m = [...pattern].length;
  const legs: TraceOptions[] = [];
  let [from, limit] = [0, 0];
  for (const start of matches) {
    if (start < from) continue;
    limit++;
    if (rejection(start)) continue;
    legs.push({ from, limit });
    if (firstOnly) return legs;
    [from, limit] = [start + m, 0];
  }
  return [...legs, { from }];
}

const pastMatch = (to: number, m: number): ShiftStep => ({
  type: "shift",
  from: to - m,
  to,
  rule: "past-match",
  reads: [],
  known: [],
});

/** Every step of a search along its course. */
export function stepsOf(
  text: string,
  pattern: string,
  options: TraceOptions,
  course: Course,
): Step[] {
  const m = [...pattern].length;
  return legsOf(text, pattern, course).flatMap((leg) => [
    ...(leg.from ? [pastMatch(leg.from, m)] : []),
    ...trace(text, pattern, { ...options, ...leg }).steps,
  ]);
}
