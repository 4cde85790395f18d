import {
  type Algorithm,
  count,
  type FoldingOptions,
  load,
  type NamedAlgorithm,
  type Stats,
  stats,
  type TraceOptions,
} from "needlescope";
import type { Failure } from "../../words/index.js";
import { asFolded, asFoldedWithOffsets } from "../replay/folded-part.js";

export type Entrant = TraceOptions & { algorithm: NamedAlgorithm };

export interface MeasureQuery {
  /** As it was typed. */
  pattern: string;
  folding: FoldingOptions;
  overlapping: boolean;
  firstOnly: boolean;
  entrants: Entrant[];
}

export interface Work {
  preprocessing: number | undefined;
  comparisons: number;
  /** Table look-ups and hash updates. */
  otherWork: number;
  windows: number;
}

export interface Measurement {
  algorithm: Algorithm;
  work?: Work | undefined;
  ms?: number | undefined;
  failure?: Failure;
}

/** On less text than this, the fastest searches take less time than a call. */
export const SHORTEST_TIMED = 50_000;
/** Long enough for a browser's coarse clock. */
const SAMPLE_MS = 15;

const otherWorkOf = ({ lookups = 0, hashUpdates = 0 }: Stats): number => lookups + hashUpdates;

/** All that a search does once its tables are built. */
export const workOf = (counted: Stats): number => counted.comparisons + otherWorkOf(counted);

const tabulated = (counted: Stats): Work => ({
  preprocessing: counted.preprocessing,
  comparisons: counted.comparisons,
  otherWork: otherWorkOf(counted),
  windows: counted.windowCount,
});

function time(search: () => void): number {
  let best = Infinity;
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < SAMPLE_MS; calls++) search();
    best = Math.min(best, (performance.now() - start) / Math.max(calls, 1));
    if (best > 20 * SAMPLE_MS) break;
  }
  return best;
}

/** Counts on the folded text, as Steps does, and reports each algorithm as it is done. */
export function measureAll(
  given: string,
  query: MeasureQuery,
  report: (result: Measurement) => void,
): void {
  const { folding, overlapping, firstOnly, entrants } = query;
  const pattern = asFolded(query.pattern, folding);
  const course = { overlapping, limit: firstOnly ? 1 : undefined };
  // Boundaries change the work only where a match stops the search or makes it jump.
  const boundaries = firstOnly || !overlapping ? asFoldedWithOffsets(given, folding) : undefined;
  const text = boundaries?.text ?? asFolded(given, folding);
  using loaded = load(given);
  const search = ({ detail: _, ...options }: TraceOptions) =>
    count(loaded, query.pattern, { ...options, ...folding, ...course });
  const timed = given.length >= SHORTEST_TIMED;
  const timeOf = (options: TraceOptions) => (timed ? time(() => search(options)) : undefined);
  if (timed) {
    search({}); // The first search also folds the text, which is no algorithm's work.
    report({ algorithm: "auto", ms: timeOf({}) });
  }
  for (const options of entrants) {
    const { algorithm } = options;
    try {
      const work = tabulated(stats(text, pattern, { ...options, ...course, boundaries }));
      report({ algorithm, work, ms: timeOf(options) });
    } catch (error) {
      const { code, message } = error as Failure;
      report({ algorithm, failure: { code, message } });
    }
  }
}
