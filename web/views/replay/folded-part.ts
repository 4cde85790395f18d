import { type FoldingOptions, fold, foldWithOffsets } from "needlescope";
import type { Doc } from "../host/doc.js";
import type { Rejection } from "./legs.js";

/** Part of a text as the search sees it. Indices count its code points. */
export interface FoldedPart {
  text: string;
  /** Where it ends in the text as given. */
  to: number;
  /** The offset in the text as given of the first place, from this index on, where a match may start. */
  offsetOf(index: number): number;
  /** Why a match that starts at this index does not count, if it does not. */
  rejection(index: number): Rejection | undefined;
}

/** How much is folded on either side of a part, since a boundary depends on its neighbours. */
const CONTEXT = 64;

/** Some options take é apart, and it is put together again so that it is one cell. */
const recomposed = (folded: string, { normalize, ignoreAccents }: FoldingOptions): string =>
  normalize === true || (ignoreAccents && !normalize) ? folded.normalize("NFC") : folded;

export const asFolded = (text: string, folding: FoldingOptions): string =>
  recomposed(fold(text, folding), folding);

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
  const { text: folded, starts, ends } = foldWithOffsets(given, { ...folding, wholeWord: false });
  const words = folding.wholeWord ? foldWithOffsets(given, folding) : { starts, ends };
  const firstFrom = (offsets: Int32Array, least: number) => {
    const unit = offsets.findIndex((offset) => offset >= least - base);
    return unit < 0 ? folded.length : unit;
  };
  const first = firstFrom(starts, from);
  const last = Math.max(to < whole.length ? firstFrom(ends, to) : folded.length, first);

  // For each symbol, its place in `folded`; or -1 inside a piece that no match may cut.
  const units: number[] = [];
  let text = "";
  for (let begin = first, end = first + 1; end <= last; end++) {
    if (end < last && (starts[end] === -1 || /[\udc00-\udfff]/.test(folded.charAt(end)))) continue;
    const piece = recomposed(folded.slice(begin, end), folding);
    for (const [i] of [...piece].entries()) units.push(i === 0 ? begin : -1);
    text += piece;
    begin = end;
  }
  units.push(last);

  const m = [...asFolded(pattern, folding)].length;
  const end = Math.max(to, base + (ends[last] ?? 0));
  const allows = (map: typeof words, index: number) =>
    (map.starts[units[index] ?? -1] ?? -1) >= 0 && (map.ends[units[index + m] ?? -1] ?? -1) >= 0;
  return {
    text,
    to: end,
    offsetOf(index) {
      const unit = units.slice(index).find((each) => (starts[each] ?? -1) >= 0);
      return unit === undefined ? end : base + (starts[unit] as number);
    },
    rejection(index) {
      if (!allows({ starts, ends }, index)) return "inside-character";
      return allows(words, index) ? undefined : "inside-word";
    },
  };
}
