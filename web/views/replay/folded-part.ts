import { type FoldedText, type FoldingOptions, fold, foldWithOffsets } from "needlescope";
import type { Doc } from "../host/doc.js";

/** Part of a text as the search sees it. Indices count its code points. */
export interface FoldedPart {
  text: string;
  /** Where it ends in the text as given. */
  to: number;
  /** Where in it a match may start and end, for `trace`. */
  boundaries: Pick<FoldedText, "starts" | "ends">;
  /** The offset in the text as given of the first place, from this index on, where a match may start. */
  offsetOf(index: number): number;
  /** Why the boundaries have rejected the match that starts at this index. */
  rejection(index: number): "inside-word" | "inside-character";
}

/** How much is folded on either side of a part, since a boundary depends on its neighbours. */
const CONTEXT = 64;

/** The same folding, under which only the inside of a character is closed to a match. */
const withoutWords = (folding: FoldingOptions): FoldingOptions => ({
  ...folding,
  wholeWord: false,
  wordStart: false,
});

/** Some options take é apart, and it is put together again so that it is one cell. */
const recomposed = (folded: string, { normalize, ignoreAccents }: FoldingOptions): string =>
  normalize === true || (ignoreAccents && !normalize) ? folded.normalize("NFC") : folded;

export const asFolded = (text: string, folding: FoldingOptions): string =>
  recomposed(fold(text, folding), folding);

/** `asFolded`, with the offsets of `foldWithOffsets`. */
export function asFoldedWithOffsets(given: string, folding: FoldingOptions): FoldedText {
  const { text, starts, ends } = foldWithOffsets(given, folding);
  if (recomposed(text, folding) === text) return { text, starts, ends };

  // A character never grows when it is put together, so the offsets can move left in place.
  const cuts = foldWithOffsets(given, withoutWords(folding)).starts;
  const characters: string[] = [];
  let length = 0;
  for (let begin = 0, end = 1; begin <= text.length; end++) {
    if (end < text.length && cuts[end] === -1) continue;
    const parts = text.slice(begin, end);
    const character = parts.length > 1 ? recomposed(parts, folding) : parts;
    for (const offsets of [starts, ends]) {
      offsets[length] = offsets[begin] as number;
      offsets.fill(-1, length + 1, length + character.length);
    }
    characters.push(character);
    length += character.length;
    begin = end;
  }
  return {
    text: characters.join(""),
    starts: starts.subarray(0, length + 1),
    ends: ends.subarray(0, length + 1),
  };
}

/** The given text from `from` to about `to`: a character is never cut in two. */
export function foldedPart(
  whole: Doc,
  from: number,
  to: number,
  pattern: string,
  folding: FoldingOptions,
): FoldedPart {
  const base = Math.max(from - CONTEXT, 0);
  const given = whole.sliceString(base, Math.min(to + CONTEXT, whole.length));
  const { text: folded, starts, ends } = asFoldedWithOffsets(given, withoutWords(folding));
  const words = asFoldedWithOffsets(given, folding);
  const firstFrom = (offsets: Int32Array, least: number) => {
    const unit = offsets.findIndex((offset) => offset >= least - base);
    return unit < 0 ? folded.length : unit;
  };
  const first = firstFrom(starts, from);
  const last = Math.max(to < whole.length ? firstFrom(ends, to) : folded.length, first);
  const text = folded.slice(first, last);

  // For each symbol, and for the part's end: its place in `folded`.
  const units = [first];
  for (const symbol of text) units.push((units.at(-1) as number) + symbol.length);

  const end = Math.max(to, base + (ends[last] ?? 0));
  return {
    text,
    to: end,
    boundaries: {
      starts: words.starts.subarray(first, last + 1),
      ends: words.ends.subarray(first, last + 1),
    },
    offsetOf(index) {
      const unit = units.slice(index).find((each) => starts[each] !== -1);
      return unit === undefined ? end : base + (starts[unit] as number);
    },
    rejection(index) {
      const start = units[index] as number;
      const cutsOne =
        starts[start] === -1 || ends[start + asFolded(pattern, folding).length] === -1;
      return cutsOne ? "inside-character" : "inside-word";
    },
  };
}
