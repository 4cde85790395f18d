import { count, type FoldingOptions, load } from "needlescope";
import { countByRegExp, literally, race, sumOver } from "../race.js";
import { printTable } from "../report.js";
import { type Corpus, cutPatterns, flat, unseen } from "../texts.js";
import { measureGrid, printGrid } from "./grid.js";

const OPTIONS: Record<string, FoldingOptions> = {
  ignoreCase: { ignoreCase: true },
  full: { ignoreCase: "full" },
  normalize: { normalize: true },
  ignoreAccents: { ignoreAccents: true },
  wholeWord: { wholeWord: true },
  ignoreSpacing: { ignoreSpacing: true },
  ignoreTypography: { ignoreTypography: true },
  ignorePunctuation: { ignorePunctuation: true },
  all: { ignoreCase: "full", ignoreAccents: true, wholeWord: true },
};

export function folding(corpora: Corpus[]): void {
  const rows = corpora.flatMap((corpus) => {
    using loaded = load(corpus.text);
    return measureGrid(corpus, (patterns) =>
      race({
        regExp: sumOver(patterns, (each) =>
          countByRegExp(corpus.text, new RegExp(literally(each), "giu"), false),
        ),
        ours: sumOver(patterns, (each) =>
          count(loaded, each, { ignoreCase: true, overlapping: false }),
        ),
      }),
    );
  });
  printGrid("ignoreCase on loaded text, times RegExp giu", rows, "ours", "regExp");

  const marks = (pairs: number) => flat(`a${"\u0301\u0328".repeat(pairs)}`);
  const texts = [
    ...corpora,
    { name: "one letter, 200,000 marks", text: marks(100_000) },
    { name: "one letter, 2,000,000 marks", text: marks(1_000_000) },
  ];
  const lines = texts.map(({ name, text }) => {
    const pattern = cutPatterns(text, 8, 1)[0] as string;
    const time = (options: FoldingOptions) =>
      race({ ours: () => count(unseen(text), pattern, options) }).ours;
    return [name, ...Object.values(OPTIONS).map((options) => text.length / time(options) / 1e3)];
  });
  printTable(
    "Folding a string on its first search: million code units a second",
    ["Text", ...Object.keys(OPTIONS)],
    lines,
  );
}
