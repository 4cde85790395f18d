import { compile, count, findAll, load } from "needlescope";
import {
  countByIndexOf,
  countByRegExp,
  geometricMean,
  literally,
  race,
  startsByIndexOf,
  sumOver,
} from "../race.js";
import { printTable } from "../report.js";
import { type Corpus, cutPatterns, englishOf, flat, named, unseen } from "../texts.js";
import { headlineRatios, measureGrid, printGrid, type Row } from "./grid.js";

type StringRow = Row<"indexOf" | "regExp" | "loaded" | "plain" | "copy">;

const copyTarget = new Uint16Array(1 << 16);

/** The plainest way for a browser to hand a string to wasm. */
function bareCopy(text: string): number {
  const target = copyTarget;
  for (let from = 0; from < text.length; from += target.length) {
    const to = Math.min(from + target.length, text.length);
    for (let i = from, at = 0; i < to; i++) target[at++] = text.charCodeAt(i);
  }
  return 0;
}

function loadingCosts(corpora: Corpus[], rows: StringRow[]): void {
  const lines = corpora.map(({ name, text }) => {
    using loaded = load(text);
    const patterns = cutPatterns(text, 8, 8);
    const loading = () => {
      load(text).dispose();
      return 0;
    };
    const times = race(
      {
        indexOf: sumOver(patterns, (each) => countByIndexOf(text, each)),
        loaded: sumOver(patterns, (each) => count(loaded, each)),
        loading,
      },
      ["loading"],
    );
    const saved = (times.indexOf - times.loaded) / patterns.length;
    const own = rows.filter(({ corpus }) => corpus === name);
    const ratio = geometricMean(headlineRatios(own, "loaded", "indexOf"));
    return [
      name,
      ratio,
      times.loading,
      saved > 0 ? String(Math.ceil(times.loading / saved)) : "never",
    ];
  });
  printTable(
    "The cost of load()",
    ["Text", "Loaded, × indexOf", "load(), ms", "Searches of length 8 to repay it"],
    lines,
  );
}

function shortTexts({ text }: Corpus): void {
  const pattern = cutPatterns(text, 8, 1)[0] as string;
  using matcher = compile(pattern);
  const lines = [100, 1000, 10_000, 100_000].map((length) => {
    const texts = cutPatterns(text, Math.min(length, text.length - 1), 50);
    const times = race({
      indexOf: sumOver(texts, (each) => countByIndexOf(each, pattern)),
      compiled: sumOver(texts, (each) => matcher.count(each)),
      oneShot: sumOver(texts, (each) => count(each, pattern)),
    });
    return [String(length), ...Object.values(times).map((ms) => (ms / texts.length) * 1e6)];
  });
  printTable("Short texts, ns a search", ["Length", "indexOf", "Compiled", "One-shot"], lines);
}

function denseMatches(corpora: Corpus[]): void {
  const lines = corpora.map(({ name, text }) => {
    using loaded = load(text);
    const symbols = cutPatterns(text, 1, 20).sort((a, b) => count(loaded, b) - count(loaded, a));
    const pattern = flat(symbols[0] as string);
    const byIndexOf = () => startsByIndexOf(text, pattern).length;
    const times = race({ byIndexOf, ours: () => findAll(loaded, pattern).length });
    return [name, byIndexOf(), times.ours, times.byIndexOf / times.ours];
  });
  printTable("findAll of a common symbol, loaded", ["Text", "Matches", "ms", "× indexOf"], lines);
}

/** At 32 units, skipping by grams would begin to apply. At 24 the probes work alone. */
function mixedScripts(corpora: Corpus[]): void {
  const [chinese, english] = [named(corpora, "chinese")?.text, englishOf(corpora).text];
  if (!chinese) return;
  const stretch = (_: unknown, i: number) =>
    chinese.slice(i * 60, i * 60 + 60) + english.slice(i * 40, i * 40 + 40);
  const text = flat(Array.from({ length: chinese.length / 60 }, stretch).join(""));
  using loaded = load(text);
  const lengths = [24, 32, 64];
  const speeds = lengths.map((length) => {
    const patterns = cutPatterns(text, length, 16);
    const { ours } = race({ ours: sumOver(patterns, (each) => count(loaded, each)) });
    return (text.length * patterns.length) / ours / 1e6;
  });
  printTable(
    "Chinese mixed with English, loaded: billion units a second, by pattern length",
    lengths,
    [speeds],
  );
}

export function strings(corpora: Corpus[]): void {
  const rows = corpora.flatMap((corpus) => {
    const { text } = corpus;
    using loaded = load(text);
    return measureGrid(corpus, (patterns) =>
      race(
        {
          indexOf: sumOver(patterns, (pattern) => countByIndexOf(text, pattern)),
          regExp: sumOver(patterns, (each) =>
            countByRegExp(text, new RegExp(literally(each), "g"), true),
          ),
          loaded: sumOver(patterns, (pattern) => count(loaded, pattern)),
          plain: sumOver(patterns, (pattern) => count(unseen(text), pattern)),
          copy: sumOver(patterns, () => bareCopy(text)),
        },
        ["copy"],
      ),
    );
  });
  printGrid("Loaded text, times String#indexOf", rows, "loaded", "indexOf");
  printGrid("First search of a string, times String#indexOf", rows, "plain", "indexOf");
  const mean = (ours: keyof StringRow["times"], peer: keyof StringRow["times"]) =>
    geometricMean(headlineRatios(rows, ours, peer));
  printTable(
    "Other ratios, lengths 2 to 128",
    ["Case", "Ratio"],
    [
      ["Loaded text, times a RegExp", mean("loaded", "regExp")],
      ["First search, times a RegExp", mean("plain", "regExp")],
      ["A first search's time over a bare charCodeAt loop's", mean("copy", "plain")],
    ],
  );
  loadingCosts(corpora, rows);
  denseMatches(corpora);
  mixedScripts(corpora);
  shortTexts(englishOf(corpora));
}
