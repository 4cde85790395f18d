import { type Match, segments } from "needlescope";

/** Matches packed to cross from a worker, ordered by start. */
export interface PackedMatches {
  /** May be more than are kept. */
  count: number;
  starts: Int32Array;
  ends: Int32Array;
  /** What gives each its colour: its pattern or its passage. */
  tags: Int32Array | undefined;
  longest: number;
  /** For one pattern: the first few starts in code points, which is how Steps counts. */
  listed?: number[];
}

export const MOST_KEPT = 8_000_000;

/** Keeps up to `MOST_KEPT`; `count` says how many that was. */
export function pack(matches: Iterable<Match & { index?: number }>, tagged = false): PackedMatches {
  let triples = new Int32Array(3 * 1024);
  let [size, longest, sorted] = [0, 0, true];
  for (const { start, end, index = 0 } of matches) {
    if (size * 3 === triples.length) {
      const grown = new Int32Array(triples.length * 2);
      grown.set(triples);
      triples = grown;
    }
    sorted &&= start >= (triples[size * 3 - 3] ?? 0);
    triples[size * 3] = start;
    triples[size * 3 + 1] = end;
    triples[size * 3 + 2] = index;
    longest = Math.max(longest, end - start);
    if (++size === MOST_KEPT) break;
  }
  const order = new Int32Array(size).map((_, i) => i * 3);
  if (!sorted) order.sort((a, b) => (triples[a] as number) - (triples[b] as number));
  const column = (field: number) => order.map((at) => triples[at + field] as number);
  return {
    count: size,
    starts: column(0),
    ends: column(1),
    tags: tagged ? column(2) : undefined,
    longest,
  };
}

export const NOTHING = pack([]);

const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

/** How many code points come before each of some ascending offsets. */
export function inCodePoints(text: string, offsets: Int32Array): number[] {
  let [passed, pairs] = [0, 0];
  return Array.from(offsets, (offset) => {
    pairs += text.slice(passed, offset).match(SURROGATE_PAIR)?.length ?? 0;
    passed = offset;
    return offset - pairs;
  });
}

/** More than an exercise has. */
const MOST_LISTED = 20;

export const withListed = (found: PackedMatches, text: string): PackedMatches => ({
  ...found,
  listed: inCodePoints(text, found.starts.subarray(0, MOST_LISTED)),
});

/** The first match that starts at or after `offset`. */
export function firstFrom({ starts }: PackedMatches, offset: number): number {
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((starts[middle] as number) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const matchAt = ({ starts, ends }: PackedMatches, i: number): Match | undefined =>
  i in starts ? { start: starts[i] as number, end: ends[i] as number } : undefined;

export const COLOURS = 8;
/** Deeper than this looks no different, so a wide run of overlaps need not all be visited. */
const DEEPEST = 4;
const MOST_VISITED = 100_000;

/** The highlighted runs within [from, to), with their CSS classes. */
export function paint(
  found: PackedMatches,
  current: number,
  from: number,
  to: number,
): (Match & { classes: string })[] {
  const last = firstFrom(found, to);
  const shown: Match[] = [];
  const colours = new Int8Array(found.tags ? to - from : 0);
  for (
    let i = Math.max(firstFrom(found, from - found.longest), last - MOST_VISITED);
    i < last;
    i++
  ) {
    const start = Math.max((found.starts[i] as number) - from, 0);
    const end = Math.min(found.ends[i] as number, to) - from;
    if (end <= start) continue;
    shown.push({ start, end });
    colours.fill((found.tags?.[i] ?? 0) % COLOURS, start, end);
  }
  const active = matchAt(found, current);
  const runs: (Match & { classes: string })[] = [];
  for (const { start, end, depth } of segments(to - from, shown)) {
    for (let at = start; depth > 0 && at < end; at++) {
      const isCurrent = active && from + at >= active.start && from + at < active.end;
      const classes = `hit depth-${Math.min(depth, DEEPEST)}${found.tags ? ` colour-${colours[at]}` : ""}${isCurrent ? " current" : ""}`;
      const previous = runs.at(-1);
      if (previous?.end === from + at && previous.classes === classes) previous.end++;
      else runs.push({ start: from + at, end: from + at + 1, classes });
    }
  }
  return runs;
}
