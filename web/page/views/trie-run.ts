import { compileSet, type FoldingOptions, type Match, type SetTrace, traceSet } from "needlescope";
import type { Doc } from "../../views/host/doc.js";
import { asFolded, foldedPart } from "../../views/replay/folded-part.js";

export const STEPPED_TEXT = 1000;
/** More than any boundary looks at. */
const BEYOND = 64;

/** Aho-Corasick's walk through the start of a text, as the search sees it. */
export interface TrieRun extends SetTrace {
  t: string[];
  /** The string that each node spells. */
  spelt: string[][];
  /** Where a match lies in the text as given, in code points. Undefined if a boundary rejects it. */
  placeOf(match: Match): number | undefined;
}

export function runOf(text: Doc, patterns: string[], folding: FoldingOptions): TrieRun {
  const to = Math.min(text.length, STEPPED_TEXT);
  const part = foldedPart(text, 0, to, patterns[0] ?? "", folding);
  const folded = patterns.map((pattern) => asFolded(pattern, folding));
  const traced = traceSet(part.text, folded.filter(Boolean));
  const t = [...part.text];

  const spelt: string[][] = [];
  const spell = (id: number, symbols: string[]): void => {
    spelt[id] = symbols;
    for (const child of traced.nodes[id]?.children ?? [])
      spell(child, [...symbols, traced.nodes[child]?.symbol ?? ""]);
  };
  spell(0, []);

  const given = text.sliceString(0, to + BEYOND);
  using set = compileSet(patterns, folding);
  const kept = new Set(
    Array.from(set.matches(given), ({ start, index }) => `${start} ${folded[index]}`),
  );
  const placeOf = ({ start, end }: Match) => {
    const offset = part.offsetOf(start);
    const isKept = kept.has(`${offset} ${t.slice(start, end).join("")}`);
    return isKept ? [...given.slice(0, offset)].length : undefined;
  };
  return { ...traced, t, spelt, placeOf };
}
