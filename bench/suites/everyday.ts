// The calls that people make, on the queries that they make. It runs in Node and in browsers.
import { compile, count, findAll, indexOf, type LoadedText, load, matches } from "needlescope";
import { KINDS, type Language } from "../queries.js";
import { countByIndexOf, geometricMean, race, startsByIndexOf, sumOver } from "../race.js";
import { printTable } from "../report.js";
import { cutPatterns, flat, unseen } from "../texts.js";

const CALLS = {
  first: "findAll, first search",
  again: "findAll, again",
  loaded: "findAll, loaded",
  iterated: "matches, loaded",
  counted: "count without overlaps, loaded",
};
type Call = keyof typeof CALLS;

/** How many times as fast each call is as an indexOf loop that fills an array. */
export interface EverydayRow extends Record<Call, number> {
  language: string;
  kind: string;
  pattern: string;
  found: number;
}

function iterate(text: LoadedText, pattern: string): number {
  let covered = 0;
  for (const { start, end } of matches(text, pattern)) covered += end - start;
  return covered / pattern.length;
}

function measure({ name, text, queries }: Language): EverydayRow[] {
  using loaded = load(text);
  findAll(text, "\0"); // Its first search. The next makes the copy, before any timing.
  return queries.map(({ kind, pattern }) => {
    const counted = () => count(loaded, pattern, { overlapping: false });
    if (counted() !== countByIndexOf(text, pattern, pattern.length))
      throw new Error(`Wrong count of ${pattern}.`);
    const times = race(
      {
        builtIn: () => startsByIndexOf(text, pattern).length,
        loaded: () => findAll(loaded, pattern).length,
        first: () => findAll(unseen(text), pattern).length,
        again: () => findAll(text, pattern).length,
        iterated: () => iterate(loaded, pattern),
        counted,
      },
      ["counted"],
    );
    const ratios = Object.keys(CALLS).map((call) => [call, times.builtIn / times[call as Call]]);
    return {
      language: name,
      kind,
      pattern,
      found: count(loaded, pattern),
      ...Object.fromEntries(ratios),
    };
  });
}

function space({ text }: Language): void {
  using loaded = load(text);
  const times = race({
    builtIn: () => startsByIndexOf(text, " ").length,
    ours: () => count(loaded, " ", { overlapping: false }),
  });
  console.log(
    `\nCounting spaces without overlaps: ${(times.builtIn / times.ours).toFixed(1)} times.`,
  );
}

function shortLines({ text, queries }: Language): void {
  const lines = cutPatterns(text, 30, 1000);
  const pattern = queries.find(({ kind }) => kind === "name")?.pattern ?? "needle";
  const others = cutPatterns(text, 8, lines.length).map((each) => flat(`\0${each}`));
  using matcher = compile(pattern);
  using caseless = compile(pattern, { ignoreCase: true });
  const target = new Uint16Array(30);
  // A module of one empty function, exported as "f".
  const empty = Uint8Array.of(
    0,
    97,
    115,
    109,
    1,
    0,
    0,
    0,
    1,
    4,
    1,
    96,
    0,
    0,
    3,
    2,
    1,
    0,
    7,
    5,
    1,
    1,
    102,
    0,
    0,
    10,
    4,
    1,
    2,
    0,
    11,
  );
  const call = new WebAssembly.Instance(new WebAssembly.Module(empty)).exports.f as () => void;
  let next = 0;
  const times = race(
    {
      includes: sumOver(lines, (line) => Number(line.includes(pattern))),
      "A bare copy and call": sumOver(lines, (line) => {
        for (let i = 0; i < line.length; i++) target[i] = line.charCodeAt(i);
        call();
        return 0;
      }),
      Compiled: sumOver(lines, (line) => Number(matcher.indexOf(line) >= 0)),
      "One-shot, one pattern": sumOver(lines, (line) => Number(indexOf(line, pattern) >= 0)),
      "One-shot, a new pattern each time": sumOver(lines, (line) =>
        indexOf(line, others[next++ % others.length] ?? ""),
      ),
      "Compiled, ignoreCase": sumOver(lines, (line) => caseless.indexOf(line)),
      "One-shot, ignoreCase": sumOver(lines, (line) =>
        indexOf(line, pattern, { ignoreCase: true }),
      ),
    },
    [
      "A bare copy and call",
      "One-shot, a new pattern each time",
      "Compiled, ignoreCase",
      "One-shot, ignoreCase",
    ],
  );
  printTable(
    "indexOf on lines of 30 characters",
    ["Call", "ns"],
    Object.entries(times).map(([name, ms]) => [name, (ms / lines.length) * 1e6]),
  );
}

export function everyday(languages: Language[]): EverydayRow[] {
  const rows = languages.flatMap(measure);
  const calls = Object.keys(CALLS) as Call[];
  printTable(
    "Everyday queries, times an indexOf loop that fills an array",
    ["Text", "Kind", "Query", "Matches", ...Object.values(CALLS)],
    rows.map((row) => [
      row.language,
      row.kind,
      row.pattern,
      String(row.found),
      ...calls.map((call) => row[call]),
    ]),
  );
  const ofKind = (kind: string) => rows.filter((row) => row.kind === kind);
  const kinds = KINDS.filter((kind) => ofKind(kind).length > 0);
  printTable(
    "The same as geometric means",
    ["Call", "All", "Least", ...kinds],
    calls.map((call) => {
      const mean = (some: EverydayRow[]) => geometricMean(some.map((row) => row[call]));
      return [
        CALLS[call],
        mean(rows),
        Math.min(...rows.map((row) => row[call])),
        ...kinds.map((kind) => mean(ofKind(kind))),
      ];
    }),
  );
  space(languages[0] as Language);
  shortLines(languages[0] as Language);
  return rows;
}
