import AhoCorasick from "modern-ahocorasick";
import { compileSet, load, type SetOptions } from "needlescope";
import { countByRegExp, geometricMean, literally, race, sumOver } from "../race.js";
import { type Cell, printTable } from "../report.js";
import { type Corpus, englishOf, flat, named, seeded, unseen } from "../texts.js";
import { memoryGrowth } from "./memory.js";

type Sampler = (size: number, list?: number) => string[];

/** A RegExp's speed varies twofold with the patterns, so one short list says little. */
const SHORT_LISTS = 8;

function distinct(size: number, draw: () => string): string[] {
  const found = new Set<string>();
  for (let tries = 0; found.size < size && tries < size * 100; tries++) found.add(draw());
  return [...found].map(flat);
}

/** Past the length of the list, words are joined in pairs. */
const wordSampler =
  (words: string[]): Sampler =>
  (size, list = 0) => {
    const random = seeded(size + list * 1000);
    const word = () => words[random(words.length)] as string;
    return distinct(size, () => (size > words.length && random(2) ? word() + word() : word()));
  };

const phraseSampler =
  (text: string): Sampler =>
  (size, list = 0) => {
    const random = seeded(size + list * 1000);
    return distinct(size, () => {
      for (;;) {
        const start = random(text.length);
        const phrase = text.slice(start, start + 2 + random(5));
        if (/^\p{L}{2,}$/u.test(phrase)) return phrase;
      }
    });
  };

/** Three words in ten are capitalised, and one is all in capitals. */
const inMixedCase =
  (sample: Sampler): Sampler =>
  (size, list) =>
    sample(size, list).map((word, i) => {
      if (i % 10 === 0) return word.toUpperCase();
      return i % 10 < 4 ? flat(word.charAt(0).toUpperCase() + word.slice(1)) : word;
    });

/** On a long text the peer is quadratic, through Intl.Segmenter, so it gets a few lines at a time. */
const piecesOf = (text: string): string[] => (text.match(/.{1,500}\p{L}*/gsu) ?? []).map(flat);

/** Million units a second, the mean ratio to the peer, and the least. */
function summary(text: string, races: { peer: number; ours: number }[]): Cell[] {
  const ratios = races.map(({ peer, ours }) => peer / ours);
  const speed = geometricMean(races.map(({ ours }) => text.length / ours / 1e3));
  return [speed, geometricMean(ratios), Math.min(...ratios)];
}

async function measure(
  { name, text }: Corpus,
  sample: Sampler,
  counting: Cell[][],
  building: Cell[][],
) {
  for (const size of [5, 20]) {
    const races = Array.from({ length: SHORT_LISTS }, (_, list) => {
      const patterns = sample(size, list);
      using set = compileSet(patterns, { mode: "leftmost-first" });
      const alternation = new RegExp(patterns.map(literally).join("|"), "g");
      return race({
        peer: () => countByRegExp(text, alternation, false),
        ours: () => set.count(unseen(text)),
      });
    });
    counting.push([name, String(size), "RegExp", ...summary(text, races)]);
  }
  const pieces = piecesOf(text);
  for (const size of [100, 5000, 50_000]) {
    const patterns = sample(size);
    using set = compileSet(patterns);
    const peer = new AhoCorasick(patterns);
    const times = race({
      peer: sumOver(pieces, (piece) => peer.count(piece)),
      ours: () => set.count(unseen(text)),
    });
    counting.push([name, patterns.length, "modern-ahocorasick", ...summary(text, [times])]);
  }
  const patterns = sample(100_000);
  const times = race({
    peer: () => new AhoCorasick(patterns).count(patterns[0] as string),
    ours: () => {
      using set = compileSet(patterns);
      return set.count(patterns[0] as string);
    },
  });
  const bytes = await memoryGrowth((library) => library.compileSet(patterns));
  building.push([name, patterns.length, times.ours, times.peer, bytes / 1e6]);
}

/** Speed should fall gently as a list grows. */
function sizes({ name, text }: Corpus, sample: Sampler): Cell[][] {
  using loaded = load(text);
  const pieces = piecesOf(text);
  return [10, 100, 1000, 5000, 15_000, 30_000, 63_000].map((size) => {
    const patterns = [...new Set(sample(size))];
    using set = compileSet(patterns);
    const peer = new AhoCorasick(patterns);
    const times = race(
      {
        plain: () => set.count(unseen(text)),
        loaded: () => set.count(loaded),
        once: () => {
          using fresh = compileSet(patterns);
          return fresh.count(unseen(text));
        },
        peer: sumOver(pieces, (piece) => peer.count(piece)),
        peerBuilding: () => new AhoCorasick(patterns).count(""),
      },
      ["peerBuilding"],
    );
    const speeds = [times.plain, times.loaded].map((ms) => text.length / ms / 1e3);
    const withBuilding = (times.peer + times.peerBuilding) / times.once;
    return [name, patterns.length, ...speeds, times.peer / times.plain, withBuilding];
  });
}

const NAMES: Record<string, string[][]> = {
  english: [
    ["Moses", "Aaron", "David", "Jesus", "Abraham"],
    ["Sherlock", "Watson", "Irene", "Adler", "Moriarty"],
  ],
  russian: [
    ["Майкл", "Джек", "Сара", "Анна", "Том"],
    ["Шерлок", "Ватсон", "Джон", "Ирен", "Мориарти"],
  ],
  chinese: [
    ["悟空", "八戒", "沙僧", "三藏", "行者"],
    ["孫悟空", "豬八戒", "唐僧", "觀音", "玉帝"],
  ],
};

function fiveNames(corpora: Corpus[]): void {
  const lines = Object.entries(NAMES).flatMap(([language, lists]) => {
    const corpus = named(corpora, language);
    if (!corpus) return [];
    const races = lists.map((names) => {
      using set = compileSet(names, { mode: "leftmost-first", ignoreCase: true });
      const alternation = new RegExp(names.join("|"), "giu");
      return race({
        peer: () => countByRegExp(corpus.text, alternation, false),
        ours: () => set.count(unseen(corpus.text)),
      });
    });
    return [[corpus.name, ...summary(corpus.text, races)]];
  });
  printTable(
    "Five names with ignoreCase in a plain string, against RegExp giu",
    ["Text", "Million units/s", "Ratio", "Least"],
    lines,
  );
}

interface NestedFamily {
  /** The text is this, over and over. */
  motif: string;
  pattern(index: number, size: number): string;
  options: SetOptions;
}

const babab = (i: number) => (i === 0 ? "ab" : `b${"ab".repeat(i)}`);
const NESTED: Record<string, NestedFamily> = {
  "ab, bab, babab…; leftmost-longest": {
    motif: "ab",
    pattern: babab,
    options: { mode: "leftmost-longest" },
  },
  "The same; leftmost-first": { motif: "ab", pattern: babab, options: { mode: "leftmost-first" } },
  "The same; leftmost-longest, ignoreAccents": {
    motif: "ab",
    pattern: babab,
    options: { mode: "leftmost-longest", ignoreAccents: true },
  },
  "a…ab, a, aa, aaa…; leftmost-first, ignoreAccents": {
    motif: "a",
    pattern: (i, size) => (i === 0 ? `${"a".repeat(size)}b` : "a".repeat(i)),
    options: { mode: "leftmost-first", ignoreAccents: true },
  },
  "b, b ab, b ab ab…; wholeWord": {
    motif: "ab ",
    pattern: (i) => `b${" ab".repeat(i)}`,
    options: { wholeWord: true },
  },
};

function nested(): void {
  const lines = Object.entries(NESTED).map(([name, { motif, pattern, options }]) => {
    const text = flat(motif.repeat(1_000_000 / motif.length));
    const compiled = (size: number) =>
      compileSet(
        Array.from({ length: size }, (_, i) => pattern(i, size)),
        options,
      );
    using few = compiled(10);
    using many = compiled(1000);
    const times = race({
      few: () => few.count(unseen(text)),
      many: () => many.count(unseen(text)),
    });
    return [name, times.few, times.many];
  });
  printTable(
    "Nested patterns in a million units, with the same matches: ms",
    ["Patterns", "10", "1,000"],
    lines,
  );
}

export async function sets(corpora: Corpus[], words: string[] | undefined): Promise<void> {
  const counting: Cell[][] = [];
  const building: Cell[][] = [];
  const english = englishOf(corpora);
  const chinese = named(corpora, "chinese");
  const russian = named(corpora, "russian");
  const wordsOf = ({ text }: Corpus) => [...new Set(text.match(/\p{L}{4,20}/gu))];
  const englishWords = wordSampler(words ?? wordsOf(english));
  await measure(english, englishWords, counting, building);
  if (chinese) await measure(chinese, phraseSampler(chinese.text), counting, building);
  printTable(
    "Counting many patterns in a plain string",
    ["Text", "Patterns", "Peer", "Million units/s", "Ratio", "Least"],
    counting,
  );
  printTable(
    "Building a large set",
    ["Text", "Patterns", "ms", "modern-ahocorasick, ms", "Peak wasm MB"],
    building,
  );
  printTable(
    "Lists of mixed case by size, against modern-ahocorasick",
    ["Text", "Patterns", "Million units/s", "Loaded", "Ratio", "Ratio, building included"],
    [
      ...sizes(english, inMixedCase(englishWords)),
      ...(russian ? sizes(russian, inMixedCase(wordSampler(wordsOf(russian)))) : []),
      ...(chinese ? sizes(chinese, phraseSampler(chinese.text)) : []),
    ],
  );
  fiveNames(corpora);
  nested();
}
