// Everyday queries with folding options.
import { type FoldingOptions, findAll, fold, load } from "needlescope";
import type { Language } from "../queries.js";
import { countByRegExp, geometricMean, literally, race } from "../race.js";
import { printTable } from "../report.js";
import { flat, unseen } from "../texts.js";
import { memoryGrowth } from "./memory.js";

const CASE_AND_ACCENTS = { ignoreCase: true, ignoreAccents: true } as const;
const OPTIONS: Record<string, FoldingOptions> = {
  ignoreCase: { ignoreCase: true },
  composed: { normalize: "composed" },
  "case and accents": CASE_AND_ACCENTS,
  "as a browser finds": {
    ignoreCase: "full",
    ignoreAccents: true,
    ignoreSpacing: true,
    ignoreTypography: true,
  },
  "spacing and punctuation skipped": { ignoreSpacing: "all", ignorePunctuation: true },
  "case and wholeWord": { ignoreCase: true, wholeWord: true },
};

const summary = (ratios: number[]): string =>
  `${geometricMean(ratios).toFixed(2)} (${Math.min(...ratios).toFixed(2)})`;

function againstFoldedBeforehand({ text, queries }: Language, options: FoldingOptions): number[] {
  using loaded = load(text);
  using folded = load(flat(fold(text, options)));
  return queries.map(({ pattern }) => {
    const plain = flat(fold(pattern, options));
    // Boundaries may reject some of what the exact search finds.
    const times = race(
      {
        exact: () => findAll(folded, plain).length,
        ours: () => findAll(loaded, pattern, options).length,
      },
      ["ours"],
    );
    return times.exact / times.ours;
  });
}

function againstLookArounds({ text, queries }: Language): number[] {
  using loaded = load(text);
  const letter = "[\\p{L}\\p{M}\\p{Nd}_]";
  return queries.map(({ pattern }) => {
    // Chinese has a boundary everywhere, so there the RegExp needs no look-arounds.
    const source = /\p{sc=Han}/u.test(pattern)
      ? literally(pattern)
      : `(?<!${letter})${literally(pattern)}(?!${letter})`;
    const expression = new RegExp(source, "gu");
    const times = race({
      regExp: () => countByRegExp(text, expression, true),
      ours: () => findAll(loaded, pattern, { wholeWord: true }).length,
    });
    return times.regExp / times.ours;
  });
}

function plainSpeed({ text, queries }: Language): number {
  const speeds = queries.map(({ pattern }) => {
    const { ours } = race({ ours: () => findAll(unseen(text), pattern, CASE_AND_ACCENTS).length });
    return text.length / ours / 1e3;
  });
  return geometricMean(speeds);
}

async function copyCost(text: string, options: FoldingOptions): Promise<string> {
  const bytes = (search: boolean) =>
    memoryGrowth((library) => library.count(library.load(text), "a", search ? options : {}));
  const added = (await bytes(true)) - (await bytes(false));
  const { first } = race({
    first() {
      using loaded = load(text);
      return findAll(loaded, "a\0", options).length;
    },
  });
  return `${(added / text.length).toFixed(1)} B, ${((first / text.length) * 1e6).toFixed(1)} ns`;
}

export async function reading(languages: Language[]): Promise<void> {
  const names = languages.map(({ name }) => name);
  const row = (title: string, ratios: number[][]) => [
    title,
    summary(ratios.flat()),
    ...ratios.map(summary),
  ];
  printTable(
    "findAll, loaded, times an exact search of text folded beforehand: mean (least)",
    ["Options", "All", ...names],
    Object.entries(OPTIONS).map(([title, options]) =>
      row(
        title,
        languages.map((each) => againstFoldedBeforehand(each, options)),
      ),
    ),
  );
  printTable(
    "findAll, loaded, times a RegExp with look-arounds: mean (least)",
    ["Options", "All", ...names],
    [row("wholeWord", languages.map(againstLookArounds))],
  );
  printTable(
    "A first findAll in a string, case and accents ignored: million code units a second",
    names,
    [languages.map(plainSpeed)],
  );

  const costs: string[][] = [];
  for (const [title, options] of Object.entries(OPTIONS)) {
    const cells = [title];
    // Repeated, so that the steps in which memory grows are small beside the copy.
    for (const { text } of languages)
      cells.push(await copyCost(flat(text.repeat(Math.ceil(8e6 / text.length))), options));
    costs.push(cells);
  }
  printTable(
    "A folded copy, for each code unit: memory, and the time to load and first search",
    ["Options", ...names],
    costs,
  );
}
