// Counts how the work of a search grows with the text and with the pattern. Runs in a worker.
import { type FoldingOptions, type NamedAlgorithm, stats } from "needlescope";
import type { Example } from "../../lessons/lesson.js";
import { type Entrant, workOf } from "../../views/compare/measure.js";
import { asFolded } from "../../views/replay/folded-part.js";

export const SOURCES = ["runs", "random", "worst", "own"] as const;
export type Source = (typeof SOURCES)[number];

export interface GrowthQuery {
  source: Source;
  alphabetSize: number;
  /** The user's own, folded. */
  pattern: string;
  folding: FoldingOptions;
  entrants: Entrant[];
}

/** The work on a text of n symbols with a pattern of m. */
export interface Sample {
  n: number;
  m: number;
  work: number;
}

export interface Curves {
  algorithm: NamedAlgorithm;
  /** With the pattern's length fixed, and with the text's. */
  byText: Sample[];
  byPattern: Sample[];
}

const TEXT_LENGTHS = [250, 500, 1000, 2000, 4000, 8000, 16_000];
const PATTERN_LENGTHS = [2, 4, 8, 16, 32, 64, 128];
const FIXED = { n: 8000, m: 16 };
/** How many patterns are averaged where chance picks them. */
const DRAWS = 8;
/** Of the user's text, as much as the naive search's worst case gets through in about a second. */
const OWN = { length: 2 ** 18, product: 2 ** 28 };

const repeated = (unit: string, length: number): string =>
  unit.repeat(Math.ceil(length / unit.length)).slice(0, length);

/** The naive search takes mn/2 steps on this, KMP about n, and Boyer-Moore about n/m. */
const runs = (n: number, m: number): Example[] => [
  { text: "a".repeat(n), pattern: "a".repeat(m / 2) + "b".repeat(m / 2) },
];

function fibonacci(length: number): string {
  let [shorter, longer] = ["a", "ab"];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return longer.slice(0, length);
}

/** The families from which the known worst cases come: runs and periods with one symbol amiss. */
function hardCases(n: number, m: number): Example[] {
  const withB = (at: number) => `${"a".repeat(at)}b`.padEnd(m, "a");
  const run = "a".repeat(n);
  const lone = [0, m >> 1, Math.max(m - 3, 0), m - 2, m - 1].map(withB);
  const odd = withB((m - 1) >> 1).slice(0, Math.max(m - 1, 2));
  return [
    ...["a".repeat(m), ...lone].map((pattern) => ({ text: run, pattern })),
    { text: repeated(odd, n), pattern: odd },
    { text: repeated(odd.slice(1), n), pattern: odd },
    { text: repeated("ab", n), pattern: `${repeated("ab", m - 1)}a` },
    { text: repeated(`${"a".repeat(m - 1)}b`, n), pattern: "a".repeat(m) },
    { text: fibonacci(n), pattern: fibonacci(m) },
  ];
}

/** The same on every call, so that a plot does not change when it is drawn again. */
function randomCases(n: number, m: number, alphabetSize: number): Example[] {
  let seed = 1;
  const draw = (length: number) =>
    Array.from({ length }, () => {
      seed = (seed * 48_271) % (2 ** 31 - 1);
      return String.fromCharCode(97 + Math.floor((seed / 2 ** 31) * alphabetSize));
    }).join("");
  const patterns = Array.from({ length: DRAWS }, () => draw(m));
  const text = draw(n);
  return patterns.map((pattern) => ({ text, pattern }));
}

/** The inputs behind one point of a plot. */
interface Trial {
  n: number;
  m: number;
  cases: Example[];
}

/** Starts of the user's text with their own pattern, then the text with pieces of itself. */
function ownTrials(text: string, { pattern, folding }: GrowthQuery): [Trial[], Trial[]] {
  const m = [...pattern].length;
  const symbols = [...asFolded(text.slice(0, Math.min(OWN.length, OWN.product / m)), folding)];
  const start = (n: number) => symbols.slice(0, n).join("");
  const byText = [6, 5, 4, 3, 2, 1, 0]
    .map((halvings) => symbols.length >> halvings)
    .filter((n) => n >= m)
    .map((n) => ({ n, m, cases: [{ text: start(n), pattern }] }));
  const n = Math.min(symbols.length, OWN.length / DRAWS);
  const pieces = (length: number) =>
    Array.from({ length: DRAWS }, (_, i) => {
      const from = Math.floor(((i + 0.5) / DRAWS) * (n - length));
      return { text: start(n), pattern: symbols.slice(from, from + length).join("") };
    });
  const byPattern = PATTERN_LENGTHS.filter((length) => 2 * length <= n).map((length) => ({
    n,
    m: length,
    cases: pieces(length),
  }));
  return [byText, byPattern];
}

function trialsOf(text: string, query: GrowthQuery): [Trial[], Trial[]] {
  const { source, alphabetSize } = query;
  if (source === "own") return ownTrials(text, query);
  const make = { runs, random: randomCases, worst: hardCases }[source];
  const trial = (n: number, m: number) => ({ n, m, cases: make(n, m, alphabetSize) });
  return [
    TEXT_LENGTHS.map((n) => trial(n, FIXED.m)),
    PATTERN_LENGTHS.map((m) => trial(FIXED.n, m)),
  ];
}

/** Reports each algorithm's curves as they are ready. */
export function measureGrowth(
  text: string,
  query: GrowthQuery,
  report: (curves: Curves) => void,
): void {
  const [byText, byPattern] = trialsOf(text, query);
  for (const options of query.entrants) {
    const sample = ({ n, m, cases }: Trial): Sample => {
      const works = cases.map((each) => workOf(stats(each.text, each.pattern, options)));
      const mean = works.reduce((sum, work) => sum + work) / works.length;
      return { n, m, work: Math.round(query.source === "worst" ? Math.max(...works) : mean) };
    };
    report({
      algorithm: options.algorithm,
      byText: byText.map(sample),
      byPattern: byPattern.map(sample),
    });
  }
}
