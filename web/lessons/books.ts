// What each textbook does its own way. docs/textbooks.md says where each fact was seen.
import type { Algorithm, Convention, NamedAlgorithm } from "needlescope";
import { defaultsOf, VARIANTS, type Values } from "../../src/js/options.js";
import { type Both, both } from "./common/phrase.js";

export type Variants = Values<typeof VARIANTS>;

export const SYNTAXES = ["pseudocode", "c", "cpp", "python", "java", "javascript"] as const;

/** What a book chooses, and its reader may change. Each is a link parameter of the same name. */
export interface BookSettings extends Variants {
  convention: Convention;
  firstOnly: boolean;
  syntax: (typeof SYNTAXES)[number];
}

const NO_BOOK: BookSettings = {
  ...defaultsOf(VARIANTS),
  convention: "pi",
  firstOnly: false,
  syntax: "pseudocode",
};

/** How a book names and lays out what all books share. */
export interface Notation {
  text: string;
  pattern: string;
  /** The tables' names in code. `skip` is Horspool's. */
  prefix: string;
  next: string;
  nextval: string;
  last: string;
  skip: string;
  z: string;
  /** The title of the table that `prefix` names. */
  prefixTitle?: Both;
  /** What a match at the text's very start is called, if not the index of the first symbol. */
  reportsFrom?: 0 | 1;
  /** `s` counts the symbols before the pattern, so it starts at 0 even where indices start at 1. */
  shifts: boolean;
  /** The KMP loop: two indices and three branches; `j` falling off the pattern; or a state `q`. */
  kmpLoop: "indices" | "sentinel" | "state";
  /** When a table shows its entry m, which only a search that goes on after a match reads. */
  endEntry: "usually" | "always" | "if-read";
  automaton: "delta" | "dfa";
  /** The layout of Boyer-Moore's tables and loop; see boyer-moore/styles.ts. */
  boyerMoore: "plain" | "both-suffix-rules" | "jump" | "by-matched" | "from-end" | "deltas";
  /** The Z box includes its `r`. */
  closedBox: boolean;
  /** The text's own Z values are a table too. */
  extend: boolean;
  /** What one place of the pattern is called. */
  alignment: Both;
}

export const PLAIN: Notation = {
  text: "T",
  pattern: "P",
  prefix: "π",
  next: "next",
  nextval: "nextval",
  last: "last",
  skip: "shift",
  z: "Z",
  shifts: false,
  kmpLoop: "indices",
  endEntry: "usually",
  automaton: "delta",
  boyerMoore: "plain",
  closedBox: false,
  extend: false,
  alignment: both("Alignment", "趟"),
};

export interface Book {
  name: Both;
  defaults: Partial<Omit<BookSettings, "wholeText">>;
  /** The algorithms whose loop runs until the text ends. Most books' naive loop stops earlier. */
  wholeText: readonly NamedAlgorithm[];
  /** The algorithm that the book calls KMP, if it is another than the page's. */
  kmp?: NamedAlgorithm;
  notation: Partial<Notation>;
}

const KMPS = ["kmp", "kmp-optimized"] as const;

const ENTRIES = {
  clrs: {
    name: both("CLRS", "算法导论（CLRS）"),
    defaults: { convention: "pi1" },
    wholeText: KMPS,
    notation: { shifts: true, reportsFrom: 0, kmpLoop: "state" },
  },
  sedgewick: {
    name: both("Sedgewick and Wayne", "算法（Sedgewick）"),
    defaults: { goodSuffix: "none", galil: false, firstOnly: true, syntax: "c" },
    wholeText: KMPS,
    kmp: "automaton",
    notation: { text: "txt", pattern: "pat", last: "right", automaton: "dfa", endEntry: "if-read" },
  },
  goodrich: {
    name: both("Goodrich and Tamassia", "Goodrich 与 Tamassia"),
    defaults: { goodSuffix: "none", galil: false, firstOnly: true },
    wholeText: KMPS,
    notation: {
      prefix: "f",
      prefixTitle: both("Failure function", "失配函数（覆盖函数）"),
      boyerMoore: "jump",
    },
  },
  levitin: {
    name: both("Levitin", "算法设计与分析基础（Levitin）"),
    defaults: { order: "right-to-left", galil: false, firstOnly: true },
    wholeText: [],
    notation: { skip: "Table", boyerMoore: "by-matched" },
  },
  gusfield: {
    name: both("Gusfield", "Gusfield"),
    defaults: { convention: "pi1", badCharacter: "extended", galil: false },
    wholeText: ["z"],
    notation: { prefix: "sp", last: "R", boyerMoore: "both-suffix-rules", closedBox: true },
  },
  handbook: {
    name: both("Charras and Lecroq's handbook", "Charras 与 Lecroq 的手册"),
    defaults: { convention: "next", galil: false, syntax: "c" },
    wholeText: KMPS,
    notation: {
      text: "y",
      pattern: "x",
      next: "mpNext",
      nextval: "kmpNext",
      skip: "bmBc",
      kmpLoop: "sentinel",
      endEntry: "always",
      boyerMoore: "from-end",
    },
  },
  wangdao: {
    name: both("Wangdao, Yan Weimin, exam 408", "王道 / 严蔚敏 / 408"),
    defaults: { convention: "next1", firstOnly: true, syntax: "c" },
    wholeText: ["naive", ...KMPS],
    notation: {
      text: "S",
      pattern: "T",
      kmpLoop: "sentinel",
      endEntry: "if-read",
      alignment: both("Pass", "趟"),
    },
  },
  oi: {
    name: both("OI Wiki, contests", "OI Wiki / 算法竞赛"),
    defaults: { galil: false, syntax: "c" },
    wholeText: [...KMPS, "z"],
    notation: {
      z: "z",
      reportsFrom: 1,
      kmpLoop: "state",
      boyerMoore: "deltas",
      closedBox: true,
      extend: true,
    },
  },
} satisfies Record<string, Book>;

export type BookId = keyof typeof ENTRIES;
export const BOOKS: Record<BookId, Book> = ENTRIES;
export const BOOK_IDS = Object.keys(BOOKS) as BookId[];

/** The reader's choices. An empty `book` is none. */
export interface Choices extends BookSettings {
  book: BookId | "";
  algorithm: Algorithm;
}

export const taught = ({ algorithm }: Pick<Choices, "algorithm">): NamedAlgorithm =>
  algorithm === "auto" ? "kmp" : algorithm;

export const notationOf = (book: Choices["book"]): Notation => ({
  ...PLAIN,
  ...(book && BOOKS[book].notation),
});

/** Every setting as a book has it for an algorithm, or for its KMP if none is named. */
export function bookDefaults(book: Choices["book"], named?: Algorithm): Omit<Choices, "book"> {
  if (!book) return { ...NO_BOOK, algorithm: named ?? "kmp" };
  const { defaults, wholeText, kmp = "kmp" } = BOOKS[book];
  const algorithm = named ?? kmp;
  const whole = wholeText.includes(taught({ algorithm }));
  return { ...NO_BOOK, ...defaults, wholeText: whole, algorithm };
}

/** The variants for any algorithm: the book's own, but for those that the reader has changed. */
export function variantsFor(choices: Choices, algorithm: Algorithm): Variants {
  const { book, badCharacter, goodSuffix, galil, order, wholeText } = choices;
  const asInBook = wholeText === bookDefaults(book, choices.algorithm).wholeText;
  return {
    badCharacter,
    goodSuffix,
    galil,
    order,
    wholeText: asInBook ? bookDefaults(book, algorithm).wholeText : wholeText,
  };
}

export const isNextval = (convention: Convention): boolean => convention.startsWith("nextval");

/** A change made in a menu, with all that follows from it. Links and attributes skip this. */
export function withConsequences<P extends Partial<Choices>>(before: Choices, patch: P): P {
  const { book, convention } = patch;
  let { algorithm } = before;
  if (book !== undefined) {
    if (algorithm === bookDefaults(before.book).algorithm) algorithm = bookDefaults(book).algorithm;
    return { ...bookDefaults(book, patch.algorithm ?? algorithm), ...patch };
  }
  // Whoever picks a table wants the search to use it.
  if (convention && isNextval(convention) && algorithm === "kmp") algorithm = "kmp-optimized";
  const leavesNextval = convention && !isNextval(convention) && isNextval(before.convention);
  if (leavesNextval && algorithm === "kmp-optimized") algorithm = "kmp";
  algorithm = patch.algorithm ?? algorithm;
  if (algorithm === before.algorithm) return patch;
  return { algorithm, wholeText: variantsFor(before, algorithm).wholeText, ...patch };
}
