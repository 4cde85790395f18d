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
import { docOf } from "../host/doc.js";
import { asFolded, foldedPart } from "../replay/folded-part.js";
import { legsOf } from "../replay/legs.js";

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
/** Judging every match's boundaries takes a whole trace, so on more text it is left out. */
export const LONGEST_JUDGED = 20_000;
/** Long enough for a browser's coarse clock. */
const SAMPLE_MS = 15;

const otherWorkOf = ({ lookups = 0, hashUpdates = 0 }: Stats): number => lookups + hashUpdates;

/** All that a search does once its tables are built. */
export const workOf = (counted: Stats): number => counted.comparisons + otherWorkOf(counted);

function total(legs: Stats[]): Work {
  const sum = (pick: (leg: Stats) => number) => legs.reduce((all, leg) => all + pick(leg), 0);
  return {
    preprocessing: legs[0]?.preprocessing,
    comparisons: sum(({ comparisons }) => comparisons),
    otherWork: sum(otherWorkOf),
    windows: sum(({ windowCount }) => windowCount),
  };
}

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
  const { text, rejection } =
    given.length > LONGEST_JUDGED
      ? { text: asFolded(given, folding), rejection: undefined }
      : foldedPart(docOf(given), 0, given.length, query.pattern, folding);
  const legs = legsOf(text, pattern, { overlapping, firstOnly, rejection });
  using loaded = load(text);
  const timed = given.length >= SHORTEST_TIMED;
  const timeOf = ({ detail: _, ...options }: TraceOptions) =>
    timed ? time(() => count(loaded, pattern, { ...options, ...legs[0] })) : undefined;
  if (timed) report({ algorithm: "auto", ms: timeOf({}) });
  for (const options of entrants) {
    const { algorithm } = options;
    try {
      const work = total(legs.map((leg) => stats(loaded, pattern, { ...options, ...leg })));
      report({ algorithm, work, ms: timeOf(options) });
    } catch (error) {
      const { code, message } = error as Failure;
      report({ algorithm, failure: { code, message } });
    }
  }
}
