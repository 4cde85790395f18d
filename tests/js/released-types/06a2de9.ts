// A program written against release 06a2de9. It must go on compiling, unchanged.
// It leaves out the reads that docs/api.md lists under "Types and upgrading".
import * as n from "needlescope";
import { type BinaryKind, type Decoded, type DecodeOptions, decode } from "needlescope/decode";
import type { NeedleScopeElement, StepDetail } from "needlescope/widget";
import { same, takes } from "./same.js";

type Maybe<T> = { [Name in keyof T]?: T[Name] | undefined };
type Span = { start: number; end: number };

takes<
  n.NamedAlgorithm,
  | "naive"
  | "rabin-karp"
  | "automaton"
  | "kmp"
  | "kmp-optimized"
  | "boyer-moore"
  | "horspool"
  | "sunday"
  | "simon"
  | "colussi"
  | "galil-giancarlo"
  | "apostolico-crochemore"
  | "two-way"
  | "z"
>();
same<n.Algorithm, "auto" | n.NamedAlgorithm>();
takes<n.Convention, "pi" | "failure" | "next" | "nextval" | "next1" | "nextval1">();
same<
  n.AlgorithmInfo,
  { id: n.NamedAlgorithm } & Record<"name" | "preprocessing" | "matching" | "space", string>
>();
same<n.Resource, { dispose(): void; [Symbol.dispose](): void }>();
same<n.LoadedText, n.Resource & { length: number; kind: "string" | "bytes" }>();
same<n.Match, Span>();
same<n.SetMatch, Span & { index: number }>();
same<n.Segment, Span & { depth: number }>();
same<n.Passage, { a: Span; b: Span }>();
same<n.Range, Maybe<{ from: number; limit: number }>>();

takes<n.Pattern, string | Uint8Array>();
takes<n.Text, string | Uint8Array | n.LoadedText>();
export const room = (text: n.Text, pattern: n.Pattern): number => text.length - pattern.length;

type Switches = Maybe<{ ignoreAccents: boolean; wholeWord: boolean }>;
type Folding = Switches & Maybe<{ ignoreCase: boolean | "full"; normalize: boolean }>;
type Search = n.Range &
  Maybe<{ overlapping: boolean; base: number; modulus: number; alphabet: string }>;
type SetOnly = Maybe<{
  algorithm: "auto" | "aho-corasick" | "rabin-karp";
  mode: "overlapping" | "leftmost-first" | "leftmost-longest";
}>;
takes<n.FoldingOptions, Folding>();
takes<n.SearchOptions, Folding & Search & Maybe<{ algorithm: n.Algorithm }>>();
takes<n.SetOptions, Folding & SetOnly>();
takes<Switches & Search, n.SearchOptions>();
takes<Switches & Pick<SetOnly, "mode">, n.SetOptions>();
same<n.TraceOptions, Search & Maybe<{ algorithm: n.NamedAlgorithm; ignoreCase: boolean }>>();

export function search(text: n.Text, pattern: n.Pattern, options: n.SearchOptions): n.Match[] {
  const loaded: n.LoadedText = n.load(n.fold("a", options));
  const starts: number[] = n.findAll(text, pattern, options);
  starts.push(n.indexOf(loaded, pattern), n.count(text, pattern, options));
  const found: IterableIterator<n.Match> = n.matches(text, pattern, options);
  const runs: n.Segment[] = n.segments(text.length, found);
  const passages: n.Passage[] = n.sharedPassages("a", "b", { minLength: 1 });
  return [...runs, ...passages.map(({ a }) => a)];
}

export async function read<M extends n.Match>(
  searcher: n.Searcher<M>,
  web: ReadableStream<Uint8Array>,
  range: n.Range,
): Promise<M[]> {
  const text: string = searcher.replace(searcher.replace("a", "b"), (match: M) => `${match.end}`);
  using stream: n.MatchStream<M> = searcher.stream();
  const found: M[] = [...searcher.matches(text, range), ...stream.push(text), ...stream.end()];
  for (const source of [web satisfies n.ChunkReadable, [text, new Uint8Array(1)]]) {
    for await (const match of searcher.scan(source)) found.push(match);
  }
  return found.slice(searcher.count(text, range));
}
takes<
  n.ChunkReadable,
  { getReader(): { read(): Promise<{ done: boolean; value?: string | Uint8Array | undefined }> } }
>();
export const matcher: n.Matcher = n.compile("a", { ignoreCase: "full", normalize: true });
export const set: n.MatcherSet = n.compileSet(new Set(["a"]), { mode: "leftmost-first" });
export const starts: number[] = [...matcher.findAll("a", { from: 1 }), matcher.indexOf("a")];
takes<n.Searcher<n.Match>, n.Matcher>();
takes<n.Searcher<n.SetMatch>, n.MatcherSet>();

type Symbols<S> = { entries: [S, number][]; otherwise: number };
type Colussi = { order: number[]; noholeCount: number; shift: number[]; resume: number[] };
type Tables<S> = {
  naive: Record<string, never>;
  "rabin-karp": Record<"base" | "modulus" | "hash" | "highPower", number> & { values: number[] };
  automaton: { alphabet: S[]; transitions: number[][] };
  kmp: { prefix: number[] };
  "kmp-optimized": { nextval: number[] };
  "boyer-moore": { lastOccurrence: Symbols<S>; goodSuffix: number[]; period: number };
  horspool: { shift: Symbols<S> };
  sunday: { shift: Symbols<S> };
  simon: { backEdges: number[][] };
  colussi: Colussi;
  "galil-giancarlo": Colussi & { leadingRun: number };
  "apostolico-crochemore": { nextval: number[]; firstCompared: number };
  "two-way": { cut: number; shift: number; periodic: boolean };
  z: { z: number[] };
};
same<Pick<n.Tables, keyof Tables<string>>, Tables<string>>();
same<n.SymbolTable<number>, Symbols<number>>();
same<n.ColussiTables, Colussi>();
same<[n.SymbolOf<string>, n.SymbolOf<Uint8Array>], [string, number]>();

type Move = { from: number; to: number };
same<n.TableRead, { table: string; index?: number; symbol?: string | number; value: number }>();
same<
  n.ShiftStep,
  Move & {
    type: "shift";
    rule: string;
    reads: n.TableRead[];
    known: [number, number][];
    candidates?: { rule: string; distance: number }[];
  }
>();
type Step =
  | { type: "compare"; textIndex: number; patternIndex: number; equal: boolean }
  | n.ShiftStep
  | { type: "match"; start: number }
  | { type: "hash"; start: number; value: number; hit: boolean; reads: n.TableRead[] }
  | ({ type: "transition"; textIndex: number } & Move);
same<Extract<n.Step, { type: Step["type"] }>, Step>();
type TableStep = { table: string; index?: number; symbol?: string } & (
  | { type: "compare"; index: number; source: number; equal: boolean }
  | ({ type: "fallback"; index: number } & Move)
  | { type: "set"; value: number; rule: string; source?: number }
);
same<Extract<n.TableStep, { type: TableStep["type"] }>, TableStep>();
same<n.Stats, Record<"comparisons" | "windowCount" | "matchCount", number>>();
same<n.Trace, n.Stats & { matches: number[]; windows: number[]; steps: n.Step[] }>();
same<
  n.TrieNode,
  { symbol?: string; depth: number; failure: number; children: number[]; patterns: number[] }
>();
same<
  n.SetTrace,
  {
    nodes: n.TrieNode[];
    steps: (
      | ({ type: "transition" | "failure"; textIndex: number } & Move)
      | ({ type: "match" } & n.SetMatch)
    )[];
  }
>();

export const teach = (
  text: n.Text,
  options: n.TraceOptions,
  convention: n.Convention,
): [
  n.Trace,
  n.Stats,
  number[],
  Symbols<number>,
  n.TableStep[],
  n.SetTrace,
  readonly n.AlgorithmInfo[],
] => [
  n.trace(text, "a", options),
  n.stats(text, "a", options),
  n.prefixFunction("a", convention),
  n.tables(new Uint8Array(1), "sunday").shift,
  n.traceTables("a", "kmp").steps,
  n.traceSet("a", ["a"]),
  n.algorithms,
];

takes<BinaryKind, "pdf" | "office" | "rtf" | "archive" | "image" | "utf-32" | "other">();
same<Decoded, { text: string; encoding: string; certain: boolean; binary?: BinaryKind }>();
same<DecodeOptions, Maybe<{ encoding: string }>>();
export const decoded = (file: Uint8Array, options: DecodeOptions): Decoded => decode(file, options);

type Properties = Record<"text" | "pattern" | "alphabet", string> &
  Record<
    "editable" | "ignoreAccents" | "wholeWord" | "overlapping" | "firstOnly" | "staircase",
    boolean
  > &
  Record<"from" | "base" | "modulus" | "seed" | "stepIndex" | "stepCount", number> & {
    algorithm: n.Algorithm;
    versus: n.NamedAlgorithm;
    convention: n.Convention;
    playing: boolean;
    play(): void;
    pause(): void;
  };
same<Pick<NeedleScopeElement, keyof Properties>, Properties>();
takes<NeedleScopeElement["view"], "highlight" | "tables" | "steps" | "compare" | "practice">();
takes<NeedleScopeElement["exercise"], "table" | "shift" | "count">();
same<StepDetail, { step: number; total: number; sentence: string }>();

export function embed(listen: (detail: StepDetail) => void): NeedleScopeElement {
  const element = document.createElement("needle-scope");
  element.addEventListener("step", ({ detail }) => listen(detail));
  element.ignoreCase = true;
  element.step = 3;
  element.step(-1);
  return element;
}
