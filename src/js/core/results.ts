// Reads the matches that the last call left in wasm memory. `origin` is what their offsets count from.
import { FOUND_END, FOUND_PATTERN, FOUND_START, FOUND_WORDS } from "../generated/core.js";
import type { Match, SetMatch } from "../types.js";
import { heap, wasm } from "./wasm.js";

export const readFirstStart = (origin: number): number =>
  origin + (heap().words[wasm().resultsAddress() >> 2] as number);

export function readStarts(count: number, origin: number): number[] {
  if (count === 0) return [];
  const { words } = heap();
  const first = wasm().resultsAddress() >> 2;
  const starts = new Array<number>(count);
  for (let i = 0; i < count; i++) starts[i] = origin + (words[first + i] as number);
  return starts;
}

/** The records of `count` matches. Valid until the next call into wasm. */
export function foundWords(count: number): Int32Array {
  const first = wasm().resultsAddress() >> 2;
  return heap().words.subarray(first, first + count * FOUND_WORDS);
}

/** The match whose record begins at `words[at]`. */
export function matchAt(
  words: Int32Array,
  at: number,
  origin: number,
  isSet: boolean,
): Match | SetMatch {
  const start = origin + (words[at + FOUND_START] as number);
  const end = origin + (words[at + FOUND_END] as number);
  return isSet ? { start, end, index: words[at + FOUND_PATTERN] as number } : { start, end };
}

/** Appends to `into`. */
export function readMatches(count: number, origin: number, isSet: boolean, into: Match[]): Match[] {
  if (count === 0) return into;
  const { words } = heap();
  const first = wasm().resultsAddress() >> 2;
  for (let i = 0; i < count; i++) into.push(matchAt(words, first + i * FOUND_WORDS, origin, isSet));
  return into;
}
