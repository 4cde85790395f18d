// Text of a page as one string, and the way back from its offsets to nodes.
import type { SetMatch } from "../index.js";
import { BARRIER, indexAt, type Span } from "./tree.js";

/** A stretch of the string that comes from one place. */
export interface Piece {
  text: string;
  node: Node;
  /** Where in the node it starts. */
  offset: number;
  /** Its place in reading order, which for ruby text is not its place in the string. */
  order: number;
}

/** `undefined` stands for a barrier. */
export type Pieces = (Piece | undefined)[];

/** A match, in the page's own nodes. */
export interface Found {
  spans: Span[];
  /** The place of its phrase in the list. */
  index: number;
}

/** Searches each list of pieces as one string, and gives all the matches in reading order. */
export function searchPieces(lists: Pieces[], search: (text: string) => SetMatch[]): Found[] {
  const located = lists.flatMap((pieces) => {
    const placed: { piece: Piece; start: number }[] = [];
    let text = "";
    for (const piece of pieces) {
      if (piece) placed.push({ piece, start: text.length });
      text += piece?.text ?? BARRIER;
    }
    return search(text).map(({ start, end, index }) => {
      const first = indexAt(placed, start);
      const spans = placed
        .slice(first, indexAt(placed, end - 1) + 1)
        .map(({ piece, start: at }) => ({
          node: piece.node,
          start: piece.offset + Math.max(start - at, 0),
          end: piece.offset + Math.min(end - at, piece.text.length),
        }));
      return { spans, index, start, order: placed[first]?.piece.order as number };
    });
  });
  return located.sort((a, b) => a.order - b.order || a.start - b.start);
}
