import { foldingOf } from "../../state/query.js";
import type { Context, Doc } from "../host/context.js";
import { asFolded, foldedPart } from "./folded-part.js";
import type { Replay, Stretch } from "./replay.js";

/** The longest pattern that is stepped through. */
export const LONGEST_STEPPED = 1000;

/** A stretch, and where it lies in the text as given. */
export interface Excerpt extends Stretch {
  from: number;
  to: number;
  whole: boolean;
  offsetOf(index: number): number;
}

const isLowSurrogate = (text: Doc, at: number): boolean =>
  /[\udc00-\udfff]/.test(text.sliceString(at, at + 1));

const codePoints = (text: string): number =>
  text.replace(/[\ud800-\udbff](?=[\udc00-\udfff])/g, "").length;

/** The part of the text to step through: short enough that even the naive search records at once. */
export function stretchOf({ state, text }: Pick<Context, "state" | "text">): Excerpt {
  const folding = foldingOf(state);
  const m = state.pattern.length;
  let from = Math.min(state.from, text.length);
  if (from > 0 && isLowSurrogate(text, from)) from--;
  const partOf = (length: number) => {
    const end = Math.min(from + length, text.length);
    return foldedPart(text, from, end + Number(isLowSurrogate(text, end)), state.pattern, folding);
  };
  let length = m + Math.min(Math.floor(100_000 / m), 2000);
  let part = partOf(length);
  // Folding may skip so much that no room is left for the pattern to move.
  const least = asFolded(state.pattern, folding).length + 2;
  while (part.text.length < least && part.to < text.length) {
    length *= 2;
    part = partOf(length);
  }
  const origin = codePoints(text.sliceString(0, from));
  const movedOffset = (index: number) => {
    const offset = part.offsetOf(index);
    return codePoints(text.sliceString(from, offset)) === index ? undefined : offset;
  };
  const continues = part.to < text.length;
  return { ...part, origin, from, continues, whole: from === 0 && !continues, movedOffset };
}

/** Where the next stretch starts, so that no match is missed or seen twice. Undefined at the end. */
export function resumeOffset(replay: Replay, stretch: Excerpt): number | undefined {
  const { steps, t, subject, matches } = replay;
  if (!stretch.continues || (subject.firstOnly && matches.length > 0)) return undefined;
  const untried = Math.min(replay.startAt(steps.length), t.length - subject.m + 1);
  const last = matches.at(-1);
  const pastLast = last ? last.start + (subject.overlapping ? 1 : subject.m) : 0;
  let index = Math.max(untried, pastLast);
  // One character of the text may fold to several symbols, which then share its offset.
  while (last && index < t.length && stretch.offsetOf(index) <= stretch.offsetOf(last.start))
    index++;
  return stretch.offsetOf(index);
}
